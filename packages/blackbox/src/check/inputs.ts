import { existsSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { readText } from '@glassbox/core/plumbing';
import { hashOf } from '../cache/key.js';
import { digestOfFiles, digestOfReach } from '../cache/reach.js';
import { libraryVersion } from '../libraries/find.js';
import type { PackedPackage } from '../target/published.js';
import { existingTestInputs } from '../tests/existing-files.js';
import { ancestorsOf } from '../workspace/workspace.js';

const LOCKFILES = [
  'pnpm-lock.yaml',
  'package-lock.json',
  'npm-shrinkwrap.json',
  'yarn.lock',
  'bun.lock',
  'bun.lockb',
  'deno.lock',
];
const REGISTRY_FILES = ['.npmrc', '.yarnrc', '.yarnrc.yml', 'pnpm-workspace.yaml', 'bunfig.toml', '.bunfig.toml'];

/**
 * What a check reads besides the tarball: reports, tests and all that they can reach, and what decides where
 * dependencies come from. Where that cannot be told, there is nothing, and the result must not be cached.
 */
export async function unpackedInputs(packed: PackedPackage, cwd: string): Promise<unknown[] | undefined> {
  const { sourceDir: dir, config, name } = packed;
  const surroundings = [registriesAround(dir ?? cwd), process.env['NODE_OPTIONS'], process.env['TZ']];
  if (dir === undefined) return surroundings;
  const existing = await existingTestInputs(packed);
  const tests = [...(existsSync(join(dir, config.tests)) ? [config.tests] : []), ...existing];
  const own = digestOfFiles(dir, ['package.json', 'tsconfig.json', config.reports]);
  if (tests.length === 0) return own === undefined ? undefined : [surroundings, own];
  const reach = digestOfReach({ dir, paths: ['tsconfig.json', ...tests], provided: new Set([name, 'tsd', 'vitest']) });
  const locks = ancestorsOf(dir)
    .flatMap((folder) => LOCKFILES.map((file) => join(folder, file)))
    .flatMap((file) => (statSync(file, { throwIfNoEntry: false })?.isFile() ? hashOf(readFileSync(file)) : []));
  const runners = [libraryVersion('tsd', dir), libraryVersion('vitest', dir)];
  // Existing tests inherit settings from the folders above. The result is kept with those reads, by their absolute paths.
  const place = existing.length > 0 && [
    dir,
    ancestorsOf(dir).find((folder) => existsSync(join(folder, 'tsconfig.json'))),
  ];
  return own === undefined || reach === undefined ? undefined : [surroundings, own, reach, locks, runners, place];
}

/** The addresses in the settings of every manager. Credentials are left out: on CI they change with each job. */
function registriesAround(dir: string): string[] {
  const variables = Object.entries(process.env).filter(([key]) => /^(?:p?npm|yarn|bun)_.*registry/i.test(key));
  const texts = [...ancestorsOf(dir), homedir()].flatMap((folder) =>
    REGISTRY_FILES.map((file) => readText(join(folder, file))),
  );
  return [
    ...[...variables.map(([, value]) => value), ...texts].join('\n').matchAll(/https?:\/\/(?:[^\s/]*@)?([^\s"']+)/g),
  ].map(([, address]) => address!);
}
