import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest } from '@glassbox/core/base';
import { readText } from '@glassbox/core/plumbing';
import { fetchLibrary } from '../libraries/fetch.js';
import { findLibrary, type Library } from '../libraries/find.js';
import { isScannable } from '../rules/facts/scan.js';
import type { PublishedPackage, TargetOptions } from '../target/published.js';
import { authorsCopy, linkPackage } from './project.js';

type Runner = 'tsd' | 'vitest';

interface Needs {
  /** Those that have tests to run. */
  runners: readonly Runner[];
  /** The tests and their helpers, which may want the other runner for its types. */
  files: readonly string[];
  /** Whether the tests were written for the author's own copy, whatever its version. */
  anyVersion?: boolean;
}

/**
 * Gives the project of tests in `dir` the runners that it needs, before its other dependencies. It returns a promise
 * only where one has to be fetched.
 */
export function supplyRunners(
  dir: string,
  pkg: PublishedPackage,
  sourceDir: string,
  { runners, files, anyVersion = false }: Needs,
  onProgress: TargetOptions['onProgress'],
): Promise<void> | undefined {
  const texts = [
    JSON.stringify(readManifest(sourceDir)['tsd'] ?? {}),
    ...files.filter((file) => isScannable(file)).map((file) => readText(join(sourceDir, file)) ?? ''),
  ];
  const isNamed = (name: Runner): boolean => texts.some((text) => new RegExp(`['"\`]${name}['"\`/]`).test(text));
  const missing: Runner[] = [];
  for (const name of ['tsd', 'vitest'] as const) {
    if (name === pkg.name || !(runners.includes(name) || isNamed(name))) continue;
    const authors = anyVersion ? authorsCopy(name, sourceDir) : undefined;
    const library = authors === undefined ? findLibrary(name, sourceDir) : undefined;
    if (authors !== undefined) linkPackage(dir, name, authors);
    else if (library) place(dir, name, library);
    else missing.push(name);
  }
  if (missing.length === 0) return undefined;
  return Promise.all(missing.map((name) => fetchLibrary(name, sourceDir, onProgress))).then((libraries) =>
    libraries.forEach((library, index) => place(dir, missing[index]!, library)),
  );
}

/** Vitest imports an environment such as jsdom from its own folder. From the cache, only a copy sees the author's. */
function place(dir: string, name: Runner, { modules, isFetched }: Library): void {
  if (name !== 'vitest' || !isFetched) return linkPackage(dir, name, join(modules, name));
  const copy = join(dir, 'node_modules', name);
  cpSync(join(modules, name), copy, { recursive: true });
  symlinkSync(modules, join(copy, 'node_modules'), 'junction');
}
