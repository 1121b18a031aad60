import { join } from 'node:path';
import { readText } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import { listTestFolder } from '../../target/test-folder.js';
import { positionAt } from './manifest-file.js';
import type { TestableUse } from './model.js';
import { isScannable, scanImports } from './scan.js';

const RUNTIME = '@glassbox/testable';
const MODULE = /[^/]\.testable(?:\.d)?(?:\.[cm]?[jt]sx?)?$/;

/** The subpaths of the runtime are plugins for test runners, which tools may import. */
export function isTestableImport(specifier: string, pkg: PublishedPackage): boolean {
  return specifier === RUNTIME ? pkg.name !== RUNTIME : MODULE.test(specifier);
}

/** Looks in every file, reachable or not: nothing testable may ship. */
export function findTestableUses(pkg: PublishedPackage): TestableUse[] {
  const usesIn = (dir: string, file: string, place: TestableUse['place']): TestableUse[] => {
    const text = isScannable(file) ? (readText(join(dir, file)) ?? '') : '';
    if (!/[./]testable\b/.test(text)) return [];
    return scanImports(file, text)
      .imports.filter(({ specifier }) => isTestableImport(specifier, pkg))
      .map(({ specifier, offset }) => ({ specifier, place, location: { file, ...positionAt(text, offset) } }));
  };
  const { sourceDir } = pkg;
  const tests = listTestFolder(pkg);
  return [
    ...tests.flatMap((file) => usesIn(sourceDir ?? pkg.dir, file, 'black-box test')),
    ...pkg.files
      .filter((file) => !tests.includes(file))
      .flatMap((file): TestableUse[] =>
        isScannable(file) && MODULE.test(file)
          ? [{ place: 'tarball', location: { file } }]
          : usesIn(pkg.dir, file, 'tarball'),
      ),
  ];
}
