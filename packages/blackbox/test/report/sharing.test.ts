// API Extractor's work is used again for a twin build, and for the package once its dependencies are installed.
import { project } from '@glassbox/fixtures';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { extract } from '../../src/report/extract.js';
import { runExtractor } from '../../src/report/extractor/run.js';
import { startEarly } from '../../src/report/head-start.js';
import { installWith } from '../../src/target/install/meanwhile.js';
import { packTarget } from '../../src/target/open.js';
import { manifest, useRegistry } from '../target/registry.js';

vi.mock('../../src/report/extractor/run.js', { spy: true });
beforeEach(() => void vi.mocked(runExtractor).mockClear());

const registry = await useRegistry();
registry.publish(manifest('dep'), { 'index.d.ts': 'export interface Theirs {}' });

async function install(declarations) {
  const dir = project({
    'package.json': manifest('lib', { dependencies: { dep: '1' }, imports: { '#dep': 'dep' } }),
    'index.js': '',
    ...declarations,
  });
  let headStart;
  const pkg = await installWith(
    await packTarget(dir, { cache: false }),
    (alone) => (headStart = startEarly(alone, false)),
  );
  onTestFinished(() => pkg.close());
  return { pkg, headStart };
}

test('a head start counts where the report needs no dependency', async () => {
  const { pkg, headStart } = await install({ 'index.d.ts': "export { Theirs } from 'dep';" });
  const { extracted } = await headStart.extractsOf(pkg, ['index.d.ts']);
  expect(extracted[0].code).toContain("import { Theirs } from 'dep';");
  expect(runExtractor).toHaveBeenCalledTimes(1);
});

test('a head start is dropped where the installed package reads otherwise', async () => {
  // Indented, the export gets past the guess of whether a head start is in vain.
  const { pkg, headStart } = await install({ 'index.d.ts': " export * from '#dep';" });
  const { extracted } = await headStart.extractsOf(pkg, ['index.d.ts']);
  expect(extracted[0].code).toContain('export * from "#dep";');
  expect(runExtractor).toHaveBeenCalledTimes(2);
});

test('two builds have one report only where all that they load is alike', async () => {
  const build = (folder, type) => ({
    [`${folder}/index.d.ts`]: "export * from './size.js';",
    [`${folder}/size.d.ts`]: `export type Size = ${type};`,
  });
  const { pkg, headStart } = await install({
    ...build('a', 'number'),
    ...build('b', 'number'),
    ...build('c', 'bigint'),
  });
  await headStart.ended;
  const { value } = await extract(pkg, ['a/index.d.ts', 'b/index.d.ts', 'c/index.d.ts'], false);
  expect(value.extracted.map(({ code }) => /Size = (\w+)/.exec(code)[1])).toEqual(['number', 'number', 'bigint']);
});
