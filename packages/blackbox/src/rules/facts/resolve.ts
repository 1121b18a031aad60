// Resolution against the tarball's list of files. Asking the disk would forgive a wrong letter case on macOS and
// Windows, and cannot say which file is missing.
import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import type { Manifest } from '@glassbox/core/base';
import { escapeRegExp, isRecord } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';

const CODE_ENDINGS = ['.js', '.json', '.node', '.mjs', '.cjs', '.jsx', '.ts', '.tsx'];
const PLATFORM_ENDINGS = ['native', 'ios', 'android', 'web', 'windows', 'macos'].flatMap((platform) =>
  ['js', 'jsx', 'ts', 'tsx'].map((extension) => `.${platform}.${extension}`),
);
const DENSITIES = ['@1x', '@1.5x', '@2x', '@3x', '@4x', '.ios', '.android', '.native'];
const TYPE_ENDINGS = ['.d.ts', '.ts', '.tsx'];

/** The file that a path means to `require` and bundlers, or to the compiler: they add extensions and `/index`. */
export function findFile(path: string, files: ReadonlySet<string>, wanted: 'code' | 'types'): string | undefined {
  const base = path.replace(/\/$/, '');
  if (files.has(base)) return base;
  const endings = wanted === 'code' ? [...CODE_ENDINGS, ...PLATFORM_ENDINGS] : TYPE_ENDINGS;
  const compiledFrom = (wanted === 'code' ? ['.$1ts', '.tsx'] : ['.d.$1ts', '.$1ts', '.tsx']).map((ending) =>
    base.replace(/\.([cm]?)jsx?$/, ending),
  );
  const among = (candidates: string[]): string | undefined => candidates.find((candidate) => files.has(candidate));
  const index = posix.join(base, 'index');
  return (
    among(compiledFrom) ??
    among(endings.map((ending) => base + ending)) ??
    among(endings.map((ending) => index + ending))
  );
}

/** The files that React Native's bundler takes a path for on one platform or at one density: `a.ios.js`, `a@2x.png`. */
export function variantsOf(path: string, files: ReadonlySet<string>): string[] {
  if (/\.[cm]?js$/.test(path)) return [];
  const base = path.replace(/\/$/, '');
  return [
    ...PLATFORM_ENDINGS.flatMap((ending) => [base + ending, `${base}/index${ending}`]),
    ...DENSITIES.map((density) => base.replace(/(?=\.\w+$)|$/, density)),
  ].filter((candidate) => files.has(candidate));
}

/** The files that a path stands for, where each `*` may be anything. */
export function filesMatching(pattern: string, files: ReadonlySet<string>): string[] {
  const shape = new RegExp(`^${pattern.split('*').map(escapeRegExp).join('.+')}$`);
  return [...files].filter((candidate) => shape.test(candidate));
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** `@scope/name` or `name`. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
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

export function hasInstallScript({ scripts }: Manifest): boolean {
  return ['preinstall', 'install', 'postinstall'].some((key) => scripts?.[key]);
}

/** Whether a dependency was installed with the package, or is bundled in it. */
export function isInstalled({ dir, consumerDir }: PublishedPackage, name: string): boolean {
  return [dir, consumerDir].some((folder) => existsSync(join(folder, 'node_modules', name, 'package.json')));
}

const PUBLIC_CONDITION =
  /^(?:types.*|import|require|default|node.*|module.*|browser|development|production|deno|bun|worker.*|edge-light|electron|react-.*|svelte|solid|style|sass|webpack|es20\d\d|esm\d*)$/;

/** Whether some well-known runtime, bundler or compiler sets a condition. */
export function isPublicCondition(condition: string): boolean {
  return PUBLIC_CONDITION.test(condition);
}

/** A condition of the author's own that leads to sources, such as `"source": "./src/index.ts"`, which no consumer sets. */
export function isSourceOnly(condition: string, target: string): boolean {
  return !PUBLIC_CONDITION.test(condition) && (/source|src|dev/.test(condition) || /(?<!\.d)\.[cm]?tsx?$/.test(target));
}
