import type { Node, TSEnumDeclaration } from 'oxc-parser';
import { declaredNames } from '../syntax/declarations.js';
import type { Binding, Outline } from '../syntax/outline.js';
import { targetOf } from '../syntax/references.js';
import type { Reference } from '../syntax/references.js';

const quote = JSON.stringify;
const keyOf = (node: Node): unknown => (node.type === 'Literal' ? node.value : 'name' in node && node.name);

function membersOf(declaration: TSEnumDeclaration): string[] {
  return declaration.body.members.map(({ id }) => String(keyOf(id)));
}

/** The member that a use of an enum reads, when it is as plain as `Enum.Member`. */
export function memberRead({ node, ancestors }: Reference, declaration: TSEnumDeclaration): string | undefined {
  const parent = ancestors.at(-1)!;
  if (parent.type !== 'MemberExpression' || parent.object !== node) return undefined;
  if (parent.computed && parent.property.type !== 'Literal') return undefined;
  const outer = ancestors.at(-2)!;
  if (targetOf(parent, ancestors.slice(0, -1)) || ('operator' in outer && outer.operator === 'delete'))
    return undefined;
  return membersOf(declaration).find((member) => member === keyOf(parent.property));
}

/**
 * A compiler may inline the members of a const enum, or of a hidden one that is only read by member, and drop the
 * object. Mentioning the object would keep it, and change coverage or fail, so tests get a copy made from the members.
 */
export function inlinableEnum({ name, declaration }: Binding, outline: Outline): TSEnumDeclaration | undefined {
  if (declaration?.type !== 'TSEnumDeclaration') return undefined;
  if (declaration.const) return declaration;
  const isMerged = outline.source.program.body.filter((node) => declaredNames(node).includes(name)).length > 1;
  if (isMerged || [...outline.exports.values()].includes(name)) return undefined;
  const uses = outline.references.filter((reference) => reference.name === name);
  return uses.every((use) => memberRead(use, declaration) !== undefined) ? declaration : undefined;
}

/** An object with some members of an enum, or all of them. */
export function enumCopy(declaration: TSEnumDeclaration, members = membersOf(declaration)): string {
  const { name } = declaration.id;
  return `{ ${members.map((member) => `[${quote(member)}]: ${name}${accessTo(member)}`).join(', ')} }`;
}

function accessTo(member: string): string {
  return /^[a-z_$][\w$]*$/i.test(member) ? `.${member}` : `[${quote(member)}]`;
}
