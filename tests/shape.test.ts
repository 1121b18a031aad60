// What keeps this repository in shape: its configuration of oxlint, and the script that lists its rules.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { project } from '@glassbox/fixtures';
import { beforeAll, describe, expect, test } from 'vitest';

const repository = fileURLToPath(new URL('..', import.meta.url));
const read = (path) => readFileSync(join(repository, path), 'utf8');

describe('import circles', () => {
  const leaf = 'export const leaf = 1;\nexport type Leaf = 1;\n';
  const from = (path) => `export { leaf } from '${path}';\n`;
  /** `a/` imports `b/`, and `b/` imports `a/` in the given way. No two files are in a circle. */
  const back = (text, extension = 'ts') => ({
    'a/top.ts': from('../b/leaf.js'),
    'a/leaf.ts': leaf,
    'b/leaf.ts': leaf,
    [`b/top.${extension}`]: text,
  });
  const CIRCLES = {
    folders: back(from('../a/leaf.js')),
    types: back("import type { Leaf } from '../a/leaf.js';\nexport type Top = Leaf;\n"),
    'inline types': back("export type Top = import('../a/leaf.js').Leaf;\n"),
    stars: back("export * from '../a/leaf.js';\n"),
    'loading on demand': back("export const top = await import('../a/leaf.js');\n"),
    require: back("import leaf = require('../a/leaf.js');\nexport = leaf;\n", 'cts'),
    'nested folders': Object.fromEntries(
      Object.entries(back(from('../a/leaf.js'))).map(([path, text]) => [`x/y/${path}`, text]),
    ),
    'three folders': { ...back(from('../c/leaf.js')), 'c/leaf.ts': leaf, 'c/deep/top.ts': from('../../a/leaf.js') },
    'a folder and a file': { 'a/top.ts': from('../middle.js'), 'middle.ts': from('./a/leaf.js'), 'a/leaf.ts': leaf },
    'files, on demand': { 'a.ts': `${leaf}await import('./b.js');\n`, 'b.ts': from('./a.js') },
  };
  const OTHERS = {
    'files, by types': {
      'a.ts': "import type { B } from './b.js';\nexport type A = B[];\n",
      'b.ts': "import type { A } from './a.js';\nexport type B = { a: A };\n",
    },
    'one way': { ...back(from('../shared.js')), 'shared.ts': leaf, 'index.ts': from('./a/top.js') },
  };
  let diagnostics;
  const found = (name, code) =>
    diagnostics.filter((each) => each.filename.split(/[\\/]/)[0] === name && (!code || each.code === code));

  beforeAll(() => {
    const sources = Object.entries({ ...CIRCLES, ...OTHERS }).flatMap(([name, files]) =>
      Object.entries(files).map(([path, text]) => [`${name}/src/${path}`, text]),
    );
    const plugin = JSON.stringify(join(repository, 'scripts/oxlint-plugin.js'));
    const config = read('.oxlintrc.json').replace('"./scripts/oxlint-plugin.js"', () => plugin);
    const cwd = project({ ...Object.fromEntries(sources), '.oxlintrc.json': config });
    const oxlint = join(repository, 'node_modules/oxlint/bin/oxlint');
    ({ diagnostics } = JSON.parse(
      spawnSync(process.execPath, [oxlint, '-f', 'json'], { cwd, encoding: 'utf8' }).stdout,
    ));
  });

  test.each(Object.keys(CIRCLES))('%s: every step of the circle is an error', (name) => {
    const steps = name === 'three folders' ? 3 : 2;
    expect(found(name, 'shape(no-folder-cycle)').map(({ severity }) => severity)).toEqual(Array(steps).fill('error'));
  });

  test('the message names the way back', () => {
    expect(found('three folders').find(({ filename }) => /a.top\.ts$/.test(filename)).message).toContain(
      'a/ imports b/ here, and b/top.ts imports c/, and c/deep/top.ts imports a/.',
    );
  });

  test('files that import only types of one another are a circle', () => {
    expect(found('files, by types', 'import(no-cycle)')).toHaveLength(2);
  });

  test('imports that go one way pass', () => {
    expect(found('one way')).toEqual([]);
  });
});

describe('registering a rule', () => {
  const [IDS, SCHEMA] = ['packages/core/src/manifest/rule-ids.ts', 'packages/cli/glassbox.schema.json'];

  test('a line in a list puts its id into RULE_IDS and the schema, and only that does', () => {
    const cwd = project({
      [SCHEMA]: read(SCHEMA),
      'packages/blackbox/src/rules/too-big.ts': "export const tooBig = defineRule({ id: 'too-big', summary: 'Big.' });",
    });
    for (const path of [
      IDS,
      'packages/core/src/findings',
      'packages/core/src/lint/rules',
      'packages/blackbox/src/rules',
      'packages/blackbox/src/contract/rules',
      'packages/blackbox/src/suite/fails-when-published.ts',
    ])
      cpSync(join(repository, path), join(cwd, path), { recursive: true });
    const run = (...flags) =>
      spawnSync(process.execPath, [join(repository, 'scripts/rule-ids.js'), ...flags], { cwd, encoding: 'utf8' });
    const derived = () => [IDS, SCHEMA].map((path) => readFileSync(join(cwd, path), 'utf8'));
    const [ids, schema] = derived();
    const list = 'packages/blackbox/src/rules/catalogue.ts';
    expect(run('--check')).toMatchObject({ status: 0, stderr: '' });

    const listed = read(list).replace('tarballRules,', '$& tooBig,');
    writeFileSync(join(cwd, list), `import { tooBig } from './too-big.js';\n${listed}`);
    expect(run('--check')).toMatchObject({ status: 1, stderr: expect.stringContaining('Run `pnpm rules`') });
    expect(derived()).toEqual([ids, schema]);
    expect(run().status).toBe(0);
    expect(derived()[0].replaceAll('\r', '')).toContain(",\n  'too-big',\n] as const;");
    const enums = [schema, derived()[1]].map((text) => JSON.parse(text).properties.rules.propertyNames.enum);
    expect(enums[1]).toEqual([...enums[0], 'too-big']);

    writeFileSync(join(cwd, list), read(list));
    expect(run().status).toBe(0);
    expect(derived()).toEqual([ids, schema]);
  });
});
