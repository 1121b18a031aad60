import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { exhaustive, project, writeFiles } from '@glassbox/fixtures';
import { diff } from 'glassbox';
import { describe, expect, it } from 'vitest';
import { glassbox, manifest, snapshotOf } from './project.js';

describe('--tests', () => {
  const HEAD =
    "import assert from 'node:assert'; import fs from 'node:fs'; import { describe, test } from 'node:test';";
  const version = (number, joiner, tests, rest = {}) => {
    const code = `export const slug = (text) => text.replace(' ', '${joiner}');`;
    return {
      'package.json': manifest('node --test', { version: number, ...rest }),
      'src/index.js': code,
      'dist/index.js': code,
      'dist/index.d.ts': 'export declare const slug: (text: string) => string;',
      'test/slug.js': [`${HEAD} import { slug } from '../src/index.js';`, ...tests].join('\n'),
    };
  };
  const JOINS = "describe('slug', () => test('joins words', () => assert.ok(slug('a b') === 'a-b', 'wrong joiner')));";
  const KEEPS = "test('keeps a word', () => assert.equal(slug('a'), 'a'));";

  it('proves a change with the old test, though the new version has deleted it', async () => {
    const once = JSON.stringify(join(project(), 'seen'));
    const flaky = `test('is flaky', () => { if (slug(' ') === '-' || fs.existsSync(${once})) return; fs.writeFileSync(${once}, ''); assert.fail(); });`;
    const old = project(version('1.0.0', '-', [JOINS, KEEPS, flaky, "test('never passed', () => assert.fail());"]));
    const { status, stdout } = await glassbox(project(version('1.0.1', '_', [])), 'diff', old, '--tests', '--json');
    const { changes, notes, bump } = JSON.parse(stdout);
    expect(changes).toMatchObject([
      {
        kind: 'behaviour-changed',
        severity: 'breaking',
        path: 'slug > joins words',
        witness: {
          filename: 'test/slug.js',
          source: expect.stringContaining(JOINS),
          error: expect.stringMatching(/^test\/slug.js\(2,\d+\): wrong joiner/),
        },
      },
      { kind: 'behaviour-changed', severity: 'risky', path: 'is flaky' },
    ]);
    expect(notes).toEqual([expect.stringMatching(/^3 of the old version's tests ran.*Another 1 failed on the old/)]);
    expect([status, bump]).toEqual([1, 'major']);
  });

  it.runIf(exhaustive)('takes the old tests from a git ref, and lets accept excuse a change', async () => {
    const dir = project(version('1.0.0', '-', [JOINS]));
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
        cwd: dir,
        stdio: 'pipe',
      });
    git('init');
    git('add', '--all');
    git('commit', '--message', 'First');
    writeFiles(dir, version('1.0.1', '_', [], { glassbox: { accept: [{ path: 'slug > joins words' }] } }));
    const { status, stdout } = await glassbox(dir, 'diff', 'git:HEAD', '--tests', '--json');
    expect([status, JSON.parse(stdout).changes]).toMatchObject([0, [{ severity: 'breaking', accepted: {} }]]);
  });

  it('does not pass on an old version that has no test to run', async () => {
    const old = project(version('1.0.0', '-', []));
    await expect(diff(old, project(version('1.0.1', '_', [])), { tests: true, cache: false })).rejects.toThrow(
      'nothing to compare',
    );
  });
});

describe('--consumer', () => {
  const library = (version, declarations, exports = {}) =>
    project({
      'package.json': { name: 'lib', version, type: 'module', exports: { '.': './index.js', ...exports } },
      'index.js': '',
      'index.d.ts': declarations,
      'extra.js': '',
      'extra.d.ts': 'export declare const extra: 1;',
    });
  const versions = () => [
    library(
      '1.0.0',
      `export declare class Cart { total(): number; clear(): void }
       export interface Options { size: number }
       export declare function open(options: Options): Cart;
       export declare function gone(): void;
       export declare function unused(): void;`,
      { './extra': './extra.js' },
    ),
    library(
      '1.1.0',
      `export declare class Cart { total(): number | undefined; clear(): void; count(): number }
       export interface Options { size: number; colour: string }
       export declare function open(options: Options): Cart;`,
    ),
  ];
  const placesOf = ({ changes }) =>
    Object.fromEntries(
      changes
        .filter(({ consumers }) => consumers)
        .map(({ path, severity, consumers }) => [
          path,
          [severity, ...consumers.map(({ name, file, line }) => `${name} ${file}:${line}`)],
        ]),
    );

  it("lists each new error of a dependant's sources on its cause", async () => {
    const app = project({
      'package.json': { name: 'app', type: 'module' },
      'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext', incremental: true }, include: ['src'] },
      'node_modules/lib/package.json': { name: 'lib', version: '0.1.0', types: 'index.d.ts' },
      'node_modules/lib/index.d.ts': 'export {};',
      'src/main.ts': [
        "import { Cart, gone, open } from 'lib';",
        "import { extra } from 'lib/extra';",
        'const cart = open({ size: 1 });',
        'const total = cart.total();',
        'total.toFixed();',
        "class Mine extends Cart { count = 'many'; }",
        "const wrong: number = 'already';",
      ].join('\n'),
    });
    const before = snapshotOf(app);
    const [old, current] = versions();
    const result = JSON.parse((await glassbox(current, 'diff', old, '--consumer', app, '--json')).stdout);
    expect(placesOf(result)).toEqual({
      gone: ['breaking', 'app src/main.ts:1'],
      './extra': ['breaking', 'app src/main.ts:2'],
      'Options.colour': ['breaking', 'app src/main.ts:3'],
      'Cart.total': ['breaking', 'app src/main.ts:5'],
      'Cart.count': ['breaking', 'app src/main.ts:6'],
    });
    expect(result.notes).toContain('app has an error with the old version too, which may hide new ones.');
    expect(snapshotOf(app)).toEqual(before);
  });

  it('compiles published declarations, and names an error that no change explains', async () => {
    const plugin = project({
      'package.json': { name: 'plugin', version: '1.0.0', type: 'module' },
      'index.js': 'throw new Error();',
      'index.d.ts': "export { gone } from 'lib';",
      'deep.d.ts': "import 'lib';\nexport declare const size: Size;",
    });
    const [old, current] = versions();
    writeFiles(old, {
      'index.d.ts': "/// <reference types='./global.d.ts' />\nexport declare function gone(): void;",
      'global.d.ts': 'type Size = 1;',
    });
    const places = placesOf(await diff(old, current, { consumers: [plugin], cache: false }));
    expect(places.gone).toEqual(['breaking', 'plugin index.d.ts:1']);
    expect(Object.values(places)).toContainEqual(['breaking', 'plugin deep.d.ts:2']);
  });

  it('refuses a dependant with nothing to compile', async () => {
    const [old, current] = versions();
    const consumers = [project({ 'package.json': { name: 'app' } })];
    await expect(diff(old, current, { consumers, cache: false })).rejects.toThrow('app has no tsconfig.json');
  });
});
