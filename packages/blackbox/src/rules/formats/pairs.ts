// Declarations against the code that they describe, from the files alone.
import { join, posix } from 'node:path';
import type { Location } from '@glassbox/core/base';
import { readText } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import type { CodeGraph } from '../facts/code-graph.js';
import { positionAt } from '../facts/manifest-file.js';
import type { Compile, FormatFault } from '../facts/model.js';
import { findFile, isRelative } from '../facts/resolve.js';
import { formatOf, type Scopes } from '../facts/scopes.js';
import { parseCode } from '../facts/syntax.js';
import { askTypes, type Question } from './ask-types.js';
import { shapeOf, type CommonJsShape } from './commonjs.js';
import { detectedNames } from './detected-names.js';
import type { Way } from './ways.js';

/** What a file exports, by its syntax. */
type Module =
  | { syntax: 'esm'; hasDefault: boolean }
  | (CommonJsShape & { syntax: 'commonjs'; names: Set<string> | undefined; defaultPlace: Location | undefined });

type CommonJs = Extract<Module, { syntax: 'commonjs' }>;

const MAY_SET_DEFAULT =
  /exports\s*(?:\.default\b|[[,]\s*["']default["'])|\bdefault["']?:\s*(?:\(\)|function)|get default\(|\bexports\s*=\s*require\(/;

export function comparePairs(
  pkg: PublishedPackage,
  ways: readonly Way[],
  graph: CodeGraph,
  scopeOf: Scopes,
  compile: Compile,
): FormatFault[] {
  const moduleAt = moduleReader(pkg);
  const faults: FormatFault[] = [];
  const open: (Question & { settle(answer: string[]): void })[] = [];
  for (const way of ways) {
    const { entry, specifier, mode, runtime, types } = way;
    const onNode = way.condition === undefined;
    // Syntax that contradicts the format is a cause of its own.
    if (graph.files.get(runtime)?.error || (onNode && graph.files.get(runtime)?.contradiction)) continue;
    const at = { entry, specifier, mode, runtime, fatal: false };
    const esm = formatOf(runtime, scopeOf) === 'esm';
    if (esm && (!types || (types.esm && !types.values.has('default')))) continue;
    const code = moduleAt(
      runtime,
      graph.files.get(runtime)?.esSyntax === true || (types?.values.has('default') ?? false),
    );
    if (!code) continue;
    if (code.syntax === 'commonjs' && mode === 'import' && hasOnlyDefault(code) && code.defaultPlace)
      faults.push({ ...at, kind: 'only-exports-default', location: code.defaultPlace });
    if (!types) continue;

    const declaredDefault = types.assigned ? undefined : types.values.get('default');
    const pair = { ...at, types: types.file, typedDefault: types.assigned || declaredDefault !== undefined };
    const named = [...types.values.keys()].filter((name) => name !== 'default' && name !== 'prototype');
    const names = code.syntax === 'commonjs' && onNode && mode === 'import' ? code.names : undefined;
    const undetected = names ? named.filter((name) => !names.has(name)) : [];
    if (onNode && types.esm !== esm && !(way.sync && mode === 'require')) {
      // ES declarations without a default export leave no way around names that Node does not detect.
      const fatal = types.esm && !pair.typedDefault && undetected.length > 0 && undetected.length === named.length;
      faults.push({ ...pair, fatal, kind: esm ? 'false-commonjs' : 'false-esm', location: { file: types.file } });
    }
    if (code.syntax === 'esm') {
      if (onNode && declaredDefault && !code.hasDefault)
        faults.push({ ...pair, kind: 'false-default', location: declaredDefault, fatal: true });
      continue;
    }

    const reportNames = (more: readonly string[]): void => {
      const all = [...new Set([...undetected, ...more])];
      if (all.length > 0) faults.push({ ...at, kind: 'undetected-names', names: all, location: { file: runtime } });
    };
    if (names && types.assigned && !types.esm) open.push({ way, known: names, settle: reportNames });
    else if (!faults.at(-1)?.fatal) reportNames([]);

    if (!declaredDefault || types.esm || types.ambient) continue;
    const settle = (callable: boolean | undefined): void => {
      const kind = judgeDefault(code, callable, named.length === 0);
      if (kind) faults.push({ ...pair, kind, location: declaredDefault });
    };
    if (types.callable !== undefined || !onNode || code.defaultAt === undefined) settle(types.callable);
    else open.push({ way, settle: ([first, second]) => settle(first && !second ? first === 'callable' : undefined) });
  }
  for (const [index, answer] of askTypes(pkg.consumerDir, open, compile).entries()) open[index]?.settle(answer);
  return faults;
}

/** A compiled ES module, whose default export Node leaves one level down. */
function hasOnlyDefault({ assigned, flagged }: CommonJs): boolean {
  return flagged && (assigned === undefined || assigned === 'namespace');
}

/** `alone` says that the default export is the only value that the types declare. */
function judgeDefault(
  code: CommonJs,
  callable: boolean | undefined,
  alone: boolean,
): 'false-default' | 'missing-export-equals' | undefined {
  const others = [...(code.names ?? [])].filter((name) => name !== 'default' && name !== '__esModule');
  if (code.defaultAt === undefined) {
    // Code that neither assigns nor names anything builds its exports in a way that cannot be read.
    const readable = code.forwards === undefined && (code.assigned !== undefined || others.length > 0);
    return readable ? 'false-default' : undefined;
  }
  if (code.assigned === 'callable' || (code.ownDefault && (callable === true || alone))) return 'missing-export-equals';
  // A lone default object, beside names in the code, was most likely meant to describe all of `module.exports`.
  return alone && callable === false && others.length > 0 ? 'missing-export-equals' : undefined;
}

/** Without `thorough`, a file is parsed only if it may set `exports.default`: a large bundle's tree is costly. */
function moduleReader(pkg: PublishedPackage): (file: string, thorough: boolean) => Module | undefined {
  const files = new Set(pkg.files);
  const modules = new Map<string, Module | undefined>();
  const moduleAt = (file: string, thorough: boolean): Module | undefined => {
    const key = `${thorough} ${file}`;
    // Files may forward to each other in a circle.
    if (!modules.has(key)) modules.set(key, undefined).set(key, read(file, thorough));
    return modules.get(key);
  };
  const read = (file: string, thorough: boolean): Module | undefined => {
    const text = readText(join(pkg.dir, file)) ?? '';
    if (!thorough && !MAY_SET_DEFAULT.test(text)) {
      const names = detectedNames(join(pkg.dir, file));
      return { syntax: 'commonjs', names, defaultPlace: undefined, ownDefault: false, flagged: false };
    }
    const code = parseCode(file, text);
    const { hasModuleSyntax, staticExports } = code.parsed.module;
    if (hasModuleSyntax) {
      const exported = staticExports.flatMap(({ entries }) => entries.map(({ exportName }) => exportName));
      return {
        syntax: 'esm',
        hasDefault: exported.some(({ kind, name }) => (name ?? kind.toLowerCase()) === 'default'),
      };
    }
    const shape = shapeOf(code);
    const names = detectedNames(join(pkg.dir, file));
    const defaultPlace = shape.defaultAt === undefined ? undefined : { file, ...positionAt(text, shape.defaultAt) };
    const path =
      shape.forwards && isRelative(shape.forwards) && findFile(posix.join(file, '..', shape.forwards), files, 'code');
    const target = path && /\.c?js$/.test(path) ? moduleAt(path, thorough) : undefined;
    if (target?.syntax !== 'commonjs') return { ...shape, syntax: 'commonjs', names, defaultPlace };
    // `module.exports = require('./main')`, which may then be given a default of its own.
    return {
      ...target,
      names,
      ...(defaultPlace && { defaultAt: shape.defaultAt, ownDefault: shape.ownDefault, defaultPlace }),
    };
  };
  return moduleAt;
}
