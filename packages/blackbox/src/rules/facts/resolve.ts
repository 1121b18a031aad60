// Resolution against the tarball's list of files. Asking the disk would forgive a wrong letter case on macOS and
// Windows, and cannot say which file is missing.
import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { isRecord, type Manifest } from '@glassbox/core/base';
import type { PublishedPackage } from '../../target/published.js';

const CODE_ENDINGS = ['.js', '.json', '.node', '.mjs', '.cjs', '.jsx', '.ts', '.tsx'];
const PLATFORM_ENDINGS = ['.native', '.ios', '.android', '.web'].map((platform) => `${platform}.js`);
const TYPE_ENDINGS = ['.d.ts', '.ts', '.tsx'];

/** The file that a path means to `require` and bundlers, or to the compiler: they add extensions and `/index`. */
export function findFile(path: string, files: ReadonlySet<string>, wanted: 'code' | 'types'): string | undefined {
  const base = path.replace(/\/$/, '');
  const endings = wanted === 'code' ? [...CODE_ENDINGS, ...PLATFORM_ENDINGS] : TYPE_ENDINGS;
  const compiledFrom = (wanted === 'code' ? ['.$1ts', '.tsx'] : ['.d.$1ts', '.$1ts', '.tsx']).map((ending) =>
    base.replace(/\.([cm]?)jsx?$/, ending),
  );
  return [
    base,
    ...compiledFrom,
    ...endings.map((ending) => base + ending),
    ...endings.map((ending) => posix.join(base, `index${ending}`)),
  ].find((candidate) => files.has(candidate));
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** `@scope/name` or `name`. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

/** The DefinitelyTyped package that describes a package. */
export function typesPackageOf(name: string): string {
  return name.startsWith('@types/') ? name : `@types/${name.replace(/^@(.*)\//, '$1__')}`;
}

const HOST_MODULES = new Set(['bun', 'electron', 'vscode', 'atom', 'pnpapi', 'k6', 'meteor']);

/**
 * Whether a runtime or a bundler supplies the module, and no package does: `fs`, `cloudflare:workers`, `bun`, a URL, a
 * webpack loader, or a name that npm would refuse, such as `$app/stores` or `__STATIC_CONTENT_MANIFEST`.
 */
export function isHostModule(specifier: string): boolean {
  return (
    isBuiltin(specifier) || /^[a-z][\w+.-]+:|^[$_]|!/i.test(specifier) || HOST_MODULES.has(packageNameOf(specifier))
  );
}

/** Whether a field of package.json, such as `devDependencies`, names a package. */
export function lists(manifest: Manifest, field: string, name: string): boolean {
  const value = manifest[field];
  return Array.isArray(value) ? value.includes(name) : isRecord(value) && Object.hasOwn(value, name);
}

const DECLARING_FIELDS = [
  'dependencies',
  'peerDependencies',
  'peerDependenciesMeta',
  'optionalDependencies',
  'bundleDependencies',
  'bundledDependencies',
];

/** Whether consumers are given a package, or are told to bring it. */
export function isDeclared(manifest: Manifest, name: string): boolean {
  return DECLARING_FIELDS.some((field) => lists(manifest, field, name));
}

/** Whether a dependency was installed with the package, or is bundled in it. */
export function isInstalled({ dir, consumerDir }: PublishedPackage, name: string): boolean {
  return [dir, consumerDir].some((folder) => existsSync(join(folder, 'node_modules', name, 'package.json')));
}

const PUBLIC_CONDITION =
  /^(?:types.*|import|require|default|node.*|module.*|browser|development|production|deno|bun|worker.*|edge-light|electron|react-.*)$/;

/** A condition of the author's own that leads to sources, such as `"source": "./src/index.ts"`, which no consumer sets. */
export function isSourceOnly(condition: string, target: string): boolean {
  return !PUBLIC_CONDITION.test(condition) && (/source|src|dev/.test(condition) || /(?<!\.d)\.[cm]?tsx?$/.test(target));
}
