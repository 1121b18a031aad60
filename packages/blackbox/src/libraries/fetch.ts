import { join } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { messageOf } from '@glassbox/core/plumbing';
import { sharedFolder } from '../cache/folders.js';
import { loadNpmOptions, type NpmOptions } from '../target/registry/config.js';
import { codeOf, reasonOf, throwIfRegistryFailed } from '../target/registry/failure.js';
import { packageManagerOf } from '../workspace/manager.js';
import type { Library } from './find.js';
import { LIBRARIES, pinnedVersion, pinsOf, type LibraryName, type Pin } from './pinned.js';

/**
 * Fetches a library into the cache, from the registry of the project in `projectDir`. Every package is held to its
 * pinned hash, and is only unpacked: none of its scripts runs.
 */
export async function fetchLibrary(
  name: LibraryName,
  projectDir: string,
  onProgress?: (message: string) => void,
): Promise<Library> {
  const pins = pinsOf(name);
  // It is never released: a folder outside the cache goes with the process.
  const { path } = await sharedFolder(pins, { lasting: true }, async (dir) => {
    onProgress?.(`Fetching ${LIBRARIES[name].title}, which the project does not have`);
    const [{ default: pacote }, npm] = await Promise.all([import('pacote'), loadNpmOptions(projectDir)]);
    // Unpacking empties a folder, so a package comes before those inside it.
    for (let depth = 1; pins.some((pin) => depthOf(pin) === depth); depth += 1) {
      const level = pins.filter((pin) => depthOf(pin) === depth);
      const outcomes = await Promise.allSettled(
        level.map(({ path: place, name: pinned, version, integrity }) =>
          pacote.extract(`${pinned}@${version}`, join(dir, place), { ...npm, integrity }),
        ),
      );
      for (const [index, outcome] of outcomes.entries()) {
        if (outcome.status === 'rejected')
          throw failureOf(name, projectDir, causeOf(outcome.reason, level[index]!, npm));
      }
    }
  });
  return { modules: join(path, 'node_modules'), isFetched: true };
}

interface Cause {
  message: string;
  fix?: string | undefined;
}

function causeOf(error: unknown, { name, version }: Pin, npm: NpmOptions): Cause {
  try {
    throwIfRegistryFailed(error, name, npm);
  } catch (worded) {
    return { message: messageOf(worded), fix: worded instanceof GlassboxError ? worded.fix : undefined };
  }
  return codeOf(error) === 'EINTEGRITY'
    ? { message: `The registry's ${name}@${version} does not have the hash that Glassbox pins.` }
    : { message: `${name}@${version}: ${reasonOf(error, npm)}.` };
}

function failureOf(library: LibraryName, projectDir: string, { message, fix }: Cause): GlassboxError {
  const { title, packages } = LIBRARIES[library];
  const specs =
    library === 'changesets'
      ? ['@changesets/cli']
      : packages.map((name) => `${name}@${pinnedVersion(pinsOf(library), name)}`);
  const install = `${packageManagerOf(projectDir).name} add -D ${specs.join(' ')}`;
  // Plug'n'Play leaves no folder to find.
  const instead = process.versions['pnp']
    ? 'Run this once with the registry at hand, and keep the cache of Glassbox.'
    : `With \`${install}\`, nothing needs fetching.`;
  return new GlassboxError(`This project needs ${title}, which could not be fetched. ${message}`, {
    fix: [fix, instead].filter(Boolean).join(' '),
  });
}

function depthOf({ path }: Pin): number {
  return path.split('/node_modules/').length;
}
