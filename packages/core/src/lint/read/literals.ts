import { SyntaxKind as K, type Expression } from 'typescript/ast';
import { TypeFlags, type Type } from 'typescript/sync';
import type { Request } from '../../compiler/batch.js';
import type { Declaration, Extension } from '../model/facts.js';
import { isOutside } from '../model/visibility.js';
import { kindOf, nameOf } from '../../syntax/declarations.js';
import type { Hierarchy } from './hierarchy.js';
import { each, type Reader } from './reader.js';
import { isCast, isWritten, layersAround, type Syntax } from '../../syntax/nodes.js';

/** Object literals that stand as an interface, which is to implement it. Only closed interfaces are looked for. */
export function readLiterals(reader: Reader, hierarchy: Hierarchy): Extension[] {
  const closed = reader.tagged.filter(
    ({ kind, tags: { levels }, package: home }) =>
      (kind === 'interface' || kind === 'type') &&
      (levels.includes('final') ||
        (levels.includes('sealed') && reader.viewpoints.some((site) => isOutside(site, home)))),
  );
  if (closed.length === 0) return [];
  hierarchy.complete(closed);
  // A literal's expected type is costly to find, and one that lacks a required member cannot be of the interface.
  const shapes = closed.map(({ members }) =>
    members.filter(({ optional, name }) => !optional && !/^[[(]|\(\)$/.test(name)).map(({ name }) => name),
  );
  const literals = reader.find(/\{/g, (node) => {
    if (node.kind !== K.ObjectLiteralExpression || isWritten(node)) return false;
    const properties = [...(node.properties ?? [])];
    if (layersAround(node).some(isCast) || properties.some((property) => !kindOf(property))) return true;
    const names = new Set(properties.map(nameOf));
    return shapes.some((shape) => shape.every((name) => names.has(name)));
  });
  const found = reader.ask(literals, (literal) => standsAs(literal, reader, hierarchy));
  hierarchy.complete(found.flat());
  return literals.flatMap((literal, index) =>
    (found[index] ?? [])
      .filter(({ kind }) => kind !== 'class')
      .map((base): Extension => ({ ...reader.occurrence(literal), how: 'literal', base })),
  );
}

function* standsAs(literal: Syntax, reader: Reader, hierarchy: Hierarchy): Request<Declaration[]> {
  const { checker } = reader;
  const layers = layersAround(literal);
  const outermost = layers.at(-1) ?? literal;
  const expected = yield* each([literal, ...(outermost === literal ? [] : [outermost])], (node) =>
    checker.getContextualType.gen(node as Expression),
  );
  const cast = yield* each(layers.filter(isCast), (node) => reader.typeAt(node));
  const types = [...new Set([...expected, ...cast])].filter((type) => type !== undefined);
  return [...new Set((yield* each(types, (type) => choose(type, literal, reader, hierarchy))).flat())];
}

/** Of a union, the literal stands as the members that it fits, and is innocent if any of them is open. */
function* choose(type: Type, literal: Syntax, reader: Reader, hierarchy: Hierarchy): Request<Declaration[]> {
  const alias = yield* type.getAliasSymbol.gen();
  const [wrapped] =
    alias?.name === 'Readonly' || alias?.name === 'Required' ? yield* type.getAliasTypeArguments.gen() : [];
  if (wrapped) return yield* choose(wrapped, literal, reader, hierarchy);
  if (!type.isUnionType()) return yield* hierarchy.namedBy(type);
  const options = (yield* type.getTypes.gen()).filter(({ flags }) => !(flags & TypeFlags.Primitive));
  const own = yield* reader.typeAt(literal);
  const fits = yield* each(options, (option) => reader.checker.isTypeAssignableTo.gen(own, option));
  const fitting = options.length === 1 ? options : options.filter((_, index) => fits[index]);
  const named = yield* each(fitting, (option) => choose(option, literal, reader, hierarchy));
  return named.every((types) => types.some(({ contract }) => contract.openness !== 'open')) ? named.flat() : [];
}
