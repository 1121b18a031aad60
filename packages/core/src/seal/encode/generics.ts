import type * as ts from 'typescript/ast';
import { joined, type Piece } from '../../files/rewrite.js';

/** A declaration's type parameters, in the forms that helpers repeat them in. */
export interface Generics {
  /** Each one, without the modifiers that only some declarations take. */
  list: Piece[];
  names: string[];
  /** `<T extends Item = Item>` */
  declared: Piece;
  /** `<T>` */
  applied: Piece;
}

export function genericsOf(node: { typeParameters?: readonly ts.TypeParameterDeclaration[] | undefined }): Generics {
  const parameters = [...(node.typeParameters ?? [])];
  const names = parameters.map(({ name }) => name.text);
  return {
    list: parameters.map(withoutModifiers),
    names,
    declared: angled(parameters.map(withoutModifiers)),
    applied: angled(names),
  };
}

function withoutModifiers({ name, end }: ts.TypeParameterDeclaration): Piece {
  return { start: name.getStart(), end };
}

/** `<A, B>`, or nothing. */
export function angled(pieces: readonly Piece[]): Piece {
  return pieces.length === 0 ? '' : ['<', joined(pieces, ', '), '>'];
}
