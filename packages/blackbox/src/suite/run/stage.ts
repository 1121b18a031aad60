// Changes the copy of the project so that the black files load the tarball, and so that a source that loads says so.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { isDeclarationFile, readText } from '@glassbox/core/plumbing';
import { hashOf } from '../../cache/key.js';
import { inside } from '../runners/launch.js';
import type { Command } from '../runners/runner.js';
import type { Redirect } from '../sort/redirects.js';
import { isCode } from '../sort/references.js';
import type { Sorted, SortedFile } from '../sort/sort.js';
import { splice } from './build.js';
import { shareDependencies } from './dependencies.js';
import type { Mirror } from './mirror.js';
import { commonJsStandIn, declarationsOf, filesOf, moduleStandIn, type Loading } from './stand-ins.js';

/** A project whose tests are sorted, and its copy. */
export interface Staging {
  dir: string;
  mirror: Mirror;
  sorted: Sorted;
  command: Command;
  /** Set once a run has shown that they are needed. */
  fixtures?: Redirect[];
}

const quote = JSON.stringify;

/** The file in which each source that loads writes its path, and that of the test. */
export function logOf(mirror: Mirror): string {
  return `${mirror.scratch}/loaded`;
}

/** Prepares a black run, until the mirror is restored. Returns the specifiers that it wrote, with those that they replace. */
export function stageTarball(staging: Staging, files: readonly SortedFile[], loading: Loading): Map<string, string> {
  const { dir, mirror, sorted, command } = staging;
  const { build } = loading;
  shareDependencies(build.pkg, dir, mirror);
  const published = new Set(build.pkg.files);
  const isCommonJsOnly = command.runner === 'jest' && !hasVmModules(command);
  const pathOf = (file: string): string =>
    isCommonJsOnly && build.isModule(file) ? build.asCommonJs(file) : `${build.dir}/${file}`;
  const redirects = new Set([...files.flatMap((file) => file.redirects), ...(staging.fixtures ?? [])]);
  const importers = new Set([...redirects].map(({ importer }) => importer));
  for (const source of sorted.sources) if (isCode(source) && !isDeclarationFile(source)) watch(mirror, source);
  // A test may start a command or compute a path, and must then get what is published too.
  for (const [path, file] of sorted.outputs.filter(([output]) => !importers.has(output))) {
    if (published.has(file)) mirror.link(path, `${build.dir}/${file}`);
    else watch(mirror, path);
  }

  const mocking = command.runner === 'vitest' ? files.filter(({ mocks }) => mocks) : [];
  const mocked = new Set(mocking.flatMap((file) => file.redirects));
  if (mocking.length > 0) mirror.write(`${dir}/.glassbox/load.js`, mockLoader(mirror, mocking, loading));
  const specifiers = new Map<Redirect, string>();
  for (const redirect of redirects) {
    const { importer, edge, source, file } = redirect;
    const id = `published-${hashOf([importer, edge.start]).slice(0, 12)}`;
    // Vite loads what lies in the project, and leaves what is installed to Node, which has neither mocks nor TypeScript.
    const isTyped = filesOf(redirect, loading).some((path) => /tsx?$/.test(path));
    if (source === undefined) specifiers.set(redirect, relativeSpecifier(mirror.place(importer), pathOf(file ?? '')));
    else if (command.runner === 'vitest' && edge.kind === 'import' && (mocked.has(redirect) || isTyped)) {
      const load = (path: string): string => {
        const commonjs = build.isModule(path) ? build.asCommonJs(path) : `${build.dir}/${path}`;
        return `await load(${quote(commonjs)}, ${build.isModule(path) ? `() => import(${quote(`${build.dir}/${path}`)})` : 'null'})`;
      };
      const text = isTyped
        ? moduleStandIn(redirect, loading)
        : `import { load } from './load.js';\n${moduleStandIn(redirect, loading, load)}`;
      mirror.write(`${dir}/.glassbox/${id}.js`, text);
      specifiers.set(redirect, relativeSpecifier(importer, `${dir}/.glassbox/${id}.js`));
    } else {
      // As a package, it is left alone by transforms, and the runner picks the kind of module that it needs.
      const home = `${mirror.top}/node_modules/${id}`;
      const types = relativeSpecifier(`${home}/index`, edge.target ?? source).replace(
        /(?:\.d)?\.([cm]?)tsx?$/,
        '.$1js',
      );
      const exports = { import: { types: './index.d.mts', default: './index.mjs' }, default: './index.js' };
      mirror.write(`${home}/package.json`, quote({ name: id, main: 'index.js', exports }));
      mirror.write(`${home}/index.js`, commonJsStandIn(redirect, loading, pathOf));
      mirror.write(`${home}/index.mjs`, moduleStandIn(redirect, loading));
      for (const name of ['index.d.ts', 'index.d.mts'])
        mirror.write(`${home}/${name}`, declarationsOf(redirect, types));
      specifiers.set(redirect, id);
    }
  }
  rewrite(mirror, specifiers);
  return new Map([...specifiers].map(([{ edge }, specifier]) => [specifier, edge.specifier]));
}

/** Leads the imports that name the build, or the package, to its sources. Returns whether there were any. */
export function stageSources({ mirror, command }: Staging, files: readonly SortedFile[]): boolean {
  const specifiers = new Map<Redirect, string>();
  for (const redirect of files.flatMap((file) => file.redirects)) {
    if (!redirect.built || redirect.source === undefined) continue;
    const specifier = relativeSpecifier(redirect.importer, redirect.source);
    specifiers.set(redirect, command.runner === 'jest' ? specifier.replace(/\.tsx?$/, '') : specifier);
  }
  rewrite(mirror, specifiers);
  return specifiers.size > 0;
}

function hasVmModules({ nodeFlags, env }: Command): boolean {
  return [...nodeFlags, env['NODE_OPTIONS'] ?? process.env['NODE_OPTIONS'] ?? ''].some((flag) =>
    flag.includes('experimental-vm-modules'),
  );
}

function relativeSpecifier(importer: string, target: string): string {
  const path = posix.relative(posix.dirname(importer), target);
  return path.startsWith('../') ? path : `./${path}`;
}

/** Only the text of each specifier changes, so that every line stays where it was. */
function rewrite(mirror: Mirror, specifiers: ReadonlyMap<Redirect, string>): void {
  const edits = new Map<string, Map<number, { end: number; text: string }>>();
  for (const [{ importer, edge }, specifier] of specifiers) {
    if (!edits.has(importer)) edits.set(importer, new Map());
    edits.get(importer)?.set(edge.start, { end: edge.end, text: quote(specifier) });
  }
  for (const [importer, spans] of edits) mirror.write(importer, splice(readText(importer) ?? '', spans));
}

/** The line runs in any kind of module under any runner, and whether or not a test catches errors. */
function watch(mirror: Mirror, path: string): void {
  if (!existsSync(path)) return;
  const test =
    'globalThis.__vitest_worker__?.filepath ?? globalThis.expect?.getState?.().testPath ?? globalThis.process.argv[1]';
  const line = `globalThis.process.getBuiltinModule('fs').appendFileSync(${quote(logOf(mirror))}, JSON.stringify([${quote(path)}, ${test}]) + '\\n');`;
  mirror.write(path, `${readText(path)}\n;\n// @ts-ignore\n${line}\n`);
}

/** Vite loads this anew for each test file and after `vi.resetModules()`, and so the package is loaded anew too. */
function mockLoader(mirror: Mirror, files: readonly SortedFile[], { build }: Loading): string {
  const mocks = Object.fromEntries(files.map(({ path, mocks: names }) => [mirror.place(path), names]));
  return [
    `import { createRequire } from 'node:module';`,
    'const native = createRequire(import.meta.url);',
    `const names = ${quote(mocks)}[globalThis.__vitest_worker__.filepath];`,
    'const mocks = {};',
    `for (const name of names ?? []) await import(/* @vite-ignore */ name).then((mock) => { mocks[name.replace(/^node:/, '')] = mock; }, () => {});`,
    `const withMocks = native(${quote(inside('with-mocks.cjs'))})(mocks, ${quote([build.dir, build.convertedDir])});`,
    'export const load = (commonjs, asModule) => (names ? withMocks(commonjs) : asModule ? asModule() : native(commonjs));',
  ].join('\n');
}
