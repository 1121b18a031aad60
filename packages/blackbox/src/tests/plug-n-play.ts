// Under Yarn's Plug'n'Play, Glassbox and its runners lie in zip files, which only a process with Yarn's hooks can read.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const IS_PNP: boolean = process.versions['pnp'] !== undefined;

/** Yarn's hooks alone, of this process's options. They leave the resolution of files outside the project to Node. */
export const PNP_OPTIONS: string | undefined = IS_PNP
  ? process.env['NODE_OPTIONS']?.match(/--\S+ (?:"[^"]*\.pnp\.[\w.]+"|\S*\.pnp\.[\w.]+)/g)?.join(' ')
  : undefined;

/** Copies a package out of its zip file, into which no link can lead. */
export function unzipPackage(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    if (entry.isDirectory()) unzipPackage(join(from, entry.name), join(to, entry.name));
    else writeFileSync(join(to, entry.name), readFileSync(join(from, entry.name)));
  }
}
