import type MagicString from 'magic-string';
import type { Class } from 'oxc-parser';
import { CLASSES, DECORATED } from '../runtime/registry.cjs';
import { hiddenMembers } from '../syntax/outline.js';
import type { Member, Outline } from '../syntax/outline.js';
import type { Generated } from './generated.js';

const quote = JSON.stringify;

function registration(node: Class, record: string, { names, back, separator }: Generated): string {
  // In a class with legacy decorators, TypeScript compiles a static `this` to undefined.
  return node.decorators.length > 0 && node.id
    ? `static { ${names.store}(${quote(DECORATED)}, "Array").push([() => ${node.id.name}, ${record}]);${separator}${back}}`
    : `static { ${names.store}(${quote(CLASSES)}, "WeakMap").set(this, ${record});${separator}${back}}`;
}

/**
 * Gives each class a static block that hands out access to its private names. A private method cannot be assigned to,
 * so its uses go through a private accessor that asks for a replacement first. Returns whether anything changed.
 */
export function openClasses(outline: Outline, code: MagicString, generated: Generated): boolean {
  const { read, value } = generated.names;
  let count = 0;
  for (const [node, uses] of outline.classes) {
    const members = hiddenMembers(node, outline);
    const refused = [...new Set(members.filter(({ isOpen }) => !isOpen).map(({ name }) => name))];
    const open = new Map<string, Member[]>();
    for (const member of members) {
      const isPrivateName = 'key' in member.node && member.node.key.type === 'PrivateIdentifier';
      if (member.isOpen && isPrivateName) open.set(member.name, [...(open.get(member.name) ?? []), member]);
    }
    if (open.size === 0 && refused.length === 0) continue;
    count++;

    const added: string[] = [];
    const records = [...open].map(([name, declarations]) => {
      const kinds = declarations.map((member) =>
        member.node.type === 'MethodDefinition' ? member.node.kind : 'field',
      );
      const isField = kinds.includes('field');
      const through = isField ? name : name + generated.prefix;
      const set = isField || kinds.includes('set') ? `(o, v) => o.${through} = v` : '0';
      const parts = [quote(name), `o => ${name} in o`, `o => o.${through}`, set];
      if (!isField) {
        const id = quote(count + name);
        const modifier = declarations[0]!.isStatic ? 'static ' : '';
        parts.push(id, String(kinds.includes('method')));
        added.push(
          `${modifier}get ${through}() { const ${value} = ${read}.member && ${read}.member(this, ${id}); return ${value} ? ${value}.value : this.${name}; }`,
        );
        if (kinds.includes('set'))
          added.push(
            `${modifier}set ${through}(v) { const ${value} = ${read}.member && ${read}.member(this, ${id}); if (${value} && ${value}.set) ${value}.set(v); else this.${name} = v; }`,
          );
        for (const { property } of uses) {
          if ('name' in property && `#${property.name}` === name) code.update(property.start, property.end, through);
        }
      }
      return `[${parts.join(', ')}]`;
    });
    const record = `[${quote(outline.reach)}, ${read}, [${records.join(', ')}], ${quote(refused)}]`;
    // V8 counts a class's static initialisers as one function, which keeps its extent if the block comes right after them.
    const last = node.body.body.findLast(
      (member) =>
        member.type === 'StaticBlock' ||
        (/^(Property|Accessor)/.test(member.type) && 'static' in member && member.static),
    );
    code.prependRight(
      last?.end ?? node.body.start + 1,
      `;${generated.insert([...added, registration(node, record, generated)])}`,
    );
  }
  return count > 0;
}
