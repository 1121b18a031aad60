// Declarations are compiled with the newest `lib`, Glassbox's @types/node and the newest peers. A consumer chooses all
// three, so an error that comes from one of them is not one that every consumer gets.
import { isBuiltin } from 'node:module';
import type { CompileError, Surface } from '@glassbox/core';
import { basesOf } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import { dependenciesIn } from '../../workspace/workspace.js';
import type { Compile } from './model.js';
import { lists, packageNameOf } from './resolve.js';

const PLATFORM = 'It depends on the consumer\'s "lib" and @types/node, and shows with recent ones.';
const UNKNOWN_NAME = new Set([2304, 2552]);

/** The base that a class or interface does not fit, or the name that is declared twice. */
const RIVAL =
  /(?:incorrectly (?:extends|implements) (?:base class|interface|class)|in base type|Duplicate identifier|redeclare block-scoped variable|same type\. +Variable) '([\w$]+)/;
/** The property in which two types differ. */
const PROPERTY = /(?:Types of property|^Property) '([\w$]+)'(?: are incompatible| in type)/gm;
/** The module or namespace that lacks a name. */
const LACKING = /^(?:Module |Namespace )?'"?(?:node_modules\/)?([^"']+)"?' has no exported member/;
/** A range that admits several major versions. */
const WIDE_RANGE = /\|\||^\s*(?:>|\*|$)/;

/** For each error that only some consumers get, a sentence that says which. */
export function circumstancesOf(
  pkg: PublishedPackage,
  surface: Surface,
  errors: readonly CompileError[],
  compile: Compile,
): Map<CompileError, string> {
  const platform = platformNames(pkg, surface, new Set(errors.flatMap((error) => rivalOf(error) ?? [])), compile);
  const ofElements = elementMembers(
    pkg,
    surface,
    new Set(errors.flatMap((error) => lastProperty(error) ?? [])),
    compile,
  );
  const peers = new Map(dependenciesIn(pkg.manifest, 'peerDependencies'));
  const ownNodeTypes = lists(pkg.manifest, 'dependencies', '@types/node');
  const explain = (error: CompileError): string | undefined => {
    if (platform.has(rivalOf(error) ?? '') || ofElements.has(lastProperty(error) ?? '')) return PLATFORM;
    const lacking = LACKING.exec(error.message)?.[1];
    if (lacking === undefined) return undefined;
    if (isBuiltin(lacking) || /^(?:global\.)?NodeJS$/.test(lacking)) return ownNodeTypes ? undefined : PLATFORM;
    const peer = packageNameOf(lacking);
    const range = peers.get(peer);
    if (range === undefined || !WIDE_RANGE.test(range)) return undefined;
    return `It depends on the consumer's version of ${peer}, for which "peerDependencies" allows "${range}".`;
  };
  return new Map(
    errors.flatMap((error) => {
      const reason = explain(error);
      return reason === undefined ? [] : [[error, reason]];
    }),
  );
}

function rivalOf({ message }: CompileError): string | undefined {
  return RIVAL.exec(message.split('\n', 1).join(''))?.[1];
}

function lastProperty({ message }: CompileError): string | undefined {
  return [...message.matchAll(PROPERTY)].at(-1)?.[1];
}

/** Those of `names` that the standard library or Node's types declare, and the package does not mean as its own. */
function platformNames(
  pkg: PublishedPackage,
  surface: Surface,
  names: ReadonlySet<string>,
  compile: Compile,
): Set<string> {
  if (names.size === 0) return new Set();
  const symbols = Object.values(surface.symbols);
  const own = new Set(symbols.filter(({ platform }) => platform === undefined).map(({ name }) => name));
  const bases = new Set(symbols.flatMap(basesOf).map(({ platform }) => platform && /[\w$]+$/.exec(platform)?.[0]));
  const asked = [...names];
  const probe = asked.map((name, index) => `export type T${index} = ${name};`).join('\n');
  const unknown = compile({ dir: pkg.consumerDir, files: { 'globals.mts': probe } })
    .filter(({ code }) => UNKNOWN_NAME.has(code))
    .map(({ line }) => asked[line - 1]);
  return new Set(asked.filter((name) => bases.has(name) || (!unknown.includes(name) && !own.has(name))));
}

/** Those of `names` that custom elements inherit from the DOM, which gains members with every release. */
function elementMembers(
  pkg: PublishedPackage,
  surface: Surface,
  names: ReadonlySet<string>,
  compile: Compile,
): Set<string> {
  const hasElements = (): boolean =>
    Object.values(surface.symbols)
      .flatMap(basesOf)
      .some(({ platform }) => platform === 'HTMLElement');
  if (names.size === 0 || !hasElements()) return new Set();
  const asked = [...names];
  const probe = asked.map((name, index) => `export type T${index} = HTMLElement['${name}'];`).join('\n');
  const unknown = compile({ dir: pkg.consumerDir, files: { 'members.mts': probe } }).map(({ line }) => asked[line - 1]);
  return new Set(asked.filter((name) => !unknown.includes(name)));
}
