import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { API } from 'typescript/sync';
import { withCompiler } from '../compiler/session.js';
import { messageOf } from '../errors.js';
import { compareText, isDeclarationFile, relativePath, toPosix } from '../files/paths.js';
import { readConfig } from '../manifest/config.js';
import { readManifest } from '../manifest/manifest.js';
import { mapPathOf, movedMap } from './declaration-map.js';
import { encode, type SealCounts } from './encode/encode.js';
import { header, removedFrom } from '../unseal/format.js';
import { findDeclarations, isOwn } from './package-files.js';
import { Declarations, type Draft, type Drafts } from './program.js';
import { prune } from './prune/prune.js';
import { lineEndingOf, rewrite } from '../files/rewrite.js';
import { Store } from './store.js';
import { ineffectiveTags } from './tags/notes.js';
import { unseal } from '../unseal/unseal.js';
import { verify } from './verify.js';

/**
 * Options of {@link seal}.
 * @input
 */
export interface SealOptions {
  /** Say what would change, and write nothing. */
  check?: boolean | undefined;
}

/** What {@link seal} did, or with `check` would do. */
export interface SealResult {
  name: string;
  version: string;
  /** The declaration files and maps that were replaced, relative to the package. Empty if it was sealed already. */
  changed: string[];
  sealed: SealCounts;
  /** How many internal declarations and members this run removed. */
  removed: number;
  /** What the declarations cannot enforce, and what could not be done. */
  notes: string[];
}

/**
 * Rewrites the built declarations of the package in `dir`, so that a consumer's compiler enforces its contract.
 * Throws a `GlassboxError`, and changes no file, if the package is not built, a public declaration depends on an
 * internal one, or the result would not compile.
 */
export function seal(dir = '.', options: SealOptions = {}): SealResult {
  return sealFrom(new Store(), dir, options);
}

/** {@link seal}, with what a store remembers of earlier runs. */
export function sealFrom(store: Store, dir: string, { check = false }: SealOptions): SealResult {
  const manifest = readManifest(resolve(dir));
  const root = toPosix(realpathSync(dir));
  const policy = readConfig(manifest).public;
  const name = manifest.name ?? 'this package';
  const files = findDeclarations(root, manifest);
  const { entries, built } = files;
  const absolute = (file: string): string => toPosix(join(root, file));

  return withCompiler((api) => {
    const before = load(api, store, root, built.map(absolute));
    const reload = (drafts: Drafts): Declarations =>
      drafts === before.drafts ? before : new Declarations(api, root, drafts);
    const pruned = prune(before, { name, entries: entries.map(absolute), reload });
    const encoded = encode(reload(pruned.drafts), { name, policy });
    const drafts = new Map<string, Draft>();
    for (const [path, draft] of encoded.drafts) {
      const removed = [...removedFrom(draft.stored), ...(pruned.exports.get(path) ?? [])];
      const isMarked = removed.length > 0 || draft.text !== pruned.drafts.get(path)?.text;
      drafts.set(path, isMarked ? withHeader(draft, removed) : draft);
    }

    const notes = [...ineffectiveTags(api, before, files), ...pruned.notes, ...encoded.notes];
    const writes = plannedWrites(store, root, drafts, notes);
    const known = writes.size > 0 ? verify(before, drafts) : 0;
    if (known > 0) notes.push(`The declarations had compile errors before sealing (${known}). \`check\` lists them.`);
    if (!check) for (const [path, text] of writes) store.replace(path, text);
    return {
      name,
      version: manifest.version ?? '0.0.0',
      changed: [...writes.keys()].map((path) => relativePath(root, path)).toSorted(compareText),
      sealed: encoded.counts,
      removed: pruned.count,
      notes,
    };
  });
}

/** Reads the files, and the package's other declarations that they import, as they were before any earlier run. */
function load(api: API, store: Store, root: string, paths: readonly string[]): Declarations {
  const drafts = new Map(
    paths.map((path) => {
      const stored = store.read(path) ?? '';
      return [path, { stored, ...unseal(stored, relativePath(root, path)) }];
    }),
  );
  const declarations = new Declarations(api, root, drafts);
  const imported = declarations.loaded.filter(
    (path) => !drafts.has(path) && isDeclarationFile(path) && isOwn(root, path),
  );
  return imported.length === 0 ? declarations : load(api, store, root, [...paths, ...imported]);
}

function withHeader(draft: Draft, removed: readonly string[]): Draft {
  const start = /^#!.*\r?\n/.exec(draft.text)?.[0].length ?? 0;
  return { ...draft, ...rewrite(draft, [{ start, end: start, by: header(removed) + lineEndingOf(draft.text) }]) };
}

/** The new text of each file that changes, in the order to write them. */
function plannedWrites(store: Store, root: string, drafts: Drafts, notes: string[]): Map<string, string> {
  const writes = new Map<string, string>();
  const plan = (path: string, text: string): unknown => store.holds(path, text) || writes.set(path, text);
  for (const [path, draft] of drafts) {
    const isAsBuilt = draft.text === draft.stored;
    if (isAsBuilt && store.holds(path, draft.text)) continue;
    try {
      const mapPath = mapPathOf(path, draft.stored);
      const map = mapPath !== undefined && isOwn(root, mapPath) ? store.read(mapPath) : undefined;
      if (mapPath !== undefined && map !== undefined) plan(mapPath, isAsBuilt ? map : movedMap(map, draft));
    } catch (error) {
      notes.push(`The map of ${relativePath(root, path)} was left as it was: ${messageOf(error)}`);
    }
    plan(path, draft.text);
  }
  return writes;
}
