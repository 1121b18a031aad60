// Compiles the published declarations as each kind of consumer does.
import { join } from 'node:path';
import type { CompileError, Surface } from '@glassbox/core';
import { importName } from '@glassbox/core/base';
import type { PublishedPackage } from '../../target/published.js';
import { dependenciesIn } from '../../workspace/workspace.js';
import { groupBy } from '../wording.js';
import type { Compile, DeclarationError } from './model.js';
import { shortenPaths } from './paths.js';
import { typedPeers, UNKNOWN_GLOBAL } from './peer-globals.js';
import { reachedFrom } from './type-graph.js';

/** Two declarations of one global, which is an error only for a consumer who loads both. */
const CLASH = new Set([2300, 2374, 2403, 2428, 2451, 2567, 2649, 2687, 2717, 6200]);
const MAX_CLASHING_FILES = 24;
const AUTOMATIC_TYPES =
  'An @types package among the dependencies declares it, which the compiler loads unasked only before TypeScript 6.';
const NODE_ONLY = 'The package is for bundlers, and "moduleResolution": "bundler" does not give this error.';

/** `files` are the declaration files to check, and `bundlers` says that the package is for them. */
export function compileAsConsumers(
  pkg: PublishedPackage,
  surface: Surface,
  { files, bundlers }: { files: readonly string[]; bundlers: boolean },
  compile: Compile,
): DeclarationError[] {
  let peers: string[] = [];
  const errorsIn = (some: readonly string[], condition?: string, loaded = peers): CompileError[] => {
    const names = new Map(some.map((file) => [join(pkg.dir, file), file]));
    const imports = loaded
      .map((name) => JSON.stringify(importName(name)))
      // An @types package may be a script, or declare a global only for whoever names it.
      .flatMap((name) => [`/// <reference types=${name} />`, `import ${name};`])
      .toSorted()
      .join('\n');
    return compile({
      dir: pkg.consumerDir,
      files: { 'peers.mts': imports },
      check: [...names.keys()],
      condition,
    }).flatMap((error) => {
      const file = names.get(error.file);
      return file === undefined ? [] : [{ ...error, file, message: shortenPaths(error.message, pkg.dir) }];
    });
  };
  // One compilation serves a sound package. Only errors are worth a second look.
  let first = errorsIn(files);
  if (first.some(({ code }) => UNKNOWN_GLOBAL.has(code))) {
    // Consumers import the peers themselves, and so have their globals.
    peers = typedPeers(pkg);
    const left = new Set((peers.length === 0 ? first : errorsIn(files)).map(identity));
    first = first.filter((error) => left.has(identity(error)));
  }
  if (first.length === 0) return [];
  let errors: DeclarationError[] = byEntryPoint(pkg, surface, first, errorsIn);
  const explainUnless = (remaining: readonly CompileError[], circumstance: string): void => {
    const left = new Set(remaining.map(identity));
    errors = errors.map((error) => (left.has(identity(error)) ? error : { circumstance, ...error }));
  };
  const types = dependenciesIn(pkg.manifest, 'dependencies').flatMap(([name]) =>
    name.startsWith('@types/') ? name : [],
  );
  if (types.length > 0 && errors.some(({ code }) => UNKNOWN_GLOBAL.has(code))) {
    const others = errors.filter(({ code }) => !UNKNOWN_GLOBAL.has(code));
    explainUnless([...others, ...errorsIn(files, undefined, [...peers, ...types])], AUTOMATIC_TYPES);
  }
  if (bundlers && errors.length > 0) explainUnless(errorsIn(files, 'browser'), NODE_ONLY);
  return errors;
}

type ErrorsIn = (files: readonly string[], condition?: string) => CompileError[];

/** The two resolutions give one unresolved import different codes. */
function identity({ file, line, column }: CompileError): string {
  return `${file}:${line}:${column}`;
}

/** The errors that remain when each file is compiled under its own condition, and apart from its rivals. */
function byEntryPoint(
  pkg: PublishedPackage,
  surface: Surface,
  first: CompileError[],
  errorsIn: ErrorsIn,
): CompileError[] {
  let errors = first;
  const typed = surface.entries.flatMap(({ types, condition }) => (types ? [{ types, condition }] : []));
  if (typed.some(({ condition }) => condition !== undefined)) {
    const roots = typed.filter(({ condition }) => condition === undefined).map(({ types }) => types);
    const claimed = reachedFrom(pkg, roots);
    for (const group of groupBy(typed, ({ condition }) => condition ?? '')) {
      const own = [
        ...reachedFrom(
          pkg,
          group.map(({ types }) => types),
        ),
      ].filter((file) => !claimed.has(file));
      for (const file of own) claimed.add(file);
      if (!errors.some(({ file }) => own.includes(file))) continue;
      errors = [...errors.filter(({ file }) => !own.includes(file)), ...errorsIn(own, group[0].condition)];
    }
  }

  const clashing = [...new Set(errors.filter(({ code }) => CLASH.has(code)).map(({ file }) => file))];
  const alone = clashing.slice(0, MAX_CLASHING_FILES).flatMap((file) => errorsIn([file]));
  return [...errors.filter(({ code }) => !CLASH.has(code)), ...alone.filter(({ code }) => CLASH.has(code))];
}
