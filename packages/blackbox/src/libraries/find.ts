import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lastingFolder } from '../cache/folders.js';
import { ancestorsOf, peekManifest } from '../workspace/workspace.js';
import { LIBRARIES, pinnedVersion, pinsOf, type LibraryName, type Pin } from './pinned.js';

/** A library that can be loaded. */
export interface Library {
  /** The node_modules that has its packages. */
  modules: string;
  /** Whether Glassbox fetched it, so that it lies outside the project. */
  isFetched: boolean;
}

/** A library that needs no fetching: the project's, the one beside Glassbox, or one that was fetched before. */
export function findLibrary(name: LibraryName, projectDir: string): Library | undefined {
  const pins = pinsOf(name);
  const modules = installedModules(name, pins, projectDir);
  if (modules !== undefined) return { modules, isFetched: false };
  const fetched = lastingFolder(pins);
  return fetched === undefined ? undefined : { modules: join(fetched, 'node_modules'), isFetched: true };
}

/** The version of a library that a project gets, whether or not it has been fetched yet. */
export function libraryVersion(name: LibraryName, projectDir: string): string {
  const pins = pinsOf(name);
  const modules = installedModules(name, pins, projectDir);
  const [first = ''] = LIBRARIES[name].packages;
  return (modules && peekManifest(join(modules, first)).version) || pinnedVersion(pins, first);
}

/** An installed copy will do where it differs from the pinned one by patches alone. */
function installedModules(library: LibraryName, pins: readonly Pin[], projectDir: string): string | undefined {
  return [projectDir, dirname(fileURLToPath(import.meta.url))]
    .flatMap((dir) => ancestorsOf(dir))
    .map((dir) => join(dir, 'node_modules'))
    .find((modules) =>
      LIBRARIES[library].packages.every((name) => {
        const found = peekManifest(join(modules, name));
        return found.name === name && minorOf(found.version) === minorOf(pinnedVersion(pins, name));
      }),
    );
}

/** Nothing for a prerelease. */
function minorOf(version: unknown): string | undefined {
  return /^\d+\.\d+(?=\.\d+$)/.exec(String(version))?.[0];
}
