// Small types, and questions about a type that need no symbol table.
import type { Member, Reference, Signature, Type } from '@glassbox/core';

export const keyword = (name: string): Type => ({ kind: 'keyword', name });
export const literal = (value: string | number | boolean): Type => ({ kind: 'literal', text: JSON.stringify(value) });
export const arrayOf = (element: Type): Type => ({ kind: 'array', element });

export const ANY = keyword('any');
export const UNKNOWN = keyword('unknown');
export const NEVER = keyword('never');
export const UNDEFINED = keyword('undefined');
export const STRING = keyword('string');
export const NUMBER = keyword('number');

/** A type that every file can spell as `name`. */
export function platform(name: string, ...typeArguments: Type[]): Reference {
  return { kind: 'reference', name, platform: name, arguments: typeArguments };
}

/** What a call gives. No type can say that, so whoever writes this one out declares a constant for it. */
export function resultOf(callee: Type, given: readonly Type[]): Reference {
  return platform('ResultOf', callee, ...given);
}

export function isResultOf(type: Type): type is Reference & { platform: 'ResultOf' } {
  return type.kind === 'reference' && type.platform === 'ResultOf';
}

export function isKeyword(type: Type | undefined, ...names: string[]): boolean {
  return type?.kind === 'keyword' && names.includes(type.name);
}

export function isNullish(type: Type): boolean {
  return isKeyword(type, 'null', 'undefined', 'void');
}

/** The members of a union as written, with `boolean` as its two values and without `never`. */
export function alternativesOf(type: Type): Type[] {
  if (type.kind === 'union') return type.types.flatMap(alternativesOf);
  if (isKeyword(type, 'boolean')) return [literal(true), literal(false)];
  return isKeyword(type, 'never') ? [] : [type];
}

export function unionOf(members: readonly Type[]): Type {
  const seen = new Set<unknown>();
  let types = members.flatMap(alternativesOf).filter((type) => {
    const key = type.kind === 'literal' ? type.text : type.kind === 'keyword' ? type.name : type;
    return !seen.has(key) && seen.add(key);
  });
  if (seen.has('any') || seen.has('unknown')) return seen.has('any') ? ANY : UNKNOWN;
  if (seen.has('true') && seen.has('false')) {
    types = types.flatMap((type) => ({ true: [keyword('boolean')], false: [] })[textOf(type)] ?? [type]);
  }
  return types.length > 1 ? { kind: 'union', types } : (types[0] ?? NEVER);
}

function textOf(type: Type): string {
  return type.kind === 'literal' ? type.text : '';
}

export function intersectionOf(types: Type[]): Type {
  return types.length > 1 ? { kind: 'intersection', types } : (types[0] ?? UNKNOWN);
}

/** The primitive that a literal, template or primitive belongs to. */
export function primitiveOf(type: Type): string | undefined {
  if (type.kind === 'template') return 'string';
  if (type.kind === 'literal') {
    if (type.text.startsWith('"')) return 'string';
    return /^[tf]/.test(type.text) ? 'boolean' : type.text.endsWith('n') ? 'bigint' : 'number';
  }
  if (type.kind !== 'keyword') return undefined;
  return /^(?:unique )?(string|number|boolean|bigint|symbol|null|undefined|void)$/.exec(type.name)?.[1];
}

/** A member that no declaration holds. */
export function member(fields: Pick<Member, 'kind' | 'name'> & Partial<Member>): Member {
  const contract = { access: 'public', visibility: 'public', openness: 'open' } as const;
  return { ...contract, tags: { levels: [] }, location: { file: '', line: 0, column: 0 }, text: '', ...fields };
}

export function objectOf(properties: Record<string, Type>): Type {
  const members = Object.entries(properties).map(([name, type]) => member({ kind: 'property', name, type }));
  return { kind: 'object', members };
}

/** A type that nothing in a package could be, to stand for the type parameter of this name. */
export function specimen(parameter: string): Type {
  return objectOf({ [`sample${parameter}`]: STRING });
}

/** The text of a type, with each {@link specimen} as the type parameter that it stands for. */
export function withoutSpecimens(text: string): string {
  return text.replace(/\{ sample([\w$]+): string \}/g, '$1');
}

/** A function type with these overloads. */
export function callable(signatures: readonly Signature[]): Type {
  if (signatures.length === 1) return { kind: 'function', signature: signatures[0]! };
  return { kind: 'object', members: signatures.map((signature) => member({ kind: 'call', name: '()', signature })) };
}
