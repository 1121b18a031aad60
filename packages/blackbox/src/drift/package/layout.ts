// Changes to the package around its declarations, which no compiler can prove or rule out.
import { exportsMap, resolveExport, type Problem } from '@glassbox/core';
import { isDeclarationFile } from '@glassbox/core/plumbing';
import { isHashed } from '../pair/chunks.js';
import type { Change } from '../result.js';
import type { Side } from '../side.js';
import { foldedBy } from '../verdicts/fold.js';
import { risky } from './change.js';

const MODULE = /\.d\.[cm]?ts$|\.[cm]?js$/;
const NEVER_IMPORTED =
  /(?:^|\/)(?:\.|(?:__)?(?:tests?|specs?|examples?|benchmarks?|bin|scripts|docs?|node_modules)(?:__)?\/)|\.(?:test|spec|config)\./;

/** `told` has the changes that were found in the declarations. */
export function layoutChanges(before: Side, after: Side, told: readonly Change[]): Change[] {
  const isTold = ({ entry, condition }: Change): boolean =>
    told.some(
      (change) => change.entry === entry && change.condition === condition && change.kind === 'condition-removed',
    );
  return [
    ...lostConditions(before, after).filter((change) => !isTold(change)),
    ...lostAssets(before, after),
    ...lostDeepPaths(before, after),
    ...newGaps(before, after),
  ];
}

/** A condition whose consumers now get what everyone gets. */
function lostConditions({ surface: before }: Side, { surface: after }: Side): Change[] {
  const served = new Set(after.entries.map(({ entry, condition }) => `${entry} ${condition}`));
  // A condition that leads to the sources is for the author's own tools.
  const published = before.entries.filter(
    ({ runtime = '', condition }) => condition !== 'source' && !/\.[cm]?tsx?$/.test(runtime),
  );
  const lost = published.filter(
    ({ entry, condition }) => !served.has(`${entry} ${condition}`) && served.has(`${entry} undefined`),
  );
  const distinct = new Map(lost.map(({ entry, condition }) => [`${entry} ${condition}`, { entry, condition }]));
  return [...distinct.values()].flatMap(({ entry, condition }) => {
    const message = `The entry point "${entry}" no longer has files of its own for the "${condition}" condition.`;
    return condition === undefined ? [] : [risky(entry, 'condition-removed', message, { condition })];
  });
}

/** Subpaths of `exports` that hold no code: styles, data, the manifest. */
function lostAssets(before: Side, after: Side): Change[] {
  if (after.manifest.exports == null) return [];
  // Without `exports` every file could be resolved, and tools do resolve the manifest.
  const was = exportsMap(before.manifest.exports ?? { './package.json': './package.json' });
  const is = exportsMap(after.manifest.exports);
  const how = before.manifest.exports == null ? 'is closed off by the new "exports"' : 'was removed';
  const code = new Set(before.surface.entries.map(({ entry }) => entry));
  const resolves = (map: typeof was, entry: string): boolean =>
    resolveExport(map, entry, ['import', 'require', 'style', 'node']) !== undefined;
  return Object.keys(was)
    .filter((entry) => !code.has(entry) && !/\*|\/$/.test(entry) && resolves(was, entry) && !resolves(is, entry))
    .map((entry) => risky(entry, 'entry-removed', `The entry point "${entry}", which holds no code, ${how}.`));
}

/** Without `exports`, consumers can import any file. They are not meant to, and some do. */
function lostDeepPaths(before: Side, after: Side): Change[] {
  if (before.manifest.exports != null) return [];
  const entries = new Set(
    before.surface.entries.flatMap(({ types, runtime }) => [types ?? [], runtime ?? []].flat().map(stemOf)),
  );
  const remaining = new Set(after.files.filter((file) => MODULE.test(file)).map(stemOf));
  const map = after.manifest.exports == null ? undefined : exportsMap(after.manifest.exports);
  const isReachable = (file: string): boolean =>
    map
      ? [file, stemOf(file)].some(
          (path) => resolveExport(map, `./${path}`, ['import', 'require', 'node', 'types']) !== undefined,
        )
      : remaining.has(stemOf(file));
  // A declaration file that the entry point loads, with no code beside it, is how the types were split up and no module.
  const chunks = new Set(before.surface.files);
  const modules = before.files.filter(
    (file) =>
      MODULE.test(file) &&
      !chunks.has(file) &&
      !NEVER_IMPORTED.test(file) &&
      !isHashed(file) &&
      !entries.has(stemOf(file)),
  );
  const kept = new Set(modules.filter(isReachable).map(stemOf));
  const lost = new Map(
    modules
      .filter((file) => !kept.has(stemOf(file)))
      .toSorted((a, b) => Number(isDeclarationFile(b)) - Number(isDeclarationFile(a)))
      .map((file) => [stemOf(file), file]),
  );
  const paths = [...lost.keys()].toSorted().map((stem) => `./${stem}`);
  const how = map ? 'closed off by the new "exports"' : 'gone';
  const [first, ...others] = paths;
  if (first === undefined) return [];
  const which = others.length === 0 ? `The deep path "${first}" is` : `${paths.length} deep paths are`;
  const message = `${which} ${how}. The old version had no "exports", so consumers could import ${others.length === 0 ? 'it' : 'them'}.`;
  const also = paths.map((path) => ({ entry: path, path, kind: 'deep-path-removed' }));
  return [
    others.length === 0
      ? risky(first, 'deep-path-removed', message)
      : risky('.', 'deep-path-removed', message, { also }),
  ];
}

function stemOf(file: string): string {
  return file.replace(MODULE, '');
}

/** What could not be read in one version, and was not unreadable in the other. */
function newGaps(before: Side, after: Side): Change[] {
  const [was, is] = [before.surface.gaps, after.surface.gaps];
  const gaps = [...only(was, is).map(({ location: _old, ...gap }): Problem => gap), ...only(is, was)];
  return foldedBy(
    gaps.map(({ message, entry = '.', path = entry, location }) => [
      `${entry} ${path}`,
      risky(entry, 'not-compared', message, { path, ...location }),
    ]),
  );
}

function only(own: Problem[], other: Problem[]): Problem[] {
  return own.filter((gap) => !other.some(({ message }) => message === gap.message));
}
