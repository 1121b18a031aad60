import { SyntaxKind as K } from 'typescript/ast';
import type { Request } from '../../compiler/batch.js';
import type { Declaration, Extension, Override, Package } from '../model/facts.js';
import { ancestorsOf, overriddenBy } from '../model/inheritance.js';
import { isOutside } from '../model/visibility.js';
import { nameNodeOf } from '../../syntax/declarations.js';
import type { Hierarchy } from './hierarchy.js';
import type { Reader } from './reader.js';
import { childrenOf, closest, descendants, lastName, unwrap, type Syntax } from '../../syntax/nodes.js';

interface Inheritance {
  extensions: Extension[];
  overrides: Override[];
}

/** A class that is passed to a function which extends it. */
interface Mixing {
  argument: Syntax;
  bases: Declaration[];
  /** The function's classes, where its source is at hand. */
  mixins: Declaration[];
}

/** What the linted files extend, implement and override. */
export function readInheritance(reader: Reader, hierarchy: Hierarchy, types: readonly Declaration[]): Inheritance {
  const found: Inheritance = { extensions: [], overrides: [] };
  for (const type of types) {
    const node = reader.declarations.nodeOf(type);
    for (const { node: name, how, types: bases } of hierarchy.heritageOf(type)) {
      if (name.parent.parent !== node) continue;
      const at = reader.occurrence(lastName(unwrap(name.typeName ?? name.expression ?? name)));
      found.extensions.push(...bases.map((base) => ({ ...at, how, base })));
    }
    if (type.kind !== 'class') continue;
    found.overrides.push(...overridesIn(type, type.bases, reader));
  }
  const mixings = reader.ask(possibleMixings(reader), (argument) => readMixing(argument, reader, hierarchy)).flat();
  hierarchy.complete(mixings.flatMap(({ bases, mixins }) => [...bases, ...mixins]));
  for (const { argument, bases, mixins } of mixings) {
    const at = reader.occurrence(lastName(unwrap(argument)));
    const clause = closest(argument, ({ kind }) => kind === K.HeritageClause);
    const counted = clause ? reader.declarations.of(clause.parent).bases : [];
    for (const base of bases) if (!counted.includes(base)) found.extensions.push({ ...at, how: 'mixin', base });
    for (const mixin of mixins) {
      const known = ancestorsOf(mixin.bases);
      const added = overridesIn(mixin, bases, reader, argument);
      found.overrides.push(...added.filter(({ overridden }) => !known.some((type) => type === overridden[0]?.owner)));
    }
  }
  return found;
}

function overridesIn(type: Declaration, bases: readonly Declaration[], reader: Reader, at?: Syntax): Override[] {
  const ancestors = ancestorsOf(bases).filter((ancestor) => ancestor !== type);
  return type.members.flatMap((member) => {
    const overridden = member.restates || member.owner !== type ? [] : overriddenBy(member, ancestors);
    if (overridden.length === 0) return [];
    return { ...reader.occurrence(at ?? nameNodeOf(reader.declarations.nodeOf(member))), member, overridden };
  });
}

/** Arguments that may be classes: those that start from a class, an import or a variable at the top of the file. */
function possibleMixings(reader: Reader): Syntax[] {
  if (!hasClosedClasses(reader)) return [];
  return reader.linted.flatMap(({ ast }) => {
    const outer = topLevelNames(ast);
    return descendants(ast)
      .flatMap((node) => (node.kind === K.CallExpression ? [...(node.arguments ?? [])] : []))
      .filter((argument) => {
        let root = unwrap(argument);
        const capitalised = /^\p{Lu}/u.test(lastName(root).text ?? '');
        while (root.kind === K.PropertyAccessExpression && root.expression) root = root.expression;
        return root.kind === K.Identifier && (capitalised || outer.has(root.text));
      });
  });
}

function hasClosedClasses({ open, codebase, tagged, viewpoints }: Reader): boolean {
  const isForeign = (home: Package): boolean => viewpoints.some((site) => isOutside(site, home));
  const homes = new Set([...open.libraries.keys(), ...open.sources.keys()].map((file) => codebase.packages.of(file)));
  return (
    [...homes].some((home) => home.policy !== 'open' && isForeign(home)) ||
    tagged.some(
      ({ contract, package: home }) =>
        contract.openness === 'final' || (contract.access === 'sealed' && isForeign(home)),
    )
  );
}

function topLevelNames(file: Syntax): Set<string | undefined> {
  const statements = childrenOf(file).filter(
    ({ kind }) => kind === K.ImportDeclaration || kind === K.VariableStatement,
  );
  const bindings = statements.flatMap((node) => descendants(node, (child) => child.parent.initializer !== child));
  return new Set(bindings.map(({ name }) => name?.text));
}

function* readMixing(argument: Syntax, reader: Reader, hierarchy: Hierarchy): Request<Mixing[]> {
  const bases = (yield* hierarchy.classesIn(argument)).filter(({ kind }) => kind === 'class');
  if (bases.length === 0) return [];
  const call = argument.parent;
  const mixins = (yield* hierarchy.mixinsFor(call, argument)).map((node) => reader.declarations.of(node));
  if (mixins.length > 0) return [{ argument, bases, mixins }];
  // A declared mixin gives back its argument, joined with another constructor.
  const result = yield* reader.typeAt(call);
  if (!result.isIntersectionType()) return [];
  const given = yield* reader.typeAt(argument);
  const parts = yield* result.getTypes.gen();
  for (const part of parts.includes(given) ? parts : []) {
    if (part !== given && (yield* part.getConstructSignatures.gen()).length > 0) return [{ argument, bases, mixins }];
  }
  return [];
}
