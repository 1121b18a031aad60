// Where one import leads, among the files of the tarball.
import { join, posix } from 'node:path';
import { exportsMap } from '@glassbox/core/base';
import { resolveExport, resolveImport } from '@glassbox/core/base';
import { isRecord, keyFor, NODE_CONDITIONS, readText, unescapeUrl } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import { branchesOf, consumerOf, isForTypes } from './branches.js';
import { isLeftOut } from './manifest-file.js';
import type { BrokenImport } from './model.js';
import { filesMatching, findFile, isDeclared, isHostModule, isPublicCondition, isRelative } from './resolve.js';
import { isSourceOnly, lists, packageNameOf, variantsOf } from './resolve.js';
import type { Import } from './scan.js';
import { formatOf, type Scopes } from './scopes.js';

/** A file as one kind of consumer loads it. */
export interface Visit {
  file: string;
  /** `node`, or what a bundler sets. Bundlers complete extensions in ES modules, and Node does not. */
  condition: string;
  avoidable: boolean;
}

type Cause<T = BrokenImport> = T extends unknown ? Omit<T, 'specifier' | 'location'> : never;

/** A file of the package's own, or a reason to fail. Where another package or the host supplies it, there is neither. */
export type Resolution = Visit | Cause;

/** An install script builds native addons. */
const BUILT = /\.node$|(?:^|\/)(?:build\/(?:Release|Debug)|prebuilds)\//;

export function resolver(pkg: PublishedPackage, scopeOf: Scopes): (request: Import, from: Visit) => Resolution[] {
  const { manifest } = pkg;
  const files = new Set(pkg.files);
  const replacedBy = (field: string): Set<string> => {
    const keys = Object.keys(isRecord(manifest[field]) ? manifest[field] : {});
    return new Set(keys.map((key) => findFile(posix.join(key), files, 'code') ?? key));
  };
  const [inBrowser, inNative] = [replacedBy('browser'), replacedBy('react-native')];
  const isReplaced = (name: string, { condition }: Visit): boolean =>
    (condition !== 'node' && inBrowser.has(name)) || (condition === 'react-native' && inNative.has(name));

  const isPackedAbove = (dir: string, name: string): boolean =>
    files.has(posix.join(dir, 'node_modules', name, 'package.json')) ||
    (dir !== '.' && isPackedAbove(posix.dirname(dir), name));

  const absent = (path: string, { avoidable }: Visit): Cause => {
    const file = [path, `${path}.js`].find((candidate) => isLeftOut(pkg, candidate));
    return { cause: 'no-file', file: file ?? path, leftOut: file !== undefined, avoidable };
  };

  const toFile = (path: string, from: Visit): Resolution[] => {
    const folder = path.replace(/\/$/, '');
    const main = files.has(posix.join(folder, 'package.json')) ? scopeOf(folder).manifest.main : undefined;
    const found =
      findFile(path, files, 'code') ?? (main ? findFile(posix.join(folder, main), files, 'code') : undefined);
    // React Native's bundler prefers a platform's own file, and Node knows none.
    const variants = variantsOf(path, files).map((file) => ({ ...from, file, condition: 'react-native' }));
    if (found !== undefined) {
      const chosen = variants.some(({ file }) => file === found);
      return chosen ? variants : [{ ...from, file: found }, ...(from.condition === 'node' ? [] : variants)];
    }
    if (variants.length > 0 || BUILT.test(path)) return variants;
    // Sources import their types without saying so, and `listFiles` leaves bundled packages out.
    if (!/\.[cm]?js$/.test(from.file) && findFile(path, files, 'types')) return [];
    if (/(?:^|\/)node_modules\//.test(path) && readText(join(pkg.dir, path)) !== undefined) return [];
    return [absent(path, from)];
  };

  const toRelative = ({ specifier, mode, computed }: Import, from: Visit): Resolution[] => {
    const dir = posix.dirname(from.file);
    const path = posix.join(dir, mode === 'import' ? unescapeUrl(specifier) : specifier.replace(/\?.*/, ''));
    if (computed) {
      // Only a whole folder that is absent shows that every such import fails.
      const folder = path.replace(/[^/]*$/, '');
      if (/^(?:\.|$)|node_modules/.test(folder) || BUILT.test(folder)) return [];
      if (pkg.files.some((file) => file.startsWith(folder))) return [];
      return [absent(folder, { ...from, avoidable: from.avoidable || !isLeftOut(pkg, folder) })];
    }
    const strict = mode === 'import' && from.condition === 'node' && /\.m?js$/.test(from.file);
    return toFile(path, from).flatMap((found): Resolution[] => {
      if ('cause' in found) return [found];
      if (from.condition === 'browser' && isReplaced(found.file, from)) return [];
      if (found.file === path || found.condition !== 'node' || !strict || formatOf(from.file, scopeOf) !== 'esm')
        return [found];
      const complete = posix.relative(dir, found.file).replace(/^(?!\.\.\/)/, './');
      return [found, { cause: 'no-extension', complete, avoidable: from.avoidable }];
    });
  };

  /** Every branch counts: whoever loads the importing file may set any condition. */
  const toMapped = (request: Import, from: Visit): Resolution[] => {
    const { specifier, mode, computed } = request;
    const scope = scopeOf(posix.dirname(from.file));
    const imports = isRecord(scope.manifest['imports']) ? scope.manifest['imports'] : {};
    const keys = computed
      ? Object.keys(imports).filter((key) => key.startsWith(specifier) || keyFor(imports, `${specifier}*`) === key)
      : [keyFor(imports, specifier) ?? []].flat();
    const ways = keys.flatMap((key) =>
      branchesOf(imports[key]).flatMap((branch) => {
        const { conditions, target: written } = branch;
        if (isForTypes(branch) || conditions.some((condition) => isSourceOnly(condition, written))) return [];
        if (conditions.includes(mode === 'import' ? 'require' : 'import')) return [];
        const name = computed ? key : specifier;
        const target = resolveImport(imports, name, [mode, ...conditions]);
        if (target === undefined || target !== resolveImport({ [key]: written }, name, [])) return [];
        if (from.condition !== 'node' && conditions.includes('node')) return [];
        const consumer = consumerOf(branch, imports[key], mode);
        const condition = consumer === 'node' ? from.condition : consumer;
        return [
          { target, as: { ...from, condition, avoidable: from.avoidable || !conditions.every(isPublicCondition) } },
        ];
      }),
    );
    if (ways.length === 0) {
      // A condition of the author's may be the only one, and a start may be too short to tell.
      const served = computed || keys.some((key) => branchesOf(imports[key]).some((branch) => branch.reachable));
      return served ? [] : [{ cause: 'no-mapping', field: 'imports', avoidable: from.avoidable }];
    }
    return ways.flatMap(({ target, as }): Resolution[] => {
      if (!isRelative(target)) return computed ? [] : toPackage({ ...request, specifier: target }, as);
      const path = posix.join(scope.dir, target);
      if (!computed) return toFile(path, as);
      const matches = filesMatching(path, files);
      return matches.length === 0 ? [absent(path, as)] : matches.map((file) => ({ ...as, file, avoidable: true }));
    });
  };

  const toPackage = ({ specifier, mode }: Import, from: Visit): Resolution[] => {
    const { avoidable } = from;
    if (specifier.startsWith('/')) return [{ cause: 'no-file', file: specifier, leftOut: false, avoidable }];
    const name = packageNameOf(specifier);
    if (isHostModule(specifier) || isDeclared(manifest, name) || isReplaced(specifier, from)) return [];
    // A component's compiler makes it import its framework anyway.
    if (isPackedAbove(posix.dirname(from.file), name) || from.file.endsWith(`.${name}`)) return [];
    if (name !== manifest.name)
      return [{ cause: 'no-package', name, dev: lists(manifest, 'devDependencies', name), avoidable }];
    const subpath = `.${specifier.slice(name.length)}`;
    if (!manifest.exports) return toFile(posix.join(subpath), from);
    const conditions = [mode, ...(from.condition === 'node' ? NODE_CONDITIONS : [from.condition])];
    const target = resolveExport(exportsMap(manifest.exports), subpath, conditions);
    return target === undefined ? [{ cause: 'no-mapping', field: 'exports', avoidable }] : toFile(target, from);
  };

  return (request, from) => {
    if (isRelative(request.specifier)) return toRelative(request, from);
    if (request.specifier.startsWith('#')) return toMapped(request, from);
    return request.computed ? [] : toPackage(request, from);
  };
}
