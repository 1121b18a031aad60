// The built command under interrupts, kills, shared and damaged caches, failing registries and untidy files.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { project, writeFiles } from '@glassbox/fixtures';
import { describe, expect, onTestFinished, test } from 'vitest';
import { command, glassbox } from './glassbox.js';

const manifest = { name: 'lib', version: '1.0.0', type: 'module', exports: './index.js' };
const library = (files = {}) => ({
  'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'index.js': 'export class Cart {}\n',
  'index.d.ts': '// Café\n/** @sealed */\nexport declare class Cart {}\n',
  ...files,
});

/** Empty folders for one test's temporary files and cache. */
const surroundings = () => ({ TMPDIR: project(), GLASSBOX_CACHE_DIR: project() });
const filesBelow = (dir) =>
  readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

/** Starts the command in a process group of its own, after a script that may watch its calls to `fs`. */
function start(args, cwd, env, preload) {
  const script = join(project({ 'preload.cjs': `const fs = require('node:fs');\n${preload}` }), 'preload.cjs');
  const options = { cwd, env: { ...process.env, ...env }, detached: true };
  const child = spawn(process.execPath, ['--require', script, command, ...args], options);
  onTestFinished(() => void child.kill('SIGKILL'));
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  child.stdout.resume();
  // The compiler and the watchdog share stderr, so it closes only when they have ended too.
  return { child, ended: once(child, 'close').then(([status, signal]) => ({ status, signal, stderr })) };
}

describe.skipIf(process.platform === 'win32')('declarations that keep the compiler busy for hours', () => {
  const endless = library({
    'index.d.ts': [
      'type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;',
      'type Code = `${Digit}${Digit}${Digit}${Digit}`;',
      'type Slow<K extends number> = { [C in Code]: Extract<Code, `${K}${string}${C}`> }[Code];',
      ...Array.from({ length: 2000 }, (_, index) => `export type T${index} = Slow<${index}>;`),
    ].join('\n'),
  });
  const announce = `
    const { writeSync } = fs;
    fs.writeSync = (fd, bytes, ...rest) => {
      const written = writeSync(fd, bytes, ...rest);
      if (Buffer.from(bytes).includes('getSemanticDiagnostics')) writeSync(1, 'blocked');
      return written;
    };`;

  test.each([
    ['SIGINT', 'the process'],
    ['SIGINT', 'its group'],
    ['SIGTERM', 'the process'],
    ['SIGKILL', 'the process'],
  ])('%s to %s ends the blocked check in silence, and leaves nothing', async (signal, whom) => {
    const env = surroundings();
    const { child, ended } = start(['check'], project(endless), env, announce);
    await once(child.stdout, 'data');
    expect(readdirSync(env.TMPDIR)).not.toEqual([]);
    process.kill(whom === 'its group' ? -child.pid : child.pid, signal);
    expect(await ended).toEqual({ status: null, signal, stderr: '' });
    expect(readdirSync(env.TMPDIR)).toEqual([]);
  });

  test('are refused at the limit on time', async () => {
    const env = { ...surroundings(), GLASSBOX_COMPILER_TIMEOUT: '0.5' };
    const { status, stderr } = await glassbox(['check'], project(endless), env);
    expect([status, readdirSync(env.TMPDIR)]).toEqual([2, []]);
    expect(stderr).toMatch(/^error The compiler did not finish within 0.5 seconds.*\n.*GLASSBOX_COMPILER_TIMEOUT.*\n$/);
  });
});

test('two runs at once share a cache and leave nothing, and a corrupt cache is rebuilt', async () => {
  const [cwd, env] = [project(library()), surroundings()];
  const check = () => glassbox(['check', '--json'], cwd, env);
  const [first, second] = await Promise.all([check(), check()]);
  expect(JSON.parse(first.stdout).packages[0].findings).toMatchObject([{ rule: 'unenforced-contract' }]);
  expect([second, readdirSync(env.TMPDIR)]).toEqual([first, []]);

  const entries = filesBelow(env.GLASSBOX_CACHE_DIR);
  const read = () => entries.map((path) => readFileSync(path, 'utf8'));
  const whole = read();
  expect(whole.join()).toContain('unenforced-contract');
  for (const [index, path] of entries.entries()) writeFileSync(path, whole[index].slice(0, -9));
  expect([await check(), read()]).toEqual([first, whole]);
});

test.skipIf(process.platform === 'win32')(
  'a kill in the middle of `report --update` leaves each file whole, and a rerun finishes',
  async () => {
    const env = surroundings();
    const cwd = project(
      library({
        'package.json': { ...manifest, exports: { '.': './index.js', './more': './index.js' } },
        'api/lib.api.md': 'old',
        'api/lib.more.api.md': 'old',
      }),
    );
    const dieInSecondReport = `
      const { writeSync } = fs;
      let count = 0;
      fs.writeSync = (fd, text, ...rest) => {
        if (!String(text).startsWith('## API Report') || ++count < 2) return writeSync(fd, text, ...rest);
        writeSync(fd, text.slice(0, 20));
        process.kill(process.pid, 'SIGKILL');
      };`;
    const reports = () =>
      filesBelow(join(cwd, 'api'))
        .toSorted()
        .map((path) => readFileSync(path, 'utf8'));
    const current = expect.stringContaining('class Cart');
    expect(await start(['report', '--update'], cwd, env, dieInSecondReport).ended).toMatchObject({ signal: 'SIGKILL' });
    expect([reports(), readdirSync(env.TMPDIR)]).toEqual([[current, 'old'], []]);
    expect((await glassbox(['report', '--update'], cwd, env)).status).toBe(0);
    expect(reports()).toEqual([current, current]);
  },
);

describe('files as people save them', () => {
  const clean = library({
    'src/index.ts': '// Café\n/** @final */\nexport class A {}\nexport class B extends A {}\n',
    'tsconfig.json': '{ "include": ["src"], "compilerOptions": { "strict": true } }',
  });
  const marked = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const saved = {
    'package.json': marked(clean['package.json']),
    'index.js': marked(clean['index.js']),
    'index.d.ts': Buffer.from(marked(clean['index.d.ts']), 'utf16le'),
    'src/index.ts': Buffer.from(marked(clean['src/index.ts']), 'utf16le').swap16(),
    'tsconfig.json': marked(`// Build\n${clean['tsconfig.json'].replace(/ }$/, ', }')}`),
  };

  test.each([
    ['check', 'unenforced-contract'],
    ['lint', 'extends-final'],
  ])('give the same %s, through a link to a folder with spaces and accents', async (name, rule) => {
    const parent = project();
    symlinkSync(writeFiles(join(parent, 'mes données'), saved), join(parent, 'link'), 'junction');
    const run = (cwd) => glassbox([name, '--json', '--no-cache'], cwd);
    const [expected, actual] = await Promise.all([run(project(clean)), run(join(parent, 'link'))]);
    expect(expected.stdout).toContain(rule);
    expect(actual).toEqual(expected);
  });

  test('are refused with the reason where npm would refuse them', async () => {
    const cwd = project(library({ 'package.json': Buffer.from(marked(clean['package.json']), 'utf16le') }));
    const { status, stderr } = await glassbox(['check'], cwd, surroundings());
    expect([status, stderr]).toEqual([2, expect.stringMatching(/package\.json is saved as UTF-16.*npm/)]);
  });
});

test.each([
  ['refuses', (response, secret) => response.writeHead(401).end(`{"error":"${secret}"}`), 'refused access'],
  ['is slow', () => {}, 'did not answer in time'],
  ['is down', undefined, 'cannot be reached'],
])('a registry that %s gives status 2, and no credential even in the details', async (_, answer, message) => {
  const secret = 'npm_s3cr3t';
  const server = createServer((_request, response) => answer(response, secret)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  const close = () => void server.close().closeAllConnections();
  if (answer) onTestFinished(close);
  else close();
  const { status, stdout, stderr } = await glassbox(
    ['check', 'lib@1'],
    project({ '.npmrc': `//${host}/:_authToken=${secret}` }),
    {
      ...surroundings(),
      GLASSBOX_DEBUG: '1',
      npm_config_registry: `http://user:${secret}@${host}/`,
      npm_config_noproxy: '127.0.0.1',
      npm_config_cache: project(),
      npm_config_fetch_retries: '0',
      npm_config_fetch_timeout: message.endsWith('in time') ? '200' : '200000',
    },
  );
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(`The registry at ${host} ${message}`)]);
  expect(stderr).not.toContain(secret);
});
