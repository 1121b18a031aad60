import MagicString from 'magic-string';
import type { Class, Node } from 'oxc-parser';
import { withoutExport } from '../syntax/declarations.js';
import { hiddenMembers } from '../syntax/outline.js';
import type { Member, Outline } from '../syntax/outline.js';
import { forEachChild } from '../syntax/parse.js';

const quote = JSON.stringify;

/** An identifier, because the compiler infers a field's type from `this.name = value` but not from `this['name']`. */
const publicName = (name: string): string => name.replace(/^#/, 'private$$');

/** The local name of `export default class {}`. */
export const DEFAULT_CLASS = 'Default$Class';

export function typeParametersOf(
  { typeParameters }: Class,
  text: string,
): Record<'declared' | 'passed' | 'inferred', string> {
  const list = (items: string[]): string => (items.length > 0 ? `<${items.join(', ')}>` : '');
  const parameters = typeParameters?.params ?? [];
  return {
    // Without `in`, `out` and `const`, which a type alias does not allow.
    declared: list(parameters.map(({ name, end }) => text.slice(name.start, end))),
    passed: list(parameters.map(({ name }) => name.name)),
    inferred: list(parameters.map(({ name }) => `infer ${name.name}`)),
  };
}

function* topLevelClasses({ source }: Outline): Generator<[string, Class]> {
  for (const statement of source.program.body) {
    const node = withoutExport(statement);
    if (node.type === 'ClassDeclaration' && !node.declare) yield [node.id?.name ?? DEFAULT_CLASS, node];
    if (node.type !== 'VariableDeclaration') continue;
    for (const { id, init } of node.declarations) {
      if (id.type === 'Identifier' && init?.type === 'ClassExpression') yield [id.name, init];
    }
  }
}

/**
 * A subclass that declares the hidden members again, in public, so that the compiler
 * infers their types as it did in the original. The constructor comes too, for the fields that it alone assigns.
 */
function openedCopy(name: string, node: Class, members: Member[], outline: Outline): string {
  const { text, isTypeScript } = outline.source;
  const { declared, passed } = typeParametersOf(node, text);
  const copy = `${name}$Opened`;
  const code = new MagicString(text);
  const statics = new Set(members.filter(({ isStatic }) => isStatic).map((member) => member.name));

  for (const { object, property } of outline.classes.get(node) ?? []) {
    const key = text.slice(property.start, property.end);
    code.update(property.start, property.end, publicName(key));
    if (object.type === 'ThisExpression') continue;
    code.prependRight(object.start, `${name}$${statics.has(key) ? 'static' : 'open'}(`).appendLeft(object.end, ')');
  }
  const publish = (member: Node): void => {
    if ('key' in member && member.key.type === 'PrivateIdentifier') {
      code.update(member.key.start, member.key.end, publicName(`#${member.key.name}`));
    } else if ('accessibility' in member && member.accessibility) {
      const from = ('decorators' in member && member.decorators?.at(-1)?.end) || member.start;
      const start = text.indexOf(member.accessibility, from);
      code.update(start, start + member.accessibility.length, 'public');
    }
  };
  for (const member of members) publish(member.node);

  let previous = node.body.start + 1;
  const kept: string[] = [];
  forEachChild(node.body, (member) => {
    const isConstructor = member.type === 'MethodDefinition' && member.kind === 'constructor';
    // From the end of the member before, so that JSDoc types come along.
    if (isConstructor || members.some((hidden) => hidden.node === member))
      kept.push(`${code.slice(previous, member.end)};`);
    previous = member.end;
  });

  const declaration = `class ${copy}${declared} extends ${name}${passed} {${kept.join('')}\n}`;
  if (!isTypeScript) {
    const tags = text.slice(0, node.start).match(/\/\*\*(?:(?!\*\/)[^])*\*\/\s*(?:export\s+(?:default\s+)?)?$/)?.[0];
    return [
      ...(tags?.match(/@template\b[^\n@*]*/g) ?? []).map((tag) => `/** ${tag} */`),
      declaration,
      `/** @type {(target: unknown) => ${copy}} */ let ${name}$open;`,
      `/** @type {(target: unknown) => typeof ${copy}} */ let ${name}$static;`,
      `/** @typedef {[typeof ${name}, typeof ${copy}]} ${name}$Pair */`,
    ].join('\n');
  }
  return [
    `abstract ${declaration}`,
    `declare function ${name}$open${declared}(target: ${node.type === 'ClassExpression' ? 'object' : name + passed}): ${copy}${passed};`,
    `declare function ${name}$static(target: unknown): typeof ${copy};`,
  ].join('\n');
}

/** The type of the open members of one side of a class, or `never` when `Target` is something else. */
function entryOf(real: string, copy: string, members: Member[], isCopied: boolean): string {
  const names = [...new Set(members.map(({ name }) => name))];
  const opened = `{ ${names.map((name) => `${quote(name)}: (${copy})[${quote(publicName(name))}]`).join('; ')} }`;
  // The real module's hidden class cannot be named, so its instances are known by having the same public members.
  const lookalike = `[keyof Target] extends [never] ? never : [keyof Target, keyof ${real}] extends [keyof ${real}, keyof Target] ? { [Key in keyof Target]: Target[Key] } extends Target ? never : ${opened} : never`;
  return `Target extends ${real} ? ${opened} : ${isCopied ? lookalike : 'never'}`;
}

/** The opened copies of a module's classes, and the augmentation through which `internals` finds them. */
export function openedClasses(
  outline: Outline,
  file: string,
  fromReal: ReadonlySet<string>,
  self: string,
): { text: string; registration: string } {
  const { text, isTypeScript } = outline.source;
  const copies: string[] = [];
  const aliases: string[] = [];
  const entries: string[] = [];
  for (const [name, node] of topLevelClasses(outline)) {
    const members = hiddenMembers(node, outline);
    if (!members.some(({ isOpen }) => isOpen)) continue;
    copies.push(openedCopy(name, node, members, outline));

    const { passed, inferred } = typeParametersOf(node, text);
    const pair = `import(${self}).${name}$Pair`;
    const statics = isTypeScript ? [`typeof ${name}`, `typeof ${name}$Opened`] : [`${pair}[0]`, `${pair}[1]`];
    const isNamed = isTypeScript && node.type === 'ClassDeclaration';
    const instances = isNamed
      ? [name + inferred, `${name}$Opened${passed}`]
      : statics.map((type) => `(${type})['prototype']`);
    for (const [side, [real, copy]] of Object.entries({ Instance: instances, Static: statics })) {
      const open = members.filter(({ isOpen, isStatic }) => isOpen && isStatic === (side === 'Static'));
      if (open.length === 0) continue;
      const isCopied = side === 'Instance' && !fromReal.has(name) && name !== DEFAULT_CLASS && !(isNamed && passed);
      aliases.push(`type ${name}$${side}Members<Target> = ${entryOf(real!, copy!, open, isCopied)};`);
      // The length tells apart files of one name in two packages that are compiled together.
      entries.push(`    ${quote(`${text.length} ${file} ${name} ${side}`)}: ${name}$${side}Members<T>;`);
    }
  }
  const augmentation = [
    "import type {} from '@glassbox/testable';",
    "declare module '@glassbox/testable' {",
    '  interface OpenedClasses<T> {',
    ...entries,
    '  }',
    '}',
    '',
  ];
  return { text: copies.join('\n'), registration: entries.length > 0 ? [...aliases, ...augmentation].join('\n') : '' };
}
