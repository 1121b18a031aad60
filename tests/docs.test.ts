// The pages that belong to no one feature. Each feature's own tests check its page.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { project, realPackage, stockTsc } from '@glassbox/fixtures';
import { Ajv } from 'ajv';
import { explain } from 'glassbox';
import { describe, expect, it } from 'vitest';
import { readConfig, RULE_IDS } from '../packages/core/dist/base.js';
import { glassbox, repository, spawn } from './glassbox.js';

const read = (page) => readFileSync(join(repository, page), 'utf8');
const samples = (page, language) =>
  [...read(page).matchAll(/^```(\w+)\n([^]*?)^```$/gm)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`)];

it.each(pages)('%s links only to files and headings that exist', (page) => {
  const prose = read(page).replace(/^```[^]*?^```$/gm, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file === '' ? page : join(dirname(page), file);
    if (!existsSync(join(repository, target))) return true;
    const slug = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w\s-]/g, '')
        .replaceAll(' ', '-');
    return anchor && ![...read(target).matchAll(/^#+ (.*)$/gm)].some(([, heading]) => slug(heading) === anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it('lists every page in the README, and every folder in the architecture page', () => {
  expect(pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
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
  const rows = [...read('docs/package-rules.md').matchAll(/^\| `([\w-]+)`/gm)].map(([, id]) => id);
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
    [JSON.parse(samples('docs/configuration.md', 'json')[0]).glassbox, true],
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
    'sample.mts': samples('docs/commands.md', 'ts')[0],
    'tsconfig.json': { compilerOptions },
    'node_modules/.keep': '',
  });
  symlinkSync(join(repository, 'packages/cli'), join(dir, 'node_modules/glassbox'), 'junction');
  expect(await spawn(process.execPath, [stockTsc('7')], dir)).toMatchObject({ status: 0, stdout: '' });
});

it("prints the README's witness for the releases that it names", async () => {
  const [command, ...shown] = samples('README.md', 'console')[0].trimEnd().split('\n');
  const { status, stdout } = await glassbox(command.replace('$ glassbox ', '').split(' '), project());
  expect(status).toBe(1);
  for (const part of shown.join('\n').split('\n…\n')) expect(stdout).toContain(part.trim());
});

it("generates the contract page's sample", async () => {
  const manifest = { name: 'lib', version: '1.0.0', type: 'module', types: 'index.d.ts' };
  const dir = project({
    'package.json': manifest,
    'index.d.ts': 'export declare class Cart { readonly count: number }',
  });
  expect((await glassbox(['contract'], dir)).stdout).toContain(samples('docs/contract-tests.md', 'text')[0]);
});
