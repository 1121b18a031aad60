// Names that the declarations take from the global types of a peer, which every consumer has and this check may not.
import { join } from 'node:path';
import type { CompileError } from '@glassbox/core';
import { existsSync } from 'node:fs';
import intersects from 'semver/ranges/intersects.js';
import validRange from 'semver/ranges/valid.js';
import type { PublishedPackage } from '../../target/published.js';
import { dependenciesIn, peekManifest, typesPackageOf } from '../../workspace/workspace.js';
import { isInstalled } from './resolve.js';

const NAMESPACE = new Set([2503, 2833]);
/** The compiler's own hints at jQuery's types and a test runner's. */
const HINTED = new Set([2581, 2582, 2592, 2593]);
export const UNKNOWN_GLOBAL: ReadonlySet<number> = new Set([2304, 2552, ...NAMESPACE, ...HINTED]);

/** The peers whose types are installed here, so that the compiler can be asked what they declare. */
export function typedPeers(pkg: PublishedPackage): string[] {
  return dependenciesIn(pkg.manifest, 'peerDependencies')
    .map(([name]) => name)
    .filter((name) => isInstalled(pkg, typesPackageOf(name)) || hasOwnTypes(pkg, name));
}

/** The peer whose types, in a version that is not installed here, may declare the name that an error is about. */
export function peerBehind(pkg: PublishedPackage, { code, message }: CompileError): string | undefined {
  const name = UNKNOWN_GLOBAL.has(code) ? /'([^']+)'/.exec(message)?.[1] : undefined;
  if (name === undefined) return undefined;
  const typed = new Set(typedPeers(pkg));
  return dependenciesIn(pkg.manifest, 'peerDependencies').find(([peer, range]) => {
    const word = peer.replace(/^@types\//, '').replace(/\W|js$/g, '');
    // React's types have two globals, and lost one of them in version 19.
    if (/^react(?:dom|native)?$/.test(word)) {
      const old = word === 'reactnative' || !validRange(range) || intersects(range, '<19.0.0-0');
      return name === 'JSX' ? old : name === 'React' && !typed.has(peer);
    }
    // So did Vue's, in 3.4.
    if (word === 'vue' && name === 'JSX') return !validRange(range) || intersects(range, '<3.4.0-0');
    if (typed.has(peer)) return false;
    const lower = name.toLowerCase();
    return NAMESPACE.has(code) || HINTED.has(code) || lower.includes(word) || word.startsWith(lower);
  })?.[0];
}

function hasOwnTypes({ consumerDir }: PublishedPackage, name: string): boolean {
  const dir = join(consumerDir, 'node_modules', name);
  const { types, typings, exports, main = 'index.js' } = peekManifest(dir);
  return (
    (types ?? typings) !== undefined ||
    /\.d\.[cm]?ts"/.test(JSON.stringify(exports ?? null)) ||
    ['index.d.ts', String(main).replace(/(?:\.js)?$/, '.d.ts')].some((file) => existsSync(join(dir, file)))
  );
}
