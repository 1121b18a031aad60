// The files that package.json names, and the packages that it asks for.
import { posix } from 'node:path';
import { exportsMap, type Manifest } from '@glassbox/core/base';
import { isRecord, unescapeUrl } from '@glassbox/core/plumbing';
import { redirects } from '../../target/pack/types-versions.js';
import type { PublishedPackage } from '../../target/published.js';
import { aliasOf } from '../../workspace/workspace.js';
import { branchesOf } from './branches.js';
import { isLeftOut, type KeyPath, type Locate } from './manifest-file.js';
import type { Dependency, MissingTarget } from './model.js';
import { filesMatching, findFile, isSourceOnly } from './resolve.js';

/** A string in package.json that names a file. */
export interface Target {
  path: KeyPath;
  value: string;
}

const FILE_FIELDS = ['exports', 'main', 'types', 'typings', 'bin', 'module', 'browser', 'unpkg', 'jsdelivr'];
/** Read by the tools of one ecosystem, which prefer `exports` where there is one. */
const FRONT_END_FIELDS = ['react-native', 'svelte', 'style'];

export function listTargets(manifest: Manifest): Target[] {
  const below = (value: unknown, path: KeyPath): Target[] => {
    if (typeof value === 'string') return value === '' ? [] : [{ path, value }];
    if (Array.isArray(value)) return value.flatMap((item, index) => below(item, [...path, index]));
    return isRecord(value) ? Object.entries(value).flatMap(([key, inner]) => below(inner, [...path, key])) : [];
  };
  return [...FILE_FIELDS, ...FRONT_END_FIELDS]
    .flatMap((field) => below(manifest[field], [field]))
    .filter(({ path: [field, key], value }) => {
      // Any other target of `exports` is an invalid manifest; in a `browser` map it names a package.
      if (field === 'exports') return value.startsWith('./');
      return key === undefined || field === 'bin' || (field === 'browser' && value.startsWith('.'));
    });
}

/** The files of the tarball that a target stands for. */
export function filesOf({ path: [field], value }: Target, manifest: Manifest, files: ReadonlySet<string>): string[] {
  const file = posix.join('.', field === 'exports' ? unescapeUrl(value) : value);
  if (field === 'exports' && /\*|\/$/.test(file))
    return filesMatching(file.replace(/\/$/, '/*').replace(/^\.\//, ''), files);
  if (field === 'exports' || field === 'bin') return files.has(file) ? [file] : [];
  const found =
    field === 'types' || field === 'typings'
      ? [file, ...redirects(manifest, file)].map((candidate) => findFile(candidate, files, 'types'))
      : [findFile(file, files, 'code')];
  return found.filter((candidate) => candidate !== undefined);
}

export function findMissingTargets(pkg: PublishedPackage, locate: Locate): MissingTarget[] {
  const files = new Set(pkg.files);
  return (
    listTargets(pkg.manifest)
      .filter((target) => filesOf(target, pkg.manifest, files).length === 0)
      // A `browser` map may replace files that are not published either.
      .filter(
        ({ path: [field, key] }) =>
          field !== 'browser' || !String(key).startsWith('.') || findFile(posix.join(String(key)), files, 'code'),
      )
      .filter(({ path, value }) => path[0] !== 'exports' || !conditionsOn(path).some((key) => isSourceOnly(key, value)))
      .map(({ path, value }) => ({
        field: writePath(path),
        target: value,
        ...(path[0] === 'exports' ? { entry: String(path[1]).startsWith('.') ? String(path[1]) : '.' } : {}),
        location: locate(path),
        leftOut: isLeftOut(pkg, value),
        folder: pkg.files.some((file) => file.startsWith(`${posix.join(value)}/`)),
        spared: whoIsSpared(path, pkg.manifest),
      }))
  );
}

function whoIsSpared([field, ...keys]: KeyPath, { exports }: Manifest): string | undefined {
  if (exports == null) return undefined;
  if (FRONT_END_FIELDS.includes(String(field))) return 'Tools that read "exports" do not look there.';
  if (field !== 'exports') return undefined;
  const [subpath, ...rest] = String(keys[0]).startsWith('.') ? keys : ['.', ...keys];
  const branch = branchesOf(exportsMap(exports)[String(subpath)]).find(({ path }) => path.join() === rest.join());
  // Node takes the first valid item of a fallback array, whether or not its file exists.
  const fallback = branch?.reachable === false && rest.some((key) => typeof key === 'number');
  return fallback ? 'Node never gets to this item of the array.' : undefined;
}

function conditionsOn(path: KeyPath): string[] {
  return path.slice(1).filter((key): key is string => typeof key === 'string' && !key.startsWith('.'));
}

/** `exports["./a"].types`. */
export function writePath([field, ...keys]: KeyPath): string {
  const written = keys.map((key) => (/^[a-z]\w*$/i.test(String(key)) ? `.${key}` : `[${JSON.stringify(key)}]`));
  return `${field}${written.join('')}`;
}

/** What a consumer's package manager reads. It ignores the devDependencies of a dependency. */
export function listDependencies({ manifest, siblings = [] }: PublishedPackage, locate: Locate): Dependency[] {
  const unpublished = new Set(
    manifest.private ? [] : siblings.filter((sibling) => sibling.private).map(({ name }) => name),
  );
  return ['dependencies', 'peerDependencies', 'optionalDependencies'].flatMap((field) =>
    Object.entries(isRecord(manifest[field]) ? manifest[field] : {}).map(([name, range]) => ({
      field,
      name,
      range: String(range),
      location: locate([field, name]),
      optional:
        field === 'optionalDependencies' ||
        (field === 'peerDependencies' && manifest.peerDependenciesMeta?.[name]?.optional === true),
      unpublished: unpublished.has(aliasOf(String(range))?.name ?? name),
    })),
  );
}
