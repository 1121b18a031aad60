// Puts each test file into its box, and works out how the black ones are led to the tarball.
import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { readUsage, sharingCompiler, type FileUses } from '@glassbox/core';
import type { Problem } from '@glassbox/core/base';
import { compareText, filesReadBy, listFiles, readText } from '@glassbox/core/plumbing';
import type { PackedPackage } from '../../target/published.js';
import type { Box, TestedApi } from '../result.js';
import type { Survey } from '../runners/runner.js';
import { mapApi } from './api-map.js';
import { findEntries, Layout, type Entry } from './entry-sources.js';
import { Graph, type Edge } from './graph.js';
import type { Redirect } from './redirects.js';
import { isCode } from './references.js';
import { rememberingUsage, type UsageReader } from './remembered-usage.js';
import { readTakings, type Sources } from './takings.js';
import { Territory } from './territory.js';

/** A test file in its box. Paths are absolute. */
export interface SortedFile {
  path: string;
  box: Box;
  why?: string;
  /** Its own, its helpers' and the set-up files'. */
  redirects: Redirect[];
  /** The modules of others that it mocks. Absent where it neither mocks nor resets any. */
  mocks?: string[];
}

/** A package's tests, sorted. */
export interface Sorted {
  files: SortedFile[];
  api: TestedApi[];
  /** The redirects for the tests' files that no test imports, such as the scripts that they start. */
  fixtures(): Redirect[];
  /** What must not load during a black run. */
  sources: string[];
  /** The package's other code: each absolute path, with the one that it would have in the tarball. */
  outputs: [path: string, file: string][];
  gaps: Problem[];
  notes: string[];
  /** Every file that was read, dependencies' declarations too. */
  read: string[];
}

/** A set-up file can hand the package to tests that import nothing. */
const SETS_GLOBAL =
  /\b(?:global|globalThis|window|self)\b[\s\w)]*(?:\.\w+|\[[^\]]+\])\s*=[^=]|\bassign\(\s*global|stubGlobal/;

/** Sorts the files that the runner listed, for the package in `dir`. With `remember`, it builds on the last time. */
export function sortTests(pkg: PackedPackage, dir: string, survey: Survey, remember: boolean): Sorted {
  const graph = new Graph(survey);
  const read = remember ? rememberingUsage(dir) : readUsage;
  const { value, files } = filesReadBy(() => sharingCompiler(() => sortBy(graph, read, pkg, dir, survey)));
  return { ...value, read: [...new Set([...files, ...graph.files()])] };
}

function sortBy(
  graph: Graph,
  read: UsageReader,
  pkg: PackedPackage,
  dir: string,
  survey: Survey,
): Omit<Sorted, 'read'> {
  const shown = (path: string): string => posix.relative(dir, path);
  const layout = new Layout(dir);
  const found = findEntries(pkg, dir, layout, read);
  const territory = new Territory(pkg, dir, found, layout, graph, [...survey.files, ...survey.setup]);
  const entries = found.filter(({ source }) => source !== undefined && territory.sources.has(source));
  const withHelpers = (roots: readonly string[]): string[] =>
    graph.closure(roots, (edge) => edge.kind !== 'locate' && territory.destinationOf(edge).kind === 'helper');
  const setup = withHelpers(survey.setup);
  const consumers = withHelpers(consumerTests(pkg, dir));
  const closures = new Map(survey.files.toSorted(compareText).map((path) => [path, withHelpers([path])]));
  const users = [...new Set([...[...closures.values()].flat(), ...setup, ...consumers])];

  // A set-up file that only arranges the clean-up of testable imports opens nothing.
  const edgesOf = (path: string): Edge[] =>
    graph.module(path).edges.filter(({ specifier }) => specifier !== '@glassbox/testable' || !setup.includes(path));
  const sources: Sources = { graph, territory, entries, policy: pkg.config.public, read, shown };
  const { takings, ...usage } = readTakings(sources, users, edgesOf);
  const whyOf = (path: string): string | undefined => takings.get(path)?.why ?? usage.uses.get(path)?.refused;
  const isShared = setup.some((path) => takings.get(path)?.takes && SETS_GLOBAL.test(readText(path) ?? ''));

  const files = [...closures].map(([path, own]): SortedFile => {
    if (territory.sources.has(path))
      return { path, box: 'white', why: 'It is itself a module of the package.', redirects: [] };
    const all = [...new Set([...own, ...setup])];
    if (!isShared && !own.some((file) => takings.get(file)?.takes)) return { path, box: 'none', redirects: [] };
    const culprit = all.find((file) => whyOf(file) !== undefined);
    if (culprit !== undefined) {
      const why = `${culprit === path ? 'It' : shown(culprit)} ${whyOf(culprit)}.`;
      return { path, box: 'white', why, redirects: [] };
    }
    const edges = all.flatMap((file) => graph.module(file).edges);
    const mocks = edges.filter(({ kind, specifier }) => kind === 'mock' && !specifier.startsWith('.'));
    const isMocking = mocks.length > 0 || all.some((file) => graph.module(file).resets);
    return {
      path,
      box: 'black',
      redirects: all.flatMap((file) => takings.get(file)?.redirects ?? []),
      ...(isMocking && { mocks: [...new Set(mocks.map(({ specifier }) => specifier))] }),
    };
  });
  const usesOf = (paths: readonly string[]): FileUses[] => paths.flatMap((path) => usage.uses.get(path) ?? []);
  const inBox = (box: Box): string[] =>
    files.flatMap((file) => (file.box === box ? (closures.get(file.path) ?? []) : []));
  const black = inBox('black');
  const api = mapApi(entries, usage.modules, {
    black: usesOf([...new Set([...black, ...(black.length > 0 ? setup : []), ...consumers])]),
    white: usesOf([...new Set(inBox('white'))]),
  });
  const gaps = [...new Set([...black, ...inBox('none')])].flatMap((path) => gapsIn(path, graph, territory, shown));
  const outputs = territory
    .outputs()
    .map((file): [string, string] => [`${dir}/${file}`, file.slice(territory.prefix.length)]);
  const fixtures = (): Redirect[] => {
    const known = new Set(users);
    const unreached = territory.supportFiles().filter((path) => !known.has(path));
    const takers = unreached.filter((path) =>
      graph.module(path).edges.some((edge) => territory.destinationOf(edge).kind === 'module'),
    );
    return [...readTakings(sources, takers).takings.values()].flatMap(({ why, redirects }) =>
      why === undefined ? redirects : [],
    );
  };
  return { files, api, fixtures, sources: [...territory.sources], outputs, gaps, notes: unmapped(found) };
}

function unmapped(entries: readonly Entry[]): string[] {
  const [first, ...others] = entries.filter(({ source }) => source === undefined);
  const more = others.length > 0 ? ` and ${others.length} more` : '';
  return first
    ? [
        `No source was found for the entry point ${first.entry}${more}, which the map leaves out. "glassbox.sources" can name it.`,
      ]
    : [];
}

/** The tests that were written as a consumer. The generated ones mention everything, and so show nothing. */
function consumerTests({ config }: PackedPackage, dir: string): string[] {
  const folder = posix.join(dir, config.tests);
  if (!existsSync(folder)) return [];
  return listFiles(folder)
    .filter((file) => isCode(file) && !file.startsWith('contract/') && /\.(?:test|spec|test-d)\./.test(file))
    .map((file) => posix.join(folder, file));
}

/** An import that leads nowhere may have led to the package, by a means that only the runner knows. */
function gapsIn(path: string, graph: Graph, territory: Territory, shown: (path: string) => string): Problem[] {
  const { edges, error } = graph.module(path);
  const file = shown(path);
  if (error !== undefined)
    return [{ location: { file }, message: `${file} cannot be parsed, so what it imports is unknown: ${error}` }];
  return edges
    .filter(({ target, kind, erased }) => target === undefined && !erased && (kind === 'import' || kind === 'require'))
    .filter(
      (edge) =>
        !isBuiltin(edge.specifier) && !/^\w+:/.test(edge.specifier) && territory.destinationOf(edge).kind === 'foreign',
    )
    .map(({ specifier, start }) => ({
      location: { file, line: (readText(path) ?? '').slice(0, start).split('\n').length },
      message: `Cannot find '${specifier}', so the file was sorted as if that were no part of the package.`,
      fix: 'Install it. If it is an alias, add it to "paths" in tsconfig.json.',
    }));
}
