// Compiles the published declarations, and sorts the errors by cause: an import that leads nowhere is a missing file or
// an undeclared dependency, and the errors that merely follow from it are dropped.
import { join, posix } from 'node:path';
import type { CompileError, Entry, Surface } from '@glassbox/core';
import { resolveImport, type Problem } from '@glassbox/core/base';
import { readText } from '@glassbox/core/plumbing';
import { typesPackageOf } from '../../workspace/workspace.js';
import type { PublishedPackage } from '../../target/published.js';
import { listOf } from '../wording.js';
import { isBundlerAsset } from './assets.js';
import { FRAMEWORK, type Audience } from './audience.js';
import { circumstancesOf } from './circumstance.js';
import { incidentalAmong } from './code-graph.js';
import { compileAsConsumers } from './consumers.js';
import { isLeftOut } from './manifest-file.js';
import type { BrokenImport, Compile, DeclarationError } from './model.js';
import { peerBehind } from './peer-globals.js';
import { findFile, isDeclared, isHostModule, isInstalled, isRelative, lists, packageNameOf } from './resolve.js';
import { isTestableImport } from './testable.js';
import { reachedFrom } from './type-graph.js';

export interface DeclarationFacts {
  errors: DeclarationError[];
  broken: BrokenImport[];
  gaps: Problem[];
  /** Some `export *` leads nowhere, so the surface lacks names that the package has. */
  incomplete: boolean;
  /** The imports that lead nowhere, as `file:line`. */
  unresolved: Set<string>;
}

const NO_TYPES = 7016;
const NO_REFERENCED_TYPES = 2688;
const NO_REFERENCED_FILE = 6053;
const UNRESOLVED = new Set([2307, 2664, 2834, 2835, 2882, NO_TYPES, NO_REFERENCED_TYPES, NO_REFERENCED_FILE]);
const NO_SUCH_EXPORT = new Set([2305, 2459, 2460, 2614, 2694, 2724]);
const NO_SUCH_NAME = new Set([2304, 2503, 2552, 2582, 2593, 2833, 2867, 2868]);
/** The errors about how types relate, which depend on every type involved. */
const RELATIONAL = new Set([2312, 2320, 2322, 2339, 2344, 2411, 2415, 2416, 2417, 2420, 2430, 2536, 2537, 2538, 2677]);
const OTHER_RUNTIME_GLOBAL = /'(?:Deno|Bun)'/;
const AFTER_ANY = 'It may come only from types that are not installed here, and were read as `any`.';
const PROXY = 'Only a folder with a package.json of its own leads to this file.';
const INCIDENTAL = 'Only a catch-all wildcard in "exports" leads to this file.';

/** `proxies` are the declarations of folders that have a package.json of their own. */
export function checkDeclarations(
  pkg: PublishedPackage,
  surface: Surface,
  { bundlers }: Audience,
  proxies: readonly string[],
  compile: Compile,
): DeclarationFacts {
  const read = new Set(surface.files);
  const unread = new Set([...reachedFrom(pkg, proxies)].filter((file) => !read.has(file)));
  const fromPeers: { name: string; error: CompileError }[] = [];
  const facts: DeclarationFacts = { errors: [], broken: [], gaps: [], incomplete: false, unresolved: new Set() };
  const files = new Set(pkg.files);
  const absent: { name: string; error: CompileError }[] = [];
  let [lacksGlobals, lacksJsx] = [false, false];
  for (const error of compileAsConsumers(pkg, surface, { files: [...read, ...unread], bundlers }, compile)) {
    const line = UNRESOLVED.has(error.code) ? lineOf(pkg, error) : '';
    const specifier = /^["']?([^"']+)["']/.exec(line.slice(error.column - 1))?.[1];
    if (specifier === undefined) {
      const peer = peerBehind(pkg, error);
      if (peer !== undefined) fromPeers.push({ name: peer, error });
      else if (!NO_SUCH_NAME.has(error.code) || !OTHER_RUNTIME_GLOBAL.test(error.message)) facts.errors.push(error);
      continue;
    }
    facts.unresolved.add(`${error.file}:${error.line}`);
    facts.incomplete ||= /\bexport\s+(?:type\s+)?\*/.test(line);
    const verdict = explainUnresolved(pkg, files, error, specifier);
    if (verdict === 'broken-declaration') facts.errors.push(error);
    else if (verdict === 'not-installed') absent.push({ name: packageNameOf(specifier), error });
    else if (verdict !== 'harmless') facts.broken.push({ ...verdict, spared: error.circumstance });
    lacksJsx ||= typeof verdict === 'object' && FRAMEWORK.test(specifier);
    lacksGlobals ||= verdict !== 'harmless' && /^\s*(?:\/\/\/|import\s*["'])/.test(line);
  }
  facts.errors = facts.errors.filter(
    ({ code, message }) =>
      !(facts.incomplete && NO_SUCH_EXPORT.has(code)) &&
      !(NO_SUCH_NAME.has(code) && (lacksGlobals || (lacksJsx && message.includes("'JSX'")))),
  );
  if (facts.errors.length + facts.broken.length > 0) {
    const incidental = incidentalFiles(pkg, surface);
    const circumstances = circumstancesOf(pkg, surface, facts.errors, compile);
    const lacking = new Set(absent.map(({ error }) => error.file));
    const reachesAny = new Map<string, boolean>();
    const followsFromAny = ({ code, file }: CompileError): boolean => {
      if (lacking.size === 0 || !RELATIONAL.has(code)) return false;
      if (!reachesAny.has(file))
        reachesAny.set(
          file,
          [...reachedFrom(pkg, [file])].some((one) => lacking.has(one)),
        );
      return reachesAny.get(file) === true;
    };
    const byPlace = ({ file }: CompileError): string | undefined =>
      incidental.has(file) ? INCIDENTAL : unread.has(file) ? PROXY : undefined;
    facts.errors = facts.errors.map((error) => ({
      ...error,
      doubtful: followsFromAny(error),
      circumstance:
        error.circumstance ?? circumstances.get(error) ?? (followsFromAny(error) ? AFTER_ANY : byPlace(error)),
    }));
    for (const broken of facts.broken)
      broken.avoidable = incidental.has(broken.location.file) || unread.has(broken.location.file);
  }
  // A dependency that failed to install has been reported already.
  const unreported = [...absent, ...fromPeers].filter(({ name }) => !pkg.missing?.includes(name));
  if (unreported[0]) {
    const { file, line, column } = unreported[0].error;
    facts.gaps.push({
      location: { file, line, column },
      message: `Types from ${listOf(unreported.map(({ name }) => name))} were read as \`any\`: consumers bring them, and they are not installed here.`,
    });
  }
  return facts;
}

function lineOf(pkg: PublishedPackage, { file, line }: CompileError): string {
  return readText(join(pkg.dir, file))?.split(/\r\n?|\n/, line)[line - 1] ?? '';
}

/** The declaration files that only incidental entry points load. */
function incidentalFiles(pkg: PublishedPackage, { entries }: Surface): Set<string> {
  const incidental = incidentalAmong(entries);
  if (incidental.size === 0) return new Set();
  const loadedBy = (some: readonly Entry[]): Set<string> =>
    reachedFrom(
      pkg,
      some.flatMap(({ types }) => types ?? []),
    );
  const offered = loadedBy(entries.filter((entry) => !incidental.has(entry)));
  return new Set([...loadedBy([...incidental])].filter((file) => !offered.has(file)));
}

function explainUnresolved(
  pkg: PublishedPackage,
  files: ReadonlySet<string>,
  { code, file, line, column }: CompileError,
  specifier: string,
): BrokenImport | 'broken-declaration' | 'not-installed' | 'harmless' {
  const { manifest } = pkg;
  const at = { specifier, location: { file, line, column }, avoidable: false };
  if (isTestableImport(specifier, pkg)) return 'harmless';
  const mappedFor = (mode: string): string | undefined =>
    resolveImport(manifest['imports'], specifier, ['types', mode, 'node']);
  const mapped = specifier.startsWith('#') ? (mappedFor('import') ?? mappedFor('require')) : '';
  if (mapped === undefined) return { ...at, cause: 'no-mapping', field: 'imports' };
  if (isRelative(mapped || specifier) || code === NO_REFERENCED_FILE) {
    const path = mapped ? posix.join(mapped) : posix.join(posix.dirname(file), specifier);
    // A stylesheet or an image that is there is the consumer's bundler's business.
    if (files.has(path) && !/\.(?:[cm]?[jt]sx?|json)$/.test(path)) return 'harmless';
    const wanted =
      /\.(?:json|[cm]?ts)$/.test(path) || isBundlerAsset(path) ? path : path.replace(/(?:\.([cm]?)jsx?)?$/, '.d.$1ts');
    if (findFile(wanted, files, 'types') ?? (files.has(path) ? undefined : findFile(path, files, 'types'))) {
      return 'broken-declaration';
    }
    // Where the code is missing too, that is the cause to name.
    const missing = !files.has(path) && isLeftOut(pkg, path) && /\.[cm]?js$/.test(path) ? path : wanted;
    return { ...at, cause: 'no-file', file: missing, leftOut: isLeftOut(pkg, missing) };
  }
  const name = packageNameOf(mapped || specifier);
  if (isBundlerAsset(specifier) && specifier !== name && isDeclared(manifest, name)) return 'harmless';
  if (name === manifest.name) return 'broken-declaration';
  if (isHostModule(specifier) && !specifier.startsWith('node:')) return 'harmless';
  const types = typesPackageOf(name);
  const declared = [name, types].filter((candidate) => isDeclared(manifest, candidate));
  if (!declared.every((candidate) => isInstalled(pkg, candidate))) return 'not-installed';
  if (specifier.startsWith('node:') || declared.includes(types)) return 'broken-declaration';
  if (declared.length > 0 && code !== NO_TYPES && code !== NO_REFERENCED_TYPES) return 'broken-declaration';
  const fromTypes =
    declared.length > 0 || (lists(manifest, 'devDependencies', types) && !lists(manifest, 'devDependencies', name));
  // Whoever brings a peer brings its types: libraries for React do not ask for @types/react.
  if (fromTypes && lists(manifest, 'peerDependencies', name)) return 'not-installed';
  const needed = fromTypes ? types : name;
  return { ...at, cause: 'no-package', name: needed, dev: lists(manifest, 'devDependencies', needed) };
}
