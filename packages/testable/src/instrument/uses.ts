/** Rewrites one use of a name, so that it asks for a replacement first. */
import type MagicString from 'magic-string';
import type { Reference } from '../syntax/references.js';

export const isInEnum = ({ ancestors }: Reference): boolean =>
  ancestors.some(({ type }) => type === 'TSEnumDeclaration');

/** Whether a replacement can be in force when a use runs, and the syntax around the use allows a call. */
export function canRedirect(reference: Reference, isRenewable: boolean | undefined): boolean {
  if (reference.writer || isInEnum(reference)) return false;
  return reference.isDeferred || (!!isRenewable && !reference.ancestors.some(({ type }) => type === 'Decorator'));
}

/** `new a.b()` would take the parentheses of a call that stood in for `a` as its own. */
function isHeadOfNew({ node, ancestors }: Reference): boolean {
  const parent = ancestors.findLast(
    ({ type, start }) => start !== node.start || !/^(Member|TaggedTemplate|TSNonNull|TSInstantiation)/.test(type),
  );
  return parent?.type === 'NewExpression' && parent.callee.start === node.start;
}

/** Puts a call in the place of a name. */
export function redirect(reference: Reference, call: string, code: MagicString): void {
  const { name, node, ancestors } = reference;
  const parent = ancestors.at(-1)!;
  let read = isHeadOfNew(reference) ? `(${call})` : call;
  if (parent.type === 'Property' && parent.shorthand)
    read = `${name === '__proto__' ? `[${JSON.stringify(name)}]` : name}: ${read}`;
  // V8 places a call of an expression at its parenthesis, which must map to where the name was.
  const isCalled = parent.type === 'CallExpression' && parent.callee === node && code.original[node.end] === '(';
  code.update(node.start, node.end + Number(isCalled), isCalled ? `${read}(` : read);
}
