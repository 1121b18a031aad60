import * as ts from 'typescript/ast';
import { isTaggedReadonly } from '../../levels/levels.js';
import { namesakesOf } from '../../syntax/declarations.js';
import { descendants, documented, has, modifiersOf, rangeOf } from '../syntax.js';
import type { Writer } from './writer.js';

/** Makes each writable member with `@readonly` read-only, and counts them. Those in `closed` are getters already. */
export function restrictSetters(writer: Writer, closed: ReadonlySet<ts.Node>): number {
  let count = 0;
  const files = writer.declarations.files.filter(({ text }) => text.includes('@readonly'));
  for (const member of files.flatMap((file) => descendants(file))) {
    if (has(member, 'private') || has(member, 'readonly')) continue;
    if (ts.isSetAccessorDeclaration(member)) {
      if (namesakesOf(member).length < 2 || !isTaggedReadonly(member)) continue;
      writer.replaceMember(member, documented(member), []);
    } else if (!isProperty(member) || !isTaggedReadonly(member)) continue;
    else if (ts.isPropertyDeclaration(member) && has(member, 'accessor')) {
      const modifiers = modifiersOf(member).flatMap((word) =>
        word.getText() === 'accessor' ? [] : [rangeOf(word), ' '],
      );
      const getter = [modifiers, 'get ', rangeOf(member.name), '(): ', member.type ? rangeOf(member.type) : 'any', ';'];
      writer.replaceMember(member, rangeOf(member), [getter]);
    } else if (!closed.has(member)) writer.addReadonly(member);
    count++;
  }
  return count;
}

function isProperty(node: ts.Node): boolean {
  return (
    ts.isPropertyDeclaration(node) || ts.isPropertySignatureDeclaration(node) || ts.isIndexSignatureDeclaration(node)
  );
}
