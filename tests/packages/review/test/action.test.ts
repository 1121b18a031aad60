import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { project, writeFiles } from '@glassbox/fixtures';
import { describe, expect, test } from 'vitest';
import { BOT, mockGitHub } from './github.js';
import { runAction } from './runner.js';
import { library, repository, within } from './tools.js';

const MARKER = '<!-- glassbox:diff -->';
const SETTINGS = ['user.name=t', 'user.email=t@example.com', 'commit.gpgsign=false'].flatMap((one) => ['-c', one]);
const git = (cwd, ...args) =>
  execFileSync('git', [...SETTINGS, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

/** A pull request whose base has moved on since it was opened, and its merge as GitHub makes it. */
function pullRequest(before, after) {
  const origin = project();
  const commit = (files) => {
    git(writeFiles(origin, files), 'add', '.');
    git(origin, 'commit', '-qm', 'Edit');
    return git(origin, 'rev-parse', 'HEAD');
  };
  git(origin, 'init', '-q', '--initial-branch=main');
  const fork = commit(before);
  git(origin, 'tag', 'v1.0.0');
  const tip = commit({ 'later.txt': '' });
  git(origin, 'checkout', '-q', '--detach', fork);
  const head = commit(after);
  git(origin, 'checkout', '-q', '--detach', tip);
  git(origin, 'merge', '-q', '--no-edit', head);
  git(origin, 'update-ref', 'refs/pull/7/merge', 'HEAD');
  git(origin, 'update-ref', 'refs/pull/7/head', head);
  const from = (name) => ({
    pull_request: { number: 7, base: { sha: fork }, head: { sha: head, repo: name && { full_name: name } } },
  });
  return { origin, fork, tip, head, from, event: from('acme/shop') };
}

/** What actions/checkout leaves by default: one commit, here of a private repository and with no credentials. */
async function checkOut({ origin, event }, ref = 'merge') {
  const [github, workspace] = [Object.assign(await mockGitHub(), { origin }), project()];
  git(workspace, 'init', '-q');
  git(workspace, 'fetch', '-q', '--depth=1', '--no-tags', pathToFileURL(origin).href, `refs/pull/7/${ref}`);
  git(workspace, 'checkout', '-q', 'FETCH_HEAD');
  git(workspace, 'remote', 'add', 'origin', `${github.url}/acme/shop`);
  return { github, workspace, event };
}

/** Stands in for Glassbox where the test is of the action alone. It does as `behaviour.json` says, and records its calls. */
const FAKE = `const fs = require('node:fs');
  const args = process.argv.slice(2);
  fs.appendFileSync(__dirname + '/calls', JSON.stringify({ args, env: process.env }) + '\\n');
  const { status = 0, text = 'details', crash } = require('./behaviour.json')[args[0]] ?? {};
  process.exitCode = status;
  if (crash) console.error(crash);
  else for (const [, format, file] of args.map((arg) => /^--also=(\\w+)=(.*)/.exec(arg)).filter(Boolean))
    fs.writeFileSync(file, format === 'markdown' ? '<!-- own -->\\n### ' + args[0] + ' ' + status + '\\n\\n' + text : '{}');`;

const small = pullRequest({ 'a.txt': '1' }, { 'a.txt': '2' });

async function faked(behaviour = {}, { ref = 'merge', name = 'glassbox' } = {}) {
  const job = await checkOut(small, ref);
  const folder = join(job.workspace, 'node_modules', name);
  const behave = (next) => writeFiles(folder, { 'behaviour.json': next });
  writeFiles(behave(behaviour), { 'package.json': { bin: { glassbox: 'fake.cjs' } }, 'fake.cjs': FAKE, calls: '' });
  const calls = () =>
    readFileSync(join(folder, 'calls'), 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  return { ...job, behave, calls, go: (more = {}) => runAction({ ...job, ...more }) };
}

// On Windows, `bash` may be that of another system.
describe.skipIf(process.platform === 'win32')('the action', () => {
  test('reviews a workspace in a subfolder of a shallow checkout, with the real Glassbox', async () => {
    const code = 'export function total() {}';
    const pull = pullRequest(
      within('js', {
        'package.json': { private: true, workspaces: ['packages/*'] },
        ...within('packages/cart', library('cart', '1.0.0', 'export declare function total(): number;', code)),
        ...within('packages/other', library('other', '1.0.0', 'export {};')),
      }),
      within(
        'js/packages/cart',
        library('cart', '1.0.1', 'export declare function total(): string;\nexport declare const ghost: 1;', code),
      ),
    );
    const job = await checkOut(pull);
    mkdirSync(join(job.workspace, 'js/node_modules'));
    symlinkSync(join(repository, 'packages/cli'), join(job.workspace, 'js/node_modules/glassbox'));
    const inputs = { 'working-directory': 'js', filter: 'cart', sarif: 'true' };
    const { ok, log, outputs, summary, artifacts, scans } = await runAction({ ...job, inputs });

    expect([ok, outputs.check, outputs.diff], log).toEqual([false, 'failed', 'failed']);
    expect(log).toMatch(/^::error file=js\/packages\/cart\/index\.d\.ts,line=2,.*ghost/m);
    expect(log).toMatch(/^::warning file=js\/packages\/cart\/index\.d\.ts,line=1,.*Breaking for callers/m);
    expect(job.github.comments.map(({ body }) => `${body}\n`)).toEqual([`${MARKER}\n${summary}`]);
    expect(summary.match(/^### .*/gm)).toEqual([
      '### ❌ 1 breaking API change needs a major release',
      '### ❌ `glassbox check` found 1 error',
    ]);
    expect(summary).toContain(`**[Review the API](${outputs['page-url']})**`);
    expect(summary).toContain(pull.head);
    expect(artifacts['glassbox.html']).toEqual({ 'glassbox.html': readFileSync(outputs.page, 'utf8') });
    expect(artifacts['glassbox.html']['glassbox.html']).toContain('<title>cart 1.0.0 &#8594; 1.0.1: 1 breaking');
    expect(scans).toHaveLength(1);
    expect(scans[0].category).toBe('glassbox/check');
    expect(JSON.stringify(scans[0].log.runs[0].results)).toContain('ghost');
  });

  describe('comments', () => {
    test("once, on whichever page of comments that is, and never in someone else's", async () => {
      const { github, go, behave } = await faked();
      const others = [{ login: 'someone', type: 'User' }, { login: 'other[bot]', type: 'Bot' }, null];
      github.comments = Array.from({ length: 210 }, (_, id) => ({ id, user: others[id % 3], body: MARKER }));
      github.comments.push({ id: 210, user: BOT, body: `Quoting ${MARKER}` });
      const untouched = structuredClone(github.comments);
      await go();
      await go();
      behave({ diff: { text: 'newer' } });
      expect((await go()).ok).toBe(true);
      expect(github.comments).toEqual([...untouched, { id: 1211, user: BOT, body: expect.stringContaining('newer') }]);
      expect(github.requests.filter((request) => !request.startsWith('GET'))).toEqual([
        'POST /repos/acme/shop/issues/7/comments',
        'PATCH /repos/acme/shop/issues/comments/1211',
      ]);
    });

    test.each(['person', 'app'])('as the %s whose token it is given, under its own name', async (token) => {
      const { github, go, behave } = await faked();
      const marker = '<!-- glassbox:diff web -->';
      github.comments = [{ id: 1, user: BOT, body: marker }];
      const inputs = { token, name: 'web', check: 'false', base: 'published' };
      await go({ inputs });
      behave({ diff: { text: 'newer' } });
      expect(Object.keys((await go({ inputs })).artifacts)).toEqual(['glassbox-web.html']);
      expect(github.comments.map(({ body }) => body)).toEqual([marker, expect.stringMatching(`^${marker}\n[^]*newer`)]);
    });

    test('anew where its comment was deleted meanwhile', async () => {
      const { github, go } = await faked();
      Object.assign(github, { comments: [{ id: 1, user: BOT, body: MARKER }], failing: { PATCH: 404 } });
      expect((await go()).ok).toBe(true);
      expect(github.comments.at(-1)!.body).toContain('### diff 0');
    });

    test('with the failure in full and the other verdict alone, where both are too long', async () => {
      const [changes, errors] = ['é'.repeat(30_000), 'e'.repeat(30_000)];
      const { github, go } = await faked({ diff: { text: changes }, check: { status: 1, text: errors } });
      const { summary } = await go();
      const [{ body }] = github.comments;
      expect(body).toContain(`${MARKER}\n### check 1\n\n${errors}\n\n### diff 0\n\nThe rest is too long`);
      expect([summary.includes(changes), summary.includes(errors)]).toEqual([true, true]);
    });

    test('with the verdicts alone, where GitHub finds it too long all the same', async () => {
      const { github, go } = await faked({ diff: { text: 'x'.repeat(2000) } });
      github.limit = 1000;
      expect((await go()).ok).toBe(true);
      expect(github.comments[0].body).toMatch(/### diff 0\n\nThe rest is too long[^]*### check 0[^]*Review the API/);
    });

    test('not at all with a token that may only read, and passes', async () => {
      const { github, go } = await faked();
      const { ok, log, summary } = await go({ token: 'read-only', inputs: { base: 'published' } });
      expect([ok, github.comments]).toEqual([true, []]);
      expect(log).toMatch(/^::warning .*Resource not accessible by integration.*`pull-requests: write`/m);
      expect(summary).toContain('### diff 0');
    });

    test('or fails, where GitHub does', async () => {
      const { github, go } = await faked();
      github.failing = { GET: 502 };
      const { ok, log } = await go();
      expect([ok, github.comments]).toEqual([false, []]);
      expect(log).toContain('The comment could not be written: It went wrong');
    });

    test('from a second job, which has no checkout and runs nothing', async () => {
      const { github, go, calls } = await faked({ check: { status: 1 } });
      const second = (artifacts) => go({ workspace: project(), inputs: { comment: 'only' }, artifacts });
      const { artifacts, summary } = await go({ inputs: { comment: 'later' } });
      expect(github.requests).toEqual([]);
      expect((await second(artifacts)).ok).toBe(true);
      expect(github.comments.map(({ body }) => `${body}\n`)).toEqual([`${MARKER}\n${summary}`]);
      expect(calls()).toHaveLength(2);
      // The first job failed before the action.
      await second({});
      expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining('could not be reviewed')]);
    });
  });

  test.each(['stranger/shop', null])('reviews a pull request from %s, and asks nothing of the API', async (fork) => {
    const { github, go } = await faked();
    const { ok, summary, artifacts } = await go({ event: small.from(fork) });
    expect([ok, github.requests, Object.keys(artifacts)]).toEqual([true, [], ['glassbox.html']]);
    expect(summary).toMatch(/### diff 0[^]*### check 0/);
  });

  test.each([
    [{ eventName: 'pull_request_target' }, /not safe on pull_request_target/],
    [{ eventName: 'workflow_run' }, /not safe on workflow_run/],
    [{ inputs: { check: 'yes' } }, /"check" is "yes"\. Use one of true, false/],
    [{ inputs: { name: 'a --> b' } }, /"name" is "a --> b"/],
    [{ inputs: { 'working-directory': 'absent' } }, /There is no folder .*absent/],
    [{ eventName: 'push', event: {}, inputs: { check: 'false' } }, /nothing to do/],
  ])('refuses %j, and runs nothing', async (more, reason) => {
    const { github, go, calls } = await faked();
    const { ok, log } = await go(more);
    expect([ok, calls(), github.requests]).toEqual([false, [], []]);
    expect(log).toMatch(/^::error title=Glassbox::.*\n$/);
    expect(log).toMatch(reason);
  });

  test.each([
    ['a step that is too small', { diff: { status: 1 } }, {}, true, 'passed failed', 1],
    ['that, with fail-on-diff', { diff: { status: 1 } }, { 'fail-on-diff': 'true' }, false, 'passed failed', 1],
    ['a comparison that cannot run', { diff: { status: 2, crash: 'No\nbuild' } }, {}, false, 'passed error', 1],
    ['a crash of check', { check: { status: 1, crash: 'No\nbuild' } }, {}, false, 'error passed', 0],
  ])('ends rightly after %s', async (_, behaviour, inputs, passes, results, uploads) => {
    const { github, go } = await faked(behaviour);
    const { ok, log, outputs, scans } = await go({ inputs: { ...inputs, sarif: 'true' } });
    expect([ok, `${outputs.check} ${outputs.diff}`, scans.length]).toEqual([passes, results, uploads]);
    const unrun = results.includes('error');
    expect(log.includes('could not run. No%0Abuild')).toBe(unrun);
    expect(github.comments[0].body.includes('The log says why.')).toBe(unrun);
  });

  describe('compares with', () => {
    const baseIn = (calls) => calls().find(({ args }) => args[0] === 'diff')?.args[1];

    test.each([
      ['the commit that was merged into', 'merge', {}, `git:${small.tip}`],
      ['the fork point, where the head is checked out', 'head', {}, `git:${small.fork}`],
      [
        "a merge queue's base",
        'merge',
        { eventName: 'merge_group', event: { merge_group: { base_sha: small.tip } } },
        `git:${small.tip}`,
      ],
      ['what it is told to', 'merge', { inputs: { base: 'git:v1.0.0' } }, 'git:v1.0.0'],
      ['the last release', 'merge', { inputs: { base: 'published' } }, '--format=github'],
      ['nothing on a push', 'merge', { eventName: 'push', event: {} }, undefined],
    ])('%s', async (_, ref, more, expected) => {
      const { go, calls } = await faked({}, { ref });
      const { ok, log } = await go(more);
      expect([ok, log, baseIn(calls)]).toEqual([true, '', expected]);
    });

    test('nothing, and says so, where the history cannot be had', async () => {
      const { github, go, calls } = await faked();
      const { ok, log, outputs } = await go({ inputs: { token: 'person' } });
      expect([ok, outputs.check, outputs.diff, baseIn(calls)]).toEqual([false, 'passed', 'error', undefined]);
      expect(log).toMatch(/^::error .*The base is not in the checkout\. Give actions\/checkout `fetch-depth: 0`/m);
      expect(github.comments[0].body).toContain('The API could not be compared');
    });
  });

  test('gives the token to neither Glassbox, a hook nor a file, and arguments to no shell', async () => {
    const { go, calls, workspace, github } = await faked({}, { name: 'glassbox-monorepo' });
    writeFiles(workspace, { '.git/hooks/reference-transaction': '#!/bin/sh\ntouch hooked', 'sub/a': '' });
    chmodSync(join(workspace, '.git/hooks/reference-transaction'), 0o755);
    git(workspace, 'config', `http.${github.url}/.extraheader`, 'Authorization: left by the checkout');
    const config = readFileSync(join(workspace, '.git/config'), 'utf8');
    const inputs = {
      'working-directory': 'sub',
      filter: '$(echo a) b\n!c;\n',
      'diff-arguments': '--consumer\n../my app',
    };
    expect((await go({ inputs })).log).toBe('');
    const [, { args, env }] = calls();
    expect(args.slice(2, 6)).toEqual(['--consumer', '../my app', '--filter=$(echo a) b', '--filter=!c;']);
    expect(Object.values(env).filter((value) => value === 'workflow' || /Authorization/.test(String(value)))).toEqual(
      [],
    );
    expect(readFileSync(join(workspace, '.git/config'), 'utf8')).toBe(config);
    expect([
      git(workspace, 'tag'),
      existsSync(join(workspace, 'sub/hooked')),
      existsSync(join(workspace, 'hooked')),
    ]).toEqual(['v1.0.0', false, false]);
  });

  test('says that Glassbox is not installed, and downloads none', async () => {
    const { ok, log } = await runAction(await checkOut(small));
    expect(ok).toBe(false);
    expect(log).toMatch(/^::error .*Glassbox is not installed in .* or give "command"/m);
  });
});
