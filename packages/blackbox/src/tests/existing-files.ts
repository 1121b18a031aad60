// The tsd tests that a package had before Glassbox, found as its own run of tsd finds them.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { readManifest, type Manifest } from '@glassbox/core/base';
import { isDeclarationFile, isRecord, toPosix } from '@glassbox/core/plumbing';
import type { PackedPackage } from '../target/published.js';

const require = createRequire(import.meta.url);

/** `tsd` as a command of a script, with its arguments. */
const TSD_COMMAND = /(?:^|[\s&|;(])tsd(?=$|[\s&|;)])((?:"[^"]*"|'[^']*'|[^&|;)"'])*)/g;
const OPTION = /\s(?:--(files|typings)|-([ft]))[= ]\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g;

/** The files that the package's own tsd runs, relative to it, without those in its folder of black-box tests. */
export function existingTsdTests(dir: string, blackBoxFolder: string): string[] {
  const manifest = readManifest(dir);
  const runs = Object.values(manifest.scripts ?? {}).flatMap((script) =>
    [...String(script).matchAll(TSD_COMMAND)].map(([, options = '']) => options),
  );
  if (runs.length === 0 && (manifest.devDependencies?.['tsd'] ?? manifest['tsd']) !== undefined) runs.push('');
  const folder = posix.join(toPosix(blackBoxFolder), '/');
  return [...new Set(runs.flatMap((options) => filesOf(dir, manifest, options)))]
    .filter((file) => !file.startsWith(folder) && !file.startsWith('../') && !isDeclarationFile(file))
    .toSorted();
}

/** What a run of those tests reads outside the tarball, for the key of a cached result. */
export async function existingTestInputs({ sourceDir, config, files }: PackedPackage): Promise<string[]> {
  const tests = sourceDir === undefined ? [] : existingTsdTests(sourceDir, config.tests);
  if (sourceDir === undefined || tests.length === 0) return [];
  const { planExistingTests } = await import('./existing-plan.js');
  return [...new Set([...tests, ...planExistingTests(sourceDir, files, tests).read])];
}

function filesOf(dir: string, manifest: Manifest, options: string): string[] {
  // It is loaded on demand, so that a cached check of a package without tsd does not pay for it.
  const { globSync } = require('tinyglobby') as typeof import('tinyglobby');
  const glob = (patterns: string[]): string[] => globSync(patterns, { cwd: dir, ignore: ['**/node_modules/**'] });
  const given = (letter: string): string[] =>
    [...options.matchAll(OPTION)]
      .filter(([, long, short]) => (short ?? long?.[0]) === letter)
      .map((match) => match.slice(3).join(''));
  if (given('f').length > 0) return glob(given('f'));
  const { types, typings, main, tsd } = manifest;
  const [named] = given('t').map((file) => posix.basename(file));
  const declarations = named ?? types ?? typings ?? `${posix.parse(String(main ?? 'index')).name}.d.ts`;
  const beside = ['.test-d.ts', '.test-d.tsx']
    .map((ending) => posix.normalize(String(declarations)).replace(/\.d\.ts$/, ending))
    .filter((file) => file.includes('.test-d.') && existsSync(join(dir, file)));
  const folder = isRecord(tsd) && typeof tsd['directory'] === 'string' ? tsd['directory'] : 'test-d';
  return beside.length > 0 ? beside : glob([`${folder}/**/*.{ts,tsx}`]);
}
