// The targets of `imports` and `typesVersions` that lead to no file.
import { posix } from 'node:path';
import { exportsMap } from '@glassbox/core/base';
import { isRecord, keyFor, unescapeUrl } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import { branchesOf } from './branches.js';
import { isLeftOut, type KeyPath, type Locate } from './manifest-file.js';
import type { BrokenImport, MissingTarget } from './model.js';
import { filesMatching, findFile, isSourceOnly } from './resolve.js';
import { writePath } from './targets.js';

const UNUSED = 'No published code was seen to import it.';
const OLD_RESOLUTION = 'Only "moduleResolution": "node10" looks there.';

/** A target of `imports` that published code asks for is among `broken` already. */
export function findMissingMappings(
  pkg: PublishedPackage,
  broken: readonly BrokenImport[],
  locate: Locate,
): MissingTarget[] {
  const files = new Set(pkg.files);
  const missing = (path: KeyPath, target: string, spared?: string): MissingTarget => ({
    field: writePath(path),
    target,
    location: locate(path),
    leftOut: isLeftOut(pkg, target),
    spared,
  });
  const reported = new Set(broken.flatMap((found) => (found.cause === 'no-file' ? found.file : [])));
  const ofImports = entriesOf(pkg.manifest['imports']).flatMap(([key, value]) =>
    branchesOf(value).flatMap(({ path, target, conditions, reachable }) => {
      if (!reachable || !target.startsWith('./') || conditions.some((one) => isSourceOnly(one, target))) return [];
      const file = posix.join(unescapeUrl(target));
      const known = [files, reported].some((among) => filesMatching(file, among).length > 0);
      return known ? [] : [missing(['imports', key, ...path], target, UNUSED)];
    }),
  );

  const { exports, main, types = pkg.manifest.typings } = pkg.manifest;
  const root = posix.join([types, main].find((path) => typeof path === 'string' && path !== '') ?? 'index');
  const exists = (target: string): boolean =>
    target.includes('*')
      ? [target, `${target}.d.ts`, `${target}/index.d.ts`].some((pattern) => filesMatching(pattern, files).length > 0)
      : findFile(target, files, 'types') !== undefined;
  const ofVersions = entriesOf(pkg.manifest['typesVersions']).flatMap(([range, paths]) =>
    entriesOf(paths).flatMap(([key, value]) => {
      // The compiler tries the targets of a key in turn.
      const targets = Array.isArray(value) ? value.filter((target) => typeof target === 'string') : [];
      const path = ['typesVersions', range, key, 0];
      if (targets[0] === undefined) return [];
      const offered = exports == null || key.includes('*') || keyFor(exportsMap(exports), `./${key}`) !== undefined;
      if (!targets.some((target) => exists(posix.join(target))))
        return [
          {
            ...missing(path, targets[0], offered ? undefined : OLD_RESOLUTION),
            ...(!key.includes('*') && { entry: key === '.' ? key : `./${key}` }),
          },
        ];
      if (typeof types !== 'string' || keyFor(paths as object, root) !== key) return [];
      const [prefix = '', suffix = ''] = key.split('*');
      const filled = targets.map((one) =>
        one.replace('*', () => root.slice(prefix.length, root.length - suffix.length)),
      );
      if (filled.some((target) => exists(posix.join(target)))) return [];
      return [missing(path, filled[0] ?? '', exports == null ? undefined : OLD_RESOLUTION)];
    }),
  );
  return [...ofImports, ...ofVersions];
}

function entriesOf(value: unknown): [string, unknown][] {
  return Object.entries(isRecord(value) ? value : {});
}
