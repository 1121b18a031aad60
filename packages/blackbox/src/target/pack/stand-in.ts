// A stand-in is a copy of a project in which every file is empty, except those that decide what is packed. A manager
// that packs it chooses the same files and writes the same manifest. It finds no script, hook or plugin to run there,
// and whatever it writes is thrown away.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync, existsSync } from 'node:fs';
import { dirname, isAbsolute, join, posix, relative, resolve } from 'node:path';
import type { Manifest } from '@glassbox/core/base';
import { isRecord, readSettings, readText, relativePath } from '@glassbox/core/plumbing';
import { namesIn } from '../../process/temporary.js';
import { ancestorsOf, CONSUMER_FIELDS, dependenciesIn, peekManifest } from '../../workspace/workspace.js';
import { bundledFolders } from './bundled.js';
import { siblingFor, throughCatalog, type Project } from '../../workspace/project.js';
import { shapeOf, type Shape } from './shape.js';

/** The fields that make a manager run, fetch or refuse something. */
export const WITHHELD_FIELDS: readonly string[] = ['packageManager', 'devEngines', 'pnpm'];
export const WITHHELD_SCRIPTS: readonly string[] = ['prepack', 'prepare', 'postpack', 'prepublish', 'prepublishOnly'];

/** The settings that bear on packing. Yarn leaves the files that some of them name out of a tarball. */
const SETTINGS = {
  'pnpm-workspace.yaml': ['packages', 'catalog', 'catalogs', 'nodeLinker'],
  '.yarnrc.yml': [
    'catalog',
    'catalogs',
    'nodeLinker',
    'yarnPath',
    'enableGlobalCache',
    'cacheFolder',
    'installStatePath',
  ],
};

/** A stand-in, as plain data. Paths are relative to the folder that it is written in. */
export interface StandIn {
  /** The package's folder. */
  dir: string;
  files: Record<string, string | { base64: string } | { link: string }>;
}

/** Describes the stand-in for the package in `dir`, which publishes the folder `root` with this shape. */
export function describeStandIn(dir: string, root: string, shape: Shape, project: Project): StandIn {
  const { manager, members } = project;
  const top = ancestorsOf(manager.root).find((folder) => isWithin(folder, root) && isWithin(folder, dir))!;
  const files: StandIn['files'] = {};
  const placeOf = (path: string): string => posix.join('project', relativePath(top, path));
  const put = (path: string, contents: StandIn['files'][string] | undefined): void => {
    if (contents !== undefined) files[placeOf(path)] = contents;
  };
  const isInside = (link: string, text: string): boolean =>
    !isAbsolute(text) && isWithin(root, resolve(dirname(link), text));
  const putShape = (base: string, { entries }: Shape): void => {
    for (const [path, detail = ''] of entries) {
      const file = join(base, path);
      const harmless = (text: string): string => (posix.basename(path) === 'package.json' ? disarmedText(text) : text);
      if (typeof detail === 'string') {
        put(file, harmless(detail));
      } else if (detail.to === 'file' && (detail.contents !== undefined || !isInside(file, detail.text))) {
        const copy = `linked/${Object.keys(files).length}`;
        files[copy] = harmless(detail.contents ?? '');
        put(file, { link: posix.relative(posix.dirname(placeOf(file)), copy) });
      } else {
        // A link to a folder outside the package leads to the real one, which is only read.
        put(file, {
          link: isInside(file, detail.text) || !detail.to ? detail.text : resolve(dirname(file), detail.text),
        });
      }
    }
  };

  for (const {
    dir: folder,
    manifest: { name, version },
  } of members)
    put(join(folder, 'package.json'), JSON.stringify({ name, version }));
  for (const folder of new Set([dir, root].flatMap(ancestorsOf).filter((path) => isWithin(manager.root, path)))) {
    for (const name of ['.npmignore', '.gitignore', '.yarnignore'])
      put(join(folder, name), readText(join(folder, name)));
  }
  for (const folder of [manager.root, dir]) {
    put(join(folder, 'package.json'), disarmedText(readText(join(folder, 'package.json')) ?? '{}'));
    for (const name of namesIn(folder)) if (/^licen[cs]e(?:\..+)?$/i.test(name)) put(join(folder, name), '');
  }
  putShape(root, shape);

  const source = peekManifest(root);
  for (const folder of bundledFolders(root, source)) putShape(join(root, folder), shapeOf(join(root, folder), true));
  // Before version 11, pnpm takes a sibling's version from node_modules.
  for (const [name, written] of [...CONSUMER_FIELDS, 'devDependencies'].flatMap((field) =>
    dependenciesIn(source, field),
  )) {
    const spec = throughCatalog(project, name, written) ?? '';
    const sibling = manager.name === 'pnpm' && spec.startsWith('workspace:') && siblingFor(project, dir, name, spec);
    const path = join(dir, 'node_modules', name, 'package.json');
    if (sibling && isWithin(dir, path) && !(placeOf(path) in files))
      put(path, JSON.stringify({ name: sibling.name, version: sibling.manifest.version }));
  }

  const inRoot = (name: string): string => join(manager.root, name);
  if (manager.name === 'pnpm' || manager.berry) {
    const name = manager.berry ? '.yarnrc.yml' : 'pnpm-workspace.yaml';
    const settings = readSettings(inRoot(name));
    const kept = Object.entries(settings ?? {}).filter(
      ([key, value]) => SETTINGS[name].includes(key) && !String(value).includes('${'),
    );
    // JSON is YAML.
    if (settings) put(inRoot(name), JSON.stringify(Object.fromEntries(kept), null, 2));
  }
  if (manager.name === 'pnpm') put(inRoot('.npmrc'), /^node-linker\s*=.*/m.exec(readText(inRoot('.npmrc')) ?? '')?.[0]);
  // Yarn finds the root of a project by its lockfile, and Bun reads versions and catalogs from its own.
  if (manager.berry) put(inRoot('yarn.lock'), '');
  for (const lock of manager.name === 'bun' ? ['bun.lock', 'bun.lockb'].map(inRoot) : []) {
    if (existsSync(lock)) put(lock, { base64: readFileSync(lock, 'base64') });
  }
  return { dir: placeOf(dir), files };
}

/** Writes a stand-in below an empty folder. */
export function writeStandIn({ files }: StandIn, top: string): void {
  const folders = new Set<string>();
  const links: [target: string, file: string][] = [];
  for (const [path, contents] of Object.entries(files)) {
    const file = join(top, path);
    if (!folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    folders.add(dirname(file));
    if (typeof contents === 'string') writeFileSync(file, contents);
    else if ('base64' in contents) writeFileSync(file, contents.base64, 'base64');
    else links.push([contents.link, file]);
  }
  // Last, so that nothing is written through one. Where a folder has the place already, that stands for it.
  for (const [target, file] of links) if (!existsSync(file)) symlinkSync(target, file);
}

function disarmedText(text: string): string {
  try {
    const manifest: unknown = JSON.parse(text);
    return isRecord(manifest) ? JSON.stringify(disarmed(manifest)) : text;
  } catch {
    // A fixture may be broken on purpose. With its text, a lenient parser could still find a script in it.
    return '{}';
  }
}

function disarmed(manifest: Manifest): Manifest {
  const { scripts } = manifest;
  return {
    ...without(manifest, WITHHELD_FIELDS),
    ...(isRecord(scripts) && { scripts: without(scripts, WITHHELD_SCRIPTS) as Manifest['scripts'] }),
  };
}

function without(object: object, keys: readonly string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
}

function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return !/^\.\.(?:$|[\\/])/.test(steps) && !isAbsolute(steps);
}
