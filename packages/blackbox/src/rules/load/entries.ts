// Which entry points are loaded, and how their values compare with their types.
import { join } from 'node:path';
import type { ApiSymbol, Entry, Surface } from '@glassbox/core';
import { exportsMap, resolveExport } from '@glassbox/core/base';
import { NODE_CONDITIONS } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import { isBundlerAsset } from '../facts/assets.js';
import { incidentalAmong } from '../facts/code-graph.js';
import type { LoadedValues } from '../facts/model.js';
import { variantsOf } from '../facts/resolve.js';
import { filesOf, listTargets } from '../facts/targets.js';
import { declaredValues } from '../facts/values.js';
import { groupBy, listOf } from '../wording.js';
import { loadAll } from './batch.js';
import type { Loaded, Outcome } from './child.js';

/** An entry point that has a file to load. */
export type Loadable = Entry & { runtime: string };

export interface Loads {
  /** Without an outcome where loading was given up. */
  attempts: { entry: Loadable; outcome: Outcome | undefined }[];
  notes: string[];
}

/** The conditions that Node users set themselves. The others belong to bundlers and other runtimes. */
const USER_CONDITIONS = new Set([undefined, 'development', 'production']);

export async function loadEntries(pkg: PublishedPackage, surface: Surface, seconds: number): Promise<Loads> {
  const files = new Set(pkg.files);
  const bins = listTargets(pkg.manifest)
    .filter(({ path }) => path[0] === 'bin')
    .flatMap((target) => filesOf(target, pkg.manifest, files));
  const present = surface.entries.filter(
    (entry): entry is Loadable =>
      entry.runtime !== undefined && (files.has(entry.runtime) || variantsOf(entry.runtime, files).length > 0),
  );
  const incidental = incidentalAmong(surface.entries);
  const reasonToSkip = (entry: Loadable): string | undefined => {
    if (isBundlerAsset(entry.runtime) || !files.has(entry.runtime)) return 'they are for a bundler';
    if (!USER_CONDITIONS.has(entry.condition) || !isTakenByNode(entry, pkg)) return 'Node does not set their condition';
    if (bins.includes(entry.runtime)) return 'loading a command runs it';
    return incidental.has(entry) ? 'only a catch-all wildcard exposes them' : undefined;
  };
  const notes = groupBy(present.filter(reasonToSkip), (entry) => reasonToSkip(entry) ?? '').map(
    (group) => `Not loaded, because ${reasonToSkip(group[0])}: ${listOf(group.map(({ runtime }) => runtime))}.`,
  );
  const wanted = present.filter((entry) => !reasonToSkip(entry));
  const batches = groupBy(wanted, ({ condition }) => condition ?? '').map(async (entries) => {
    const requests = entries.map((entry) => ({
      specifier: entry.specifier,
      mode: entry.mode,
      file: join(pkg.dir, entry.runtime),
      names: [...declaredValues(entry, surface).keys()],
    }));
    const outcomes = await loadAll(requests, {
      consumerDir: pkg.consumerDir,
      condition: entries[0].condition,
      seconds,
    });
    return requests.map((request, index) => ({ entry: entries[index] as Loadable, outcome: outcomes.get(request) }));
  });
  return { attempts: (await Promise.all(batches)).flat(), notes };
}

/** Beside `development`, Node sets `node`, which may come first. */
function isTakenByNode({ entry, mode, condition, runtime }: Loadable, { manifest }: PublishedPackage): boolean {
  if (condition === undefined) return true;
  return resolveExport(exportsMap(manifest.exports ?? {}), entry, [mode, condition, ...NODE_CONDITIONS]) === runtime;
}

/** `complete` says that the surface has every name that the declarations export. */
export function compareValues(entry: Loadable, loaded: Loaded, surface: Surface, complete: boolean): LoadedValues {
  const values = declaredValues(entry, surface);
  const declared = new Set(['default', 'module.exports', ...entry.exports.map(({ name }) => name)]);
  // The members of what `export =` assigns come from its type, which names more than the surface lists.
  const listed = entry.assigned === undefined;
  return {
    entry: entry.entry,
    specifier: entry.specifier,
    mode: entry.mode,
    runtime: entry.runtime,
    interop: loaded.interop,
    // An ES module that stands in for `export =` has the assigned value as its default export.
    absent: (listed || loaded.interop || !loaded.keys.includes('default') ? loaded.absent : []).map((name) => ({
      name,
      location: values.get(name) ?? { file: entry.runtime },
      marker: isMarker(surface.symbols[entry.exports.find((binding) => binding.name === name)?.symbol ?? '']),
    })),
    // An underscore is how JavaScript says "not for consumers".
    undeclared: listed && complete ? loaded.keys.filter((key) => !declared.has(key) && !key.startsWith('_')) : [],
  };
}

/** A removed constant may stay declared, with a type whose error says where it went. */
function isMarker(symbol: ApiSymbol | undefined): boolean {
  const [declaration] = symbol?.declarations ?? [];
  if (declaration?.kind !== 'variable') return false;
  const { type } = declaration;
  if (type.kind === 'keyword' && type.name === 'unique symbol') return true;
  const refuses =
    type.kind === 'reference' ? /Error/.test(type.name) : type.kind === 'keyword' && type.name === 'never';
  return refuses && !!symbol?.tags.deprecated;
}
