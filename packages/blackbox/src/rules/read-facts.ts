// The facts about a tarball that need no code to run.
import type { Surface } from '@glassbox/core';
import type { Problem } from '@glassbox/core/base';
import { messageOf } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../target/published.js';
import { audienceOf, type Audience } from './facts/audience.js';
import { followCode } from './facts/code-graph.js';
import { checkDeclarations } from './facts/declarations.js';
import { manifestLocator } from './facts/manifest-file.js';
import { findMissingMappings } from './facts/mapped-targets.js';
import type { BrokenImport, Compile, Dependency, PackageFacts } from './facts/model.js';
import { findMissingAssets, findPeersInTypes } from './facts/needed-later.js';
import { localProtocol } from './facts/protocols.js';
import { lintManifest } from './facts/publint.js';
import { scopesOf } from './facts/scopes.js';
import { withSpared } from './facts/spared.js';
import { findMissingTargets, listDependencies } from './facts/targets.js';
import { findTestableUses } from './facts/testable.js';
import { findUntyped } from './facts/untyped.js';
import { findContradictions, findFallbacks, findUnserved } from './formats/offers.js';
import { comparePairs } from './formats/pairs.js';
import { listProxies, listWays } from './formats/ways.js';

export interface StaticFacts {
  facts: Omit<PackageFacts, 'failedLoads' | 'loadedValues'>;
  gaps: Problem[];
  audience: Audience;
  /** The surface has every name that the declarations export. */
  complete: boolean;
}

/** Everything that needs the compiler is done before the first `await`, so that it shares the caller's. */
export async function readFacts(pkg: PublishedPackage, surface: Surface, compile: Compile): Promise<StaticFacts> {
  const { entries } = surface;
  const [locate, scopeOf] = [manifestLocator(pkg), scopesOf(pkg)];
  const dependencies = listDependencies(pkg, locate);
  const graph = followCode(pkg, entries, scopeOf);
  const audience = audienceOf(pkg, surface, graph);
  const proxies = listProxies(pkg, scopeOf);
  const declarations = checkDeclarations(
    pkg,
    surface,
    audience,
    proxies.flatMap(({ types }) => types ?? []),
    compile,
  );
  const brokenImports = withSpared([...graph.broken, ...declarations.broken], pkg, {
    entries,
    graph,
    audience,
  }).toSorted((a, b) => mildness(a) - mildness(b));
  const missingTargets = [...findMissingTargets(pkg, locate), ...findMissingMappings(pkg, brokenImports, locate)];
  const untyped = findUntyped(
    pkg,
    surface,
    missingTargets.filter(({ spared }) => !spared),
    locate,
  );
  const ways = listWays(pkg, surface, proxies, scopeOf);
  const formatFaults = [
    ...findContradictions(pkg, graph, audience, scopeOf),
    ...comparePairs(pkg, ways, graph, scopeOf, compile),
    ...findUnserved(pkg, { entries, ways, proxies }, scopeOf, locate),
    ...findFallbacks(pkg, entries, locate),
  ];
  const gaps: Problem[] = [
    ...pkg.gaps.filter((gap) => !isLocalRange(gap, dependencies)).map((message) => ({ message })),
    ...surface.gaps.filter(({ location }) => !declarations.unresolved.has(`${location?.file}:${location?.line}`)),
    ...graph.gaps,
    ...declarations.gaps,
    ...untyped.gaps,
  ];
  const manifestErrors = await lintManifest(pkg, { entries, bundlers: audience.bundlers }, locate).catch(
    (error: unknown) => {
      gaps.push({
        location: { file: 'package.json' },
        message: `publint could not read package.json: ${messageOf(error)}`,
      });
      return [];
    },
  );
  const facts = {
    missingTargets,
    dependencies,
    manifestErrors,
    brokenImports,
    missingAssets: findMissingAssets(pkg, graph),
    peersInTypes: findPeersInTypes(pkg, entries),
    formatFaults,
    untypedEntries: untyped.untyped,
    declarationErrors: declarations.errors,
    testableUses: findTestableUses(pkg),
  };
  return { facts, gaps, audience, complete: !declarations.incomplete };
}

/** A finding stands at the first import of its cause, and takes its severity from it. */
function mildness({ avoidable, spared }: BrokenImport): number {
  return Number(avoidable || spared !== undefined);
}

/** That a `workspace:` or `file:` dependency could not be installed only repeats the finding about its range. */
function isLocalRange(gap: string, dependencies: readonly Dependency[]): boolean {
  return dependencies.some(
    ({ field, name, range }) =>
      gap.startsWith(`${name},`) && (localProtocol(range) ?? (field === 'dependencies' && range.startsWith('file:'))),
  );
}
