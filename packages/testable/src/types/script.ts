/** The declarations of a JavaScript module. The compiler reads JSDoc only in JavaScript, so the types are the copy's. */
import type { Node } from 'oxc-parser';
import type { Binding, Outline } from '../syntax/outline.js';
import { forEachChild } from '../syntax/parse.js';
import { COPY } from './ambient.js';
import { from } from './mapped.js';

/** The same function type, but declared here, so that going to its definition does not also lead into the copy. */
const OWN = `type Own$Function<F> = F extends (...args: infer A) => infer R ? ((...args: A) => R) extends F ? (...args: A) => R : F : F;`;

/** The identifier that declares a name, and the value that it is given. */
function declarationOf({ name, declaration }: Binding): { id: Node | undefined; value: Node | null | undefined } {
  if (declaration?.type !== 'VariableDeclaration') {
    return { id: (declaration && 'id' in declaration && declaration.id) || declaration, value: declaration };
  }
  for (const { id: pattern, init } of declaration.declarations) {
    let id: Node | undefined;
    const search = (node: Node, key?: string): void => {
      if (node.type === 'Identifier' && node.name === name && key !== 'key' && key !== 'right') id ??= node;
      forEachChild(node, search);
    };
    search(pattern);
    if (id) return { id, value: id === pattern ? init : undefined };
  }
  return { id: declaration, value: undefined };
}

function commentBefore(text: string, start: number): string {
  const before = text.slice(0, start).trimEnd();
  const opening = before.lastIndexOf('/**');
  return opening >= 0 && before.indexOf('*/', opening) === before.length - 2 ? before.slice(opening) : '';
}

/** Declares each hidden binding again, where a source map can lead from it. */
export function scriptDeclarations({ bindings, source }: Outline, fromReal: ReadonlySet<string>): string[] {
  const hidden = [...bindings.values()].filter(
    ({ name, kind, isOpen }) => isOpen && kind !== 'import' && !fromReal.has(name),
  );
  const lines = hidden.flatMap((binding) => {
    const { name, kind, declaration } = binding;
    const { id, value } = declarationOf(binding);
    const comment = declaration ? commentBefore(source.text, declaration.start) : '';
    const isClass = value?.type.startsWith('Class') === true;
    const isRequired = /^require\s*\(/.test(value ? source.text.slice(value.start, value.start + 12) : '');
    // These have a meaning as types, or in the compiler's eyes, that a constant would lose.
    if (
      !id ||
      (/^\p{Lu}/u.test(name) &&
        !isClass &&
        /Function/.test(value?.type ?? '') &&
        /\bthis\b/.test(source.text.slice(value!.start, value!.end)))
    )
      return [];
    if (isRequired || /@(enum|template)\b|\basserts\b/.test(isClass ? comment : comment.replace('@template', '')))
      return [];
    const head = `${comment}\nexport declare const ${from(id.start)}${name}`;
    const type = `typeof ${COPY}.${name}`;
    if (isClass) return [`${head}: ${type};`, `export type ${from(id.start)}${name} = (${type})['prototype'];`];
    if (/Function/.test(value?.type ?? '')) return [`${head}: Own$Function<${type}>;`];
    // As an initialiser, a literal keeps giving way to its base type in a variable.
    return [kind === 'const' && value?.type === 'Literal' ? `${head} = ${COPY}.${name};` : `${head}: ${type};`];
  });
  return [OWN, ...lines];
}
