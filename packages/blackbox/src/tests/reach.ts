import { isAbsolute, join, posix } from 'node:path';
import type { Problem } from '@glassbox/core/base';
import { readText } from '@glassbox/core/plumbing';
import { positionAt } from '../rules/facts/manifest-file.js';
import { findFile, isRelative } from '../rules/facts/resolve.js';
import { isScannable, scanImports } from '../rules/facts/scan.js';
import { isTestableImport } from '../rules/facts/testable.js';
import type { PublishedPackage } from '../target/published.js';
import { reachMessage, testFolder } from '../target/test-folder.js';

/**
 * Finds the imports that leave the folder of tests. `barred` has the files that make one, directly or through a helper:
 * running them would only add a second, obscure failure.
 */
export function findReaches(
  pkg: PublishedPackage,
  sourceDir: string,
  files: readonly string[],
): { problems: Problem[]; barred: Set<string> } {
  const problems: Problem[] = [];
  const barred = new Set<string>();
  const importers = new Map<string | undefined, string[]>();
  const present = new Set(files);
  for (const file of files.filter(isScannable)) {
    const text = readText(join(sourceDir, file)) ?? '';
    for (const { specifier, offset } of scanImports(file, text).imports) {
      const path = isRelative(specifier) ? posix.join(file, '..', specifier) : undefined;
      const testable = isTestableImport(specifier, pkg);
      const leaves =
        path === undefined
          ? isAbsolute(specifier) || /^(?:file:|#)/.test(specifier)
          : posix.relative(testFolder(pkg), path).split('/')[0] === '..';
      if (!leaves && !testable) {
        const target = path === undefined ? undefined : findFile(path, present, 'code');
        importers.set(target, [...(importers.get(target) ?? []), file]);
        continue;
      }
      barred.add(file);
      if (testable && pkg.config.rules['testable-outside-tests'] !== 'off') continue;
      problems.push({
        location: { file, ...positionAt(text, offset) },
        message: reachMessage(specifier),
        fix: `Import the package by its name, '${pkg.name}'. A test that needs the sources is a white-box test.`,
      });
    }
  }
  for (const file of barred) for (const importer of importers.get(file) ?? []) barred.add(importer);
  return { problems, barred };
}
