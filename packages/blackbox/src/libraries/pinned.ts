import { existsSync, readFileSync } from 'node:fs';

/** The libraries that only some projects need, which are therefore no dependencies. */
export const LIBRARIES = {
  tsd: { title: 'tsd', packages: ['tsd'] },
  vitest: { title: 'Vitest', packages: ['vitest'] },
  changesets: {
    title: 'Changesets',
    packages: ['@changesets/assemble-release-plan', '@changesets/config', '@changesets/parse'],
  },
};

export type LibraryName = keyof typeof LIBRARIES;

/** A package at its place in a node_modules, as scripts/lock-libraries.js copied it from a lockfile of npm's. */
export interface Pin {
  path: string;
  name: string;
  version: string;
  integrity: string;
  os?: string[];
  cpu?: string[];
  libc?: string[];
}

/** A library and all that it depends on, for this system. */
export function pinsOf(library: LibraryName): Pin[] {
  const pins = JSON.parse(readFileSync(new URL(`../../libraries/${library}.json`, import.meta.url), 'utf8')) as Pin[];
  const isMusl = ['x86_64', 'aarch64'].some((cpu) => existsSync(`/lib/ld-musl-${cpu}.so.1`));
  // A system with glibc can have musl's loader too, and a build for the other library does no harm.
  const libcs = isMusl ? ['musl', 'glibc'] : ['glibc'];
  return pins.filter(
    ({ os, cpu, libc }) =>
      (os?.includes(process.platform) ?? true) &&
      (cpu?.includes(process.arch) ?? true) &&
      (libc?.some((name) => libcs.includes(name)) ?? true),
  );
}

/** The version of one of a library's own packages. */
export function pinnedVersion(pins: readonly Pin[], name: string): string {
  return pins.find(({ path }) => path === `node_modules/${name}`)!.version;
}
