import { join, posix } from 'node:path';
import { isDeclarationFile, listFiles, readText } from '@glassbox/core/plumbing';
import { findFile, isRelative } from '../rules/facts/resolve.js';
import { scanImports } from '../rules/facts/scan.js';

/** What the tsd tests of a package need beside its tarball. Paths are relative to the package. */
export interface ExistingPlan {
  /** The tests and their helpers. */
  read: string[];
  /** By file, the specifiers that lead to the source of the main entry point, with their offsets. */
  toEntry: Map<string, { specifier: string; offset: number }[]>;
  /** The tests that need any other source, each with the first such file. */
  whiteBox: Map<string, string>;
}

const TEST_SUPPORT = /(?:^|[/._-])(?:tests?|specs?|fixtures?|helpers?)(?:[/._-]|$)/;
const ENTRY_SOURCE = /^(?:(?:src|source|lib)\/)?index\.[cm]?tsx?$/;

/** Follows the relative imports of the tests. One that leads to a declaration which is not packed is left to fail. */
export function planExistingTests(
  sourceDir: string,
  packed: readonly string[],
  tests: readonly string[],
): ExistingPlan {
  const published = new Set(packed);
  const present = new Set(listFiles(sourceDir));
  const toEntry: ExistingPlan['toEntry'] = new Map();
  const helpersOf = new Map<string, string[]>();
  const sourceOf = new Map<string, string>();
  const read = new Set(tests);
  for (const file of read) {
    const imports = file.endsWith('.json') ? [] : scanImports(file, readText(join(sourceDir, file)) ?? '').imports;
    for (const { specifier, offset } of imports.filter((found) => isRelative(found.specifier))) {
      const path = posix.join(file, '..', specifier);
      if (findFile(path, published, 'types') !== undefined) continue;
      const target = findFile(path, present, 'types');
      if (target === undefined) continue;
      if (read.has(target) || (TEST_SUPPORT.test(target) && !/^(?:src|source|lib)\/(?!.*test)/.test(target))) {
        read.add(target);
        helpersOf.set(file, [...(helpersOf.get(file) ?? []), target]);
      } else if (ENTRY_SOURCE.test(target)) toEntry.set(file, [...(toEntry.get(file) ?? []), { specifier, offset }]);
      else if (!isDeclarationFile(target) && !sourceOf.has(file)) sourceOf.set(file, target);
    }
  }
  const whiteBox = new Map<string, string>();
  for (const test of tests) {
    const reached = new Set([test]);
    for (const file of reached) for (const helper of helpersOf.get(file) ?? []) reached.add(helper);
    const source = [...reached].map((file) => sourceOf.get(file)).find(Boolean);
    if (source !== undefined) whiteBox.set(test, source);
  }
  return { read: [...read], toEntry, whiteBox };
}
