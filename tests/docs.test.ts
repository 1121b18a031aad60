// The pages that belong to no one feature. Each feature's own tests check its page.
import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { project, realPackage, stockTsc } from '@glassbox/fixtures';
import { Ajv } from 'ajv';
import { explain } from 'glassbox';
import { describe, expect, it } from 'vitest';
import { readConfig, RULE_IDS } from '../packages/core/dist/base.js';
import { glassbox, repository, spawn } from './glassbox.js';
import { read, samples } from './manual.js';

const BUILT = /^(?:node_modules|dist|tarballs|\.(?!github$).*)$/;
const filesIn = (folder) =>
  readdirSync(join(repository, folder), { withFileTypes: true })
    .filter(({ name }) => !BUILT.test(name))
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(posix.join(folder, entry.name)) : posix.join(folder, entry.name),
    );
const files = filesIn('.');
const pages = files.filter((file) => /^docs\/.*\.md$|(?:README|CONTRIBUTING)\.md$/.test(file));
const proseOf = (page) => read(page).replace(/^(`{3,})[^]*?^\1$/gm, '');
const slug = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w\s-]/g, '')
    .replaceAll(' ', '-');
const resolves = (file, anchor) =>
  existsSync(join(repository, file)) &&
  (!anchor || [...proseOf(file).matchAll(/^#+ (.*)$/gm)].some(([, heading]) => slug(heading) === anchor));

it.each(pages)('%s links only to files and headings that exist', (page) => {
  const links = [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, file, anchor]) => !resolves(file === '' ? page : join(dirname(page), file), anchor));
  expect(broken.map(([link]) => link)).toEqual([]);
});

it('has every page and heading that code, configuration or a README names', () => {
  const mentions = files
    .filter((file) => /\.(?:[cm]?[jt]s|json|ya?ml|md)$/.test(file))
    .flatMap((file) =>
      [...read(file).matchAll(/\b(docs\/[\w/-]+\.md)(?:#([\w-]+))?/g)].map((match) => [file, ...match]),
    );
  expect(mentions.length).toBeGreaterThan(20);
  expect(
    mentions.filter(([, , page, anchor]) => !resolves(page, anchor)).map(([file, text]) => `${file}: ${text}`),
  ).toEqual([]);
});

it('names every command and option, and no other', async () => {
  const page = read('docs/reference/commands.md');
  const commands = [...(await glassbox(['--help'], repository)).stdout.matchAll(/^ {2}(\w+) \[options]/gm)].map(
    ([, name]) => name,
  );
  const rows = [...page.split('\n| Option')[0].matchAll(/^\| \[?`(\w+).*/gm)];
  expect(rows.map(([, name]) => name).toSorted()).toEqual(commands.toSorted());
  const flagsIn = (text) => text.match(/--[a-z][a-z-]+/g) ?? [];
  const shared = ['--help', ...flagsIn(page.split('\n| Option')[1].split('\n#')[0])];
  const own = (flags) => flags.filter((flag) => !shared.includes(flag)).toSorted();
  for (const [row, name] of rows) {
    const { stdout } = await glassbox([name, '--help'], repository);
    expect(own(flagsIn(row)), name).toEqual(own(flagsIn(stdout.match(/^ {2}(?:-\w, )?--\S+/gm).join(' '))));
  }
});

it('lists every page in the README, and every folder in the architecture page', () => {
  expect(pages.filter((page) => page.startsWith('docs/') && !read('README.md').includes(`(${page})`))).toEqual([]);
  for (const name of ['core', 'testable', 'blackbox', 'cli']) {
    const folders = readdirSync(join(repository, 'packages', name, 'src'), { withFileTypes: true }).filter((entry) =>
      entry.isDirectory(),
    );
    const section = read('docs/architecture.md').split(`### packages/${name}/src`)[1].split('\n#')[0];
    expect([...section.matchAll(/^\| `([\w-]+)\/`/gm)].map(([, folder]) => folder).toSorted()).toEqual(
      folders.map((entry) => entry.name).toSorted(),
    );
  }
});

it('explains and documents every rule', () => {
  expect([...new Set(explain().map(({ id }) => id))].toSorted()).toEqual([...RULE_IDS].toSorted());
  const rows = [
    ...read('docs/reference/check.md')
      .split('\n###')[0]
      .matchAll(/^\| `([\w-]+)`/gm),
  ].map(([, id]) => id);
  expect(rows.toSorted()).toEqual(
    explain()
      .filter(({ commands }) => commands.includes('check'))
      .map(({ id }) => id)
      .toSorted(),
  );
});

describe('the schema', () => {
  const schema = JSON.parse(read('packages/cli/glassbox.schema.json'));
  const validate = new Ajv({ strict: false }).compile(schema);
  const accepts = (config) => {
    try {
      return readConfig({ glassbox: config }).declared;
    } catch {
      return false;
    }
  };

  it('knows every rule', () => {
    expect(schema.properties.rules.propertyNames.enum).toEqual(RULE_IDS);
  });

  it.each([
    [JSON.parse(samples('docs/reference/commands.md', 'json')[0]).glassbox, true],
    [{}, true],
    [{ public: 'closed' }, false],
    [{ reports: '../api' }, false],
    [{ rules: { 'missing-file': 'warn' } }, false],
    [{ accept: [{ kind: 'return-widened' }] }, false],
    [{ policy: 'open' }, false],
  ])('agrees with the command about %j', (config, valid) => {
    expect([validate(config), accepts(config)]).toEqual([valid, valid]);
  });
});

it("compiles the commands page's sample", async () => {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    noEmit: true,
    types: ['node'],
    typeRoots: [dirname(realPackage('@types/node'))],
  };
  const dir = project({
    'sample.mts': samples('docs/reference/commands.md', 'ts')[0],
    'tsconfig.json': { compilerOptions },
    'node_modules/.keep': '',
  });
  symlinkSync(join(repository, 'packages/cli'), join(dir, 'node_modules/glassbox'), 'junction');
  expect(await spawn(process.execPath, [stockTsc('7')], dir)).toMatchObject({ status: 0, stdout: '' });
});

it('generates the sample of a contract test', async () => {
  const manifest = { name: 'lib', version: '1.0.0', type: 'module', types: 'index.d.ts' };
  const dir = project({
    'package.json': manifest,
    'index.d.ts': 'export declare class Cart { readonly count: number }',
  });
  expect((await glassbox(['contract'], dir)).stdout).toContain(samples('docs/reference/check.md', 'text')[0]);
});
