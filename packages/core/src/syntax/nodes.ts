import { ModifierFlags, NodeFlags, SyntaxKind as K, type Node, type SourceFile } from 'typescript/ast';
import { JAVASCRIPT } from '../files/paths.js';

/** Any node, with the parts that many kinds share. The compiler's nodes answer `undefined` for a part that they lack. */
export interface Syntax extends Node {
  readonly parent: Syntax;
  readonly text?: string | undefined;
  readonly name?: Syntax | undefined;
  readonly propertyName?: Syntax | undefined;
  readonly type?: Syntax | undefined;
  readonly initializer?: Syntax | undefined;
  readonly expression?: Syntax | undefined;
  readonly argumentExpression?: Syntax | undefined;
  readonly left?: Syntax | undefined;
  readonly right?: Syntax | undefined;
  readonly operatorToken?: Syntax | undefined;
  readonly operator?: K | undefined;
  readonly token?: K | undefined;
  readonly body?: Syntax | undefined;
  readonly typeName?: Syntax | undefined;
  readonly exprName?: Syntax | undefined;
  readonly qualifier?: Syntax | undefined;
  readonly extendsType?: Syntax | undefined;
  readonly importClause?: Syntax | undefined;
  readonly moduleSpecifier?: Syntax | undefined;
  readonly questionToken?: Syntax | undefined;
  readonly postfixToken?: Syntax | undefined;
  readonly dotDotDotToken?: Syntax | undefined;
  readonly modifierFlags?: ModifierFlags | undefined;
  readonly arguments?: readonly Syntax[] | undefined;
  readonly parameters?: readonly Syntax[] | undefined;
  readonly typeParameters?: readonly Syntax[] | undefined;
  readonly heritageClauses?: readonly Syntax[] | undefined;
  readonly types?: readonly Syntax[] | undefined;
  readonly members?: readonly Syntax[] | undefined;
  readonly properties?: readonly Syntax[] | undefined;
}

const CASTS = new Set([K.AsExpression, K.TypeAssertionExpression]);
const WRAPPERS = new Set([...CASTS, K.ParenthesizedExpression, K.NonNullExpression, K.SatisfiesExpression]);

export function isClass({ kind }: Syntax): boolean {
  return kind === K.ClassDeclaration || kind === K.ClassExpression;
}

export function isCast({ kind }: Syntax): boolean {
  return CASTS.has(kind);
}

export function has(node: Syntax, flags: ModifierFlags): boolean {
  return ((node.modifierFlags ?? 0) & flags) !== 0;
}

/** Whether the compiler made the node out of a JSDoc comment. */
export function isFromJsDoc({ flags }: Syntax): boolean {
  return (flags & NodeFlags.Reparsed) !== 0;
}

/** An expression without its parentheses and casts, which change nothing at run time. */
export function unwrap(node: Syntax): Syntax {
  return WRAPPERS.has(node.kind) && node.expression ? unwrap(node.expression) : node;
}

/** An expression, and then each layer of parentheses and casts around it. */
export function layersAround(node: Syntax): Syntax[] {
  return WRAPPERS.has(node.parent.kind) && node.parent.expression === node
    ? [node, ...layersAround(node.parent)]
    : [node];
}

/** The last name of `a.b.c`, in a type or an expression. */
export function lastName(node: Syntax): Syntax {
  if (node.kind === K.QualifiedName) return node.right ?? node;
  return node.kind === K.PropertyAccessExpression ? (node.name ?? node) : node;
}

/** The nearest node that passes a test, from `node` outwards. */
export function closest(node: Syntax | undefined, test: (node: Syntax) => boolean): Syntax | undefined {
  while (node && !test(node)) node = node.parent;
  return node;
}

export function childrenOf(node: Syntax): Syntax[] {
  const children: Syntax[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

/** A node and everything below it that `enter` accepts, in order. It keeps its own stack, as trees can be deep. */
export function descendants(root: Syntax, enter: (node: Syntax) => boolean = () => true): Syntax[] {
  const found: Syntax[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    for (const child of childrenOf(node).toReversed()) if (enter(child)) pending.push(child);
  }
  return found;
}

/**
 * At least the nodes that span a match of `pattern`, their leading comments included. Making a node costs far more than
 * searching text, so this is how the readers look for anything.
 */
export function nodesSpanning(file: SourceFile, pattern: RegExp): Syntax[] {
  const positions = Array.from(file.text.matchAll(pattern), ({ index }) => index);
  if (positions.length === 0) return [];
  // What comes from JSDoc lies outside the span of its parent.
  if (JAVASCRIPT.test(file.fileName)) return descendants(file);
  return descendants(file, ({ pos, end }) => {
    let [low, high] = [0, positions.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((positions[middle] as number) < pos) low = middle + 1;
      else high = middle;
    }
    return (positions[low] ?? Infinity) < end;
  });
}

/** Whether an expression is assigned to, incremented or deleted, by itself or as part of a pattern. */
export function isWritten(expression: Syntax): boolean {
  const node = layersAround(expression).at(-1) ?? expression;
  const { parent } = node;
  switch (parent.kind) {
    case K.BinaryExpression: {
      const operator = parent.operatorToken?.kind ?? K.Unknown;
      return parent.left === node && operator >= K.FirstAssignment && operator <= K.LastAssignment;
    }
    case K.PrefixUnaryExpression:
    case K.PostfixUnaryExpression:
      return parent.operator === K.PlusPlusToken || parent.operator === K.MinusMinusToken;
    case K.DeleteExpression:
      return true;
    case K.ForInStatement:
    case K.ForOfStatement:
      return parent.initializer === node;
    case K.ArrayLiteralExpression:
      return isWritten(parent);
    case K.PropertyAssignment:
      return parent.initializer === node && isWritten(parent.parent);
    case K.SpreadElement:
    case K.SpreadAssignment:
      return isWritten(parent.parent);
    default:
      return false;
  }
}
