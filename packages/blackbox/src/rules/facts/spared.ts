// The broken imports that the package's own consumers get past.
import type { Entry } from '@glassbox/core';
import type { PublishedPackage } from '../../target/published.js';
import { FRAMEWORK, type Audience } from './audience.js';
import type { CodeGraph } from './code-graph.js';
import type { BrokenImport } from './model.js';
import { lists } from './resolve.js';
import { reachedFrom } from './type-graph.js';

export function withSpared(
  broken: readonly BrokenImport[],
  pkg: PublishedPackage,
  { entries, graph, audience }: { entries: readonly Entry[]; graph: CodeGraph; audience: Audience },
): BrokenImport[] {
  /** The code and the declarations that some entry points load. */
  const loadedBy = (some: readonly Entry[]): Set<string> => {
    const code = new Set(some.flatMap(({ runtime }) => runtime ?? []));
    for (const file of code) for (const next of graph.files.get(file)?.leadsTo ?? []) code.add(next);
    return new Set([
      ...code,
      ...reachedFrom(
        pkg,
        some.flatMap(({ types }) => types ?? []),
      ),
    ]);
  };
  const adapters = new Map<string, (file: string) => boolean>();
  /** Whether only subpaths such as `./react` lead to a file that imports `react`. */
  const isAdapter = (name: string, file: string): boolean => {
    if (!adapters.has(name)) {
      const named = entries.filter(({ entry }) => `${entry.replace(/\.[cm]?js$/, '')}/`.includes(`/${name}/`));
      const inside = loadedBy(named);
      const outside = inside.size === 0 ? inside : loadedBy(entries.filter((entry) => !named.includes(entry)));
      adapters.set(name, (path) => inside.has(path) && !outside.has(path));
    }
    return adapters.get(name)?.(file) ?? false;
  };
  return broken.map((found) => {
    if (found.cause === 'no-extension' && audience.bundlers)
      return { ...found, spared: 'The package is for bundlers, and most of them do.' };
    if (found.cause !== 'no-package' || found.avoidable) return found;
    const has = isAdapter(found.name, found.location.file) || isBuiltOn(pkg, found.name);
    return has ? { ...found, spared: 'Whoever uses this has it, but a strict package manager hides it.' } : found;
  });
}

/** Whether every project that can use the package has another: the framework that it is named after, or a part of that. */
function isBuiltOn({ name: own, manifest }: PublishedPackage, name: string): boolean {
  const isPeer = (peer: string): boolean => lists(manifest, 'peerDependencies', peer);
  // React Native's preset compiles every file to import these helpers.
  if (name === '@babel/runtime') return isPeer('react-native');
  if (name === 'expo-modules-core') return isPeer('expo');
  if (name === '@angular/platform-browser' || name === '@angular/common') return isPeer('@angular/core');
  return FRAMEWORK.test(name) && new RegExp(`(?:^|[@/-])${name}\\d?(?:$|[/-])`).test(own);
}
