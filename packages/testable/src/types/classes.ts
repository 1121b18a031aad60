import { MagicString } from 'magic-string';
import type { Class, Node } from 'oxc-parser';
import { withoutExport } from '../syntax/declarations.js';
import { hiddenMembers } from '../syntax/outline.js';
import type { Member, Outline } from '../syntax/outline.js';
import { forEachChild } from '../syntax/parse.js';
import { from } from './mapped.js';
import type { Piece } from './mapped.js';

const quote = JSON.stringify;

/** An identifier, because the compiler infers a field's type from `this.name = value` but not from `this['name']`. */
export const publicName = (name: string): string => name.replace(/^#/, 'private$$');

/** Makes the last edits to a copy of the module's text, for the file that it goes to. */
export type Adapt = (code: MagicString) => unknown;

/** The local name of `export default class {}`. */
export const DEFAULT_CLASS = 'Default$Class';

export function typeParametersOf(
  { typeParameters }: Pick<Class, 'typeParameters'>,
  text: string,
): Record<'declared' | 'passed' | 'inferred', string> {
  const parameters = typeParameters?.params ?? [];
  return {
    // Without `in`, `out` and `const`, which a type alias does not allow.
    declared: inAngles(parameters.map(({ name, end }) => text.slice(name.start, end))),
    passed: inAngles(parameters.map(({ name }) => name.name)),
    inferred: inAngles(parameters.map(({ name }) => `infer ${name.name}`)),
  };
}

function inAngles(items: string[]): string {
  return items.length > 0 ? `<${items.join(', ')}>` : '';
}

export function* topLevelClasses({ source }: Outline): Generator<[string, Class]> {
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
function openedCopy(name: string, node: Class, members: Member[], outline: Outline, adapt: Adapt): Piece[] {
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
      const modifiers = ('decorators' in member && member.decorators?.at(-1)?.end) || member.start;
      const start = text.indexOf(member.accessibility, modifiers);
      code.update(start, start + member.accessibility.length, 'public');
    }
  };
  for (const member of members) publish(member.node);

  adapt(code);

  let previous = node.body.start + 1;
  const dropped: [number, number][] = [[0, previous]];
  forEachChild(node.body, (member) => {
    const isConstructor = member.type === 'MethodDefinition' && member.kind === 'constructor';
    // From the end of the member before, so that JSDoc types come along.
    if (isConstructor || members.some((hidden) => hidden.node === member)) code.appendLeft(member.end, ';');
    else dropped.push([previous, member.end]);
    previous = member.end;
  });
  for (const [start, end] of [...dropped, [previous, text.length] as const]) code.overwrite(start, end, ' ');

  const declaration = [
    `${isTypeScript ? 'abstract ' : ''}class ${copy}${declared} extends ${name}${passed} {`,
    code,
    '}',
  ];
  if (!isTypeScript) {
    const tags = text.slice(0, node.start).match(/\/\*\*(?:(?!\*\/)[^])*\*\/\s*(?:export\s+(?:default\s+)?)?$/)?.[0];
    return [
      ...(tags?.match(/@template\b[^\n@*]*/g) ?? []).map((tag) => `/** ${tag} */`),
      ...declaration,
      `/** @type {(target: unknown) => ${copy}} */ let ${name}$open;`,
      `/** @type {(target: unknown) => typeof ${copy}} */ let ${name}$static;`,
      `/** @typedef {[typeof ${name}, typeof ${copy}]} ${name}$Pair */`,
    ];
  }
  return [
    ...declaration,
    `declare function ${name}$open${declared}(target: ${node.type === 'ClassExpression' ? 'object' : name + passed}): ${copy}${passed};`,
    `declare function ${name}$static(target: unknown): typeof ${copy};`,
  ];
}

/** The type of the open members of one side of a class, or `never` when `Target` is something else. */
function entryOf(real: string, copy: string, members: Member[], isCopied: boolean): string {
  const properties = [...new Map(members.toReversed().map(({ name, node }) => [name, node]))].map(([name, node]) => {
    const { start } = 'key' in node ? node.key : 'parameter' in node ? node.parameter : node;
    return `${from(start)}${quote(name)}: (${copy})[${quote(publicName(name))}]`;
  });
  const opened = `{ ${properties.join('; ')} }`;
  // The real module's hidden class cannot be named, so its instances are known by having the same public members.
  const lookalike = `[keyof Target] extends [never] ? never : [keyof Target, keyof ${real}] extends [keyof ${real}, keyof Target] ? { [Key in keyof Target]: Target[Key] } extends Target ? never : ${opened} : never`;
  return `Target extends ${real} ? ${opened} : ${isCopied ? lookalike : 'never'}`;
}

function* openClasses(outline: Outline): Generator<[string, Class, Member[]]> {
  for (const [name, node] of topLevelClasses(outline)) {
    const members = hiddenMembers(node, outline);
    if (members.some(({ isOpen }) => isOpen)) yield [name, node, members];
  }
}

/** The opened copies of a module's classes, by the names of the classes. */
export function openedCopies(outline: Outline, adapt: Adapt): Map<string, Piece[]> {
  return new Map(
    [...openClasses(outline)].map(([name, node, members]) => [name, openedCopy(name, node, members, outline, adapt)]),
  );
}

/** The augmentation through which `internals` finds the opened copies. Those of JavaScript are in the module `self`. */
export function registrationOf(outline: Outline, file: string, fromReal: ReadonlySet<string>, self: string): string[] {
  const { text, isTypeScript } = outline.source;
  const aliases: string[] = [];
  const entries: string[] = [];
  for (const [name, node, members] of openClasses(outline)) {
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
  ];
  return entries.length > 0 ? [...aliases, ...augmentation] : [];
}
