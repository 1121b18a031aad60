// Follows the published code from its entry points and bins. A file that nothing reaches can harm no consumer.
import { join } from 'node:path';
import type { Entry } from '@glassbox/core';
import { exportsMap, type Location, type Problem } from '@glassbox/core/base';
import { isDeclarationFile, readText } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import { isBundlerAsset, referencesOfStylesheet, scriptsOf } from './assets.js';
import { branchesOf, consumerOf, isForTypes } from './branches.js';
import { positionAt } from './manifest-file.js';
import type { BrokenImport } from './model.js';
import { contradictionIn, type Contradiction } from './module-syntax.js';
import { filesNamedIn, type NamedFile } from './named-files.js';
import { resolver, type Visit } from './resolve-request.js';
import { isPublicCondition, isSourceOnly, variantsOf } from './resolve.js';
import { importsIn, isScannable, type Import } from './scan.js';
import { formatOf, type Format, type Scopes } from './scopes.js';
import { parseCode } from './syntax.js';
import { filesOf, listTargets } from './targets.js';
import { isTestableImport } from './testable.js';

/** What one file holds. */
interface Contents {
  requests: Import[];
  named: NamedFile[];
  /** It has `import`, `export` or `import.meta`. */
  esSyntax?: boolean | undefined;
  contradiction?: Contradiction | undefined;
  error?: string | undefined;
  locate(this: void, offset: number): Required<Location>;
}

/** A file that consumers get to. */
export interface ReachedFile extends Contents {
  /** Only behind a condition, or through a catch-all wildcard. */
  avoidable: boolean;
  /** How Node gets to it, if it does: surely or not, and from which entry point. */
  onNode?: { avoidable: boolean; entry: Entry | undefined };
  /** The package's own files that it imports. */
  leadsTo: Set<string>;
}

export interface CodeGraph {
  files: Map<string, ReachedFile>;
  broken: BrokenImport[];
  gaps: Problem[];
  /** Code imports a stylesheet, a component, an image, or a file that exists only for some platforms. */
  importsAssets: boolean;
}

type Root = Visit & { entry?: Entry | undefined };

/** The fields whose files are loaded, with the condition that stands for their consumers. */
const FIELDS = new Map([
  ['bin', 'node'],
  ...['module', 'browser', 'react-native', 'svelte', 'style'].map((field): [string, string] => [field, field]),
]);

/** The entry points that exist only because a wildcard such as `"./*": "./*"` exposes files as they lie. */
export function incidentalAmong(entries: readonly Entry[]): Set<Entry> {
  // A catch-all may come in several spellings, with and without the extension.
  const catchAll = entries.filter(({ pattern }) => pattern?.startsWith('./*'));
  const exposed = new Set(catchAll.filter(asItLies).map(({ runtime }) => runtime));
  return new Set([
    ...catchAll.filter(({ runtime }) => exposed.has(runtime)),
    ...entries.filter((entry) => entry.pattern?.endsWith('*') && asItLies(entry)),
  ]);
}

function asItLies({ entry, runtime }: Entry): boolean {
  return `./${runtime}` === entry;
}

export function followCode(pkg: PublishedPackage, entries: readonly Entry[], scopeOf: Scopes): CodeGraph {
  const resolve = resolver(pkg, scopeOf);
  const graph: CodeGraph = { files: new Map(), broken: [], gaps: [], importsAssets: false };
  const [seen, reported] = [new Set<string>(), new Set<string>()];
  const roots = rootsOf(pkg, entries);
  // What every consumer gets to is walked first, so that an import is avoidable only if every way to it is.
  const [certain, avoidable] = [roots.filter((root) => !root.avoidable), roots.filter((root) => root.avoidable)];
  for (const queue of [certain, avoidable]) {
    for (const visit of queue) {
      const { file, condition, entry } = visit;
      if (seen.has(`${condition} ${file}`)) continue;
      seen.add(`${condition} ${file}`);
      let reached = graph.files.get(file);
      if (!reached) {
        const contents = readContents(pkg.dir, file, formatOf(file, scopeOf));
        graph.files.set(file, (reached = { ...contents, avoidable: visit.avoidable, leadsTo: new Set() }));
        if (reached.error)
          graph.gaps.push({ location: { file }, message: `The imports of ${file} were not checked: ${reached.error}` });
      }
      if (condition === 'node') reached.onNode = { avoidable: visit.avoidable, entry };
      for (const request of reached.requests) {
        const { specifier, offset, guard } = request;
        if (request.typeOnly || guard === 'caught' || isTestableImport(specifier, pkg)) continue;
        graph.importsAssets ||= !visit.avoidable && isScannable(file) && isBundlerAsset(specifier.replace(/\?.*/, ''));
        for (const resolved of resolve(request, visit)) {
          if (!('cause' in resolved)) {
            graph.importsAssets ||=
              condition === 'node' &&
              /\.(?:ios|android|native|web)\.\w+$/.test(resolved.file) &&
              resolved.condition !== 'node';
            reached.leadsTo.add(resolved.file);
            (resolved.avoidable ? avoidable : certain).push({ ...resolved, entry });
            continue;
          }
          const key = `${file} ${offset} ${resolved.cause === 'no-file' ? resolved.file : ''}`;
          if (reported.has(key)) continue;
          reported.add(key);
          // Behind a test, a package that the author never installed is a courtesy to those who have it. In sources,
          // the import may be one of types, which the compiler removes.
          const courtesy =
            resolved.cause === 'no-package' &&
            ((guard === 'conditional' && !resolved.dev) || /\.[cm]?tsx?$/.test(file));
          graph.broken.push({
            ...resolved,
            specifier: request.computed ? `${specifier}…` : specifier,
            location: reached.locate(offset),
            avoidable: resolved.avoidable || courtesy,
          });
        }
      }
    }
  }
  return graph;
}

function readContents(dir: string, file: string, format: Format): Contents {
  const none = { requests: [], named: [] };
  const readable = !isDeclarationFile(file) && (!isBundlerAsset(file) || /\.(?:css|svelte|vue|astro)$/.test(file));
  const text = (readable && readText(join(dir, file))) || '';
  const locate: Contents['locate'] = (offset) => ({ file, ...positionAt(text, offset) });
  if (file.endsWith('.css')) return { ...none, requests: referencesOfStylesheet(text), locate };
  const own = isScannable(file) || /^#!.*\bnode\b/.test(text) ? parseCode(file, text) : undefined;
  const scripts = own ? [own] : scriptsOf(file, text);
  const scans = scripts.map(importsIn);
  const error = scans.find((scan) => scan.error !== undefined)?.error;
  return {
    requests: scans.flatMap(({ imports, computed }) => [...imports, ...computed]),
    named: scripts.flatMap(filesNamedIn),
    esSyntax: own?.parsed.module.hasModuleSyntax,
    contradiction: own && !error && /\.[cm]?js$/.test(file) ? contradictionIn(own, format) : undefined,
    error,
    locate,
  };
}

function rootsOf({ manifest, files }: PublishedPackage, entries: readonly Entry[]): Root[] {
  const present = new Set(files);
  const incidental = incidentalAmong(entries);
  const ofEntries = entries.flatMap((entry): Root[] => {
    const { runtime, condition = 'node' } = entry;
    if (runtime === undefined || isSourceOnly(condition, runtime)) return [];
    if (!present.has(runtime))
      return variantsOf(runtime, present).map((file): Root => ({ file, condition: 'react-native', avoidable: false }));
    return [{ file: runtime, condition, avoidable: incidental.has(entry), entry }];
  });
  // What takes several conditions at once, what `module-sync` hides from a recent Node, and what is not code.
  const ofBranches = Object.entries(exportsMap(manifest.exports ?? {})).flatMap(([subpath, value]) =>
    branchesOf(value).flatMap((branch) => {
      const { target, conditions, reachable } = branch;
      if (!reachable || isForTypes(branch) || conditions.some((key) => isSourceOnly(key, target))) return [];
      // A wildcard that swallows the extension exposes whatever lies there.
      if (!target.startsWith('./') || /[*/]$/.test(target)) return [];
      const condition = consumerOf(branch, value);
      const avoidable = subpath.includes('*') || !conditions.every(isPublicCondition);
      return filesOf({ path: ['exports'], value: target }, manifest, present)
        .filter((file) => !subpath.includes('*') || isBundlerAsset(file))
        .map((file) => ({ file, condition, avoidable }));
    }),
  );
  const ofFields = listTargets(manifest).flatMap((target) => {
    const condition = FIELDS.get(String(target.path[0]));
    if (condition === undefined) return [];
    return filesOf(target, manifest, present).map((file) => ({ file, condition, avoidable: false }));
  });
  return [...ofEntries, ...ofBranches, ...ofFields];
}
