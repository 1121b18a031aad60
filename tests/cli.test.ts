import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exhaustive, project, writeFiles } from '@glassbox/fixtures';
import { describe, expect, it } from 'vitest';
import { command, glassbox, spawn } from './glassbox.js';

const manifest = { name: 'lib', version: '1.0.0', type: 'module', exports: './index.js', files: ['index.*'] };
const library = (files = {}) =>
  project({
    'package.json': manifest,
    'index.js': 'export class Cart { total() { return 0; } }\n',
    'index.d.ts': 'export declare class Cart {\n  total(): number;\n}\n',
    ...files,
  });

describe('check', () => {
  it('passes a sound package, with nothing on stderr', async () => {
    const { status, stdout, stderr } = await glassbox(['check'], library());
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(/^✔ lib@1\.0\.0 {2}no findings; (\d+) of \1 contract tests passed\n$/);
  });

  it('prints a finding with its frame and fix, and exits 1', async () => {
    const dir = library({
      'index.js': "export class Cart {}\nexport const load = () => import('./lazy.js');\n",
      'lazy.js': '',
    });
    const { status, stdout } = await glassbox(['check', '.'], dir);
    expect(status).toBe(1);
    expect(stdout).toContain(
      [
        'error missing-file  index.js:2:34',
        "  2 │ export const load = () => import('./lazy.js');",
        `    │ ${' '.repeat(33)}^^^^^^^^^^^`,
      ].join('\n'),
    );
  });

  it('prints JSON, and exits 0 on warnings', async () => {
    const dir = library({ 'index.d.ts': '/** @sealed */\nexport declare class Cart {}\n' });
    const { status, stdout } = await glassbox(['check', '--json'], dir);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      schemaVersion: 1,
      ok: true,
      packages: [
        {
          name: 'lib',
          version: '1.0.0',
          findings: [
            {
              rule: 'unenforced-contract',
              severity: 'warning',
              file: 'index.d.ts',
              line: 2,
              column: 22,
              entry: '.',
              path: 'Cart',
            },
          ],
        },
      ],
    });
  });

  it('points at the source where a declaration map leads there', async () => {
    const map = { version: 3, sources: ['src/cart.ts'], names: [], mappings: ';qBAIa' };
    const dir = library({
      'index.d.ts': '/** @sealed */\nexport declare class Cart {}\n//# sourceMappingURL=index.d.ts.map',
      'index.d.ts.map': map,
      'src/cart.ts': '\n\n\n/** @sealed */\nexport class Cart {}\n',
    });
    const [finding] = JSON.parse((await glassbox(['check', '--json'], dir)).stdout).packages[0].findings;
    expect(finding).toMatchObject({ file: 'src/cart.ts', line: 5, column: 14, sourceLine: 'export class Cart {}' });
  });

  it('checks each package of a workspace, with one summary', async () => {
    const member = (name, more = {}) => ({
      [`packages/${name}/package.json`]: { ...manifest, name, ...more },
      [`packages/${name}/index.js`]: 'export {};',
      [`packages/${name}/index.d.ts`]: 'export {};',
    });
    const dir = project({
      'package.json': { private: true, workspaces: ['packages/*'] },
      ...member('a'),
      ...member('b', { bin: 'absent.js' }),
      ...member('c', { private: true }),
    });
    const all = await glassbox(['check', '--concurrency', '2'], dir);
    expect(all.status).toBe(1);
    expect(all.stdout).toContain('error missing-file  packages/b/package.json');
    expect(all.stdout).toMatch(/✔ a@1\.0\.0.*\n✖ b@1\.0\.0.*\n2 packages: 1 error, 0 warnings\n$/);
    expect((await glassbox(['check', '--filter', 'a'], dir)).status).toBe(0);
  });

  it("keeps a package's control characters from the terminal", async () => {
    const dir = library({ 'index.d.ts': '/** @sealed */\nexport declare class Cart {} // \u001b[2J\n' });
    const { stdout } = await glassbox(['check'], dir);
    expect(stdout).toContain('// \uFFFD[2J');
  });
});

it('answers an unchanged package from the cache, and sees each kind of edit', async () => {
  // The entry point counts its loads, which happen only where the cache does not answer.
  const log = join(project({ loads: '' }), 'loads');
  const code = `import { appendFileSync } from 'node:fs'; appendFileSync(${JSON.stringify(log)}, '.'); export class Cart {}`;
  const dir = library({ 'index.js': code });
  const env = { GLASSBOX_CACHE_DIR: project() };
  const reran = async (...flags) => {
    const before = readFileSync(log, 'utf8');
    expect((await glassbox(['check', ...flags], dir, env)).status).not.toBe(2);
    return readFileSync(log, 'utf8') !== before;
  };
  expect([await reran(), await reran(), await reran('--no-cache')]).toEqual([true, false, true]);
  writeFiles(dir, { 'src/unpublished.ts': '' });
  expect(await reran()).toBe(false);
  const edits = {
    code: { 'index.js': `${code}\n` },
    declarations: { 'index.d.ts': 'export declare class Cart {}' },
    'a new file': { 'index.css': '' },
    configuration: { 'package.json': { ...manifest, glassbox: { rules: { 'report-drift': 'off' } } } },
    reports: { 'api/lib.api.md': '' },
    tests: { 'blackbox/data.json': '{}' },
  };
  for (const [kind, files] of Object.entries(edits)) {
    writeFiles(dir, files);
    expect(await reran(), kind).toBe(true);
  }
  expect(await reran()).toBe(false);
});

it('lists a surface as text and as JSON, without loading the code', async () => {
  const dir = library({
    'index.js': 'process.exit(3);',
    'index.d.ts':
      '/** @open */\nexport declare class Cart {\n  /** @final */\n  total(): number;\n  private items;\n}\n',
  });
  expect((await glassbox(['surface'], dir)).stdout).toContain(
    '.  import: index.d.ts\n  open class Cart\n    final method total\n',
  );
  expect(JSON.parse((await glassbox(['surface', '--json'], dir)).stdout)).toMatchObject({
    schemaVersion: 1,
    name: 'lib',
    version: '1.0.0',
    entries: [
      {
        entry: '.',
        exports: [
          {
            name: 'Cart',
            kind: 'class',
            access: 'open',
            members: [
              { name: 'total', access: 'final' },
              { name: 'items', access: 'private' },
            ],
          },
        ],
      },
    ],
  });
});

it.runIf(exhaustive)('takes a package from failing to passing with seal and report --update', async () => {
  const dir = library({
    'package.json': { ...manifest, glassbox: {} },
    'index.d.ts': '/** @sealed */\nexport declare class Cart {}\n',
  });
  const statuses = async (...commands) => {
    const found = [];
    for (const line of commands) found.push((await glassbox(line.split(' '), dir)).status);
    return found;
  };
  expect(await statuses('seal --check', 'report', 'check')).toEqual([1, 1, 1]);
  expect(await statuses('seal', 'report --update', 'seal --check', 'report', 'check')).toEqual([0, 0, 0, 0, 0]);
  writeFiles(dir, { 'index.d.ts': `${readFileSync(join(dir, 'index.d.ts'), 'utf8')}\nexport type Id = string;\n` });
  const drifted = await glassbox(['report'], dir);
  expect(drifted.status).toBe(1);
  expect(drifted.stdout).toMatch(/\+export type Id = string;[^]*glassbox report --update/);
});

it('lints sources', async () => {
  const dir = library({
    'tsconfig.json': '{ /* comment */ "compilerOptions": { "module": "nodenext", "types": [], }, "include": ["src"] }',
    'src/index.ts': '/** @final */\nexport class A {}\nexport class B extends A {}\n',
  });
  const { status, stdout } = await glassbox(['lint'], dir);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^error extends-final {2}src\/index\.ts:3:/m);
});

it('writes testable types, and checks them', async () => {
  const dir = library({ 'src/cart.ts': 'const rate = 1;\nexport const total = () => rate;\n' });
  expect((await glassbox(['types', '--check'], dir)).status).toBe(1);
  expect((await glassbox(['types'], dir)).stdout).toContain('wrote .testable/src/cart.testable.d.ts');
  expect((await glassbox(['types', '--check'], dir)).status).toBe(0);
});

it('explains a rule with a failing and a fixed example', async () => {
  const { status, stdout } = await glassbox(['explain', 'overly-closed'], project());
  expect(status).toBe(0);
  expect(stdout).toMatch(/Failing[^]*private constructor[^]*Fixed[^]*protected constructor/);
});

it.each([
  ['a missing path', ['check', './absent'], {}, 'does not exist'],
  ['an unbuilt package', ['check'], { 'package.json': { ...manifest, scripts: { build: 'tsc' } } }, 'build'],
  ['invalid JSON', ['check'], { 'package.json': '{ "name": ' }, 'not valid JSON'],
  ['a corrupt tarball', ['check', 'lib.tgz'], { 'lib.tgz': 'not a tarball' }, 'lib.tgz'],
  ['an unknown version', ['surface', 'commander@12.999.0'], {}, '12.999.0'],
  ['an unknown rule', ['explain', 'mising-file'], {}, 'missing-file'],
  ['an unknown command', ['chekc'], {}, 'Did you mean check?'],
  ['a format that the command lacks', ['surface', '--format', 'sarif'], {}, 'text, json'],
  ['a bad count', ['check', '--concurrency', '0'], {}, 'whole number'],
])('refuses %s with one message and status 2', async (_, args, files, message) => {
  const { status, stdout, stderr } = await glassbox(args, project(files));
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr.match(/^error/gm)).toHaveLength(1);
  expect(stderr).not.toMatch(/^\s+at |did not expect/m);
});

it('prints help without loading any analysis', async () => {
  const dir = project({
    'hooks.mjs': `export function resolve(specifier, context, next) {
      if (/^(typescript|@glassbox)/.test(specifier)) throw new Error('loaded ' + specifier);
      return next(specifier, context);
    }`,
    'register.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);",
  });
  const guarded = (...args) =>
    spawn(process.execPath, ['--import', pathToFileURL(join(dir, 'register.mjs')).href, command, ...args], dir);
  const help = await guarded('--help');
  expect(help.status).toBe(0);
  for (const name of ['check', 'surface', 'report', 'contract', 'lint', 'seal', 'types', 'diff', 'init', 'explain']) {
    expect(help.stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
  }
  expect((await guarded('lint')).stderr).toContain('loaded @glassbox');
});
