// How names from a package are written in generated code, so that they stay names.
import type { ApiSymbol, ResolvedMember } from '@glassbox/core';

/** The local name of the entry point under test. */
export const LIBRARY = 'lib';
/** A value of type `never`, which fits wherever a value is wanted. */
export const VALUE = 'value';
/** A value of type `any`, for arguments: `never` would pick the overload with which format 1 refuses subclasses. */
export const ARGUMENT = 'argument';

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** A string literal on one line. */
export function quote(text: string): string {
  const json = JSON.stringify(text).replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);
  return /['\\]/.test(json) ? json : `'${json.slice(1, -1)}'`;
}

/** `.name` or `['name']`. */
export function access(name: string): string {
  return isIdentifier(name) ? `.${name}` : `[${quote(name)}]`;
}

/** A member's name as a class or an object literal declares it. Consumers cannot spell a package's own symbols. */
export function keyOf({ name, parts: [{ kind, computed }] }: ResolvedMember): string | undefined {
  if (!['property', 'method', 'getter', 'setter'].includes(kind) || name.startsWith('#')) return undefined;
  if (computed) return computed.platform === 'Symbol' && /^\[Symbol\.\w+\]$/.test(name) ? name : undefined;
  return isIdentifier(name) ? name : quote(name);
}

/** Reads a member, given its key. */
export function select(object: string, key: string): string {
  return isIdentifier(key) ? `${object}.${key}` : key.startsWith('[') ? object + key : `${object}[${key}]`;
}

/** A type by its name, with `any` for each argument that it requires. */
export function instantiate(name: string, symbol: ApiSymbol): string {
  const required = symbol.declarations.flatMap((declaration) =>
    'typeParameters' in declaration ? declaration.typeParameters.filter((parameter) => !parameter.default).length : [],
  );
  const count = required.length === 0 ? 0 : Math.min(...required);
  return count === 0 ? name : `${name}<${Array.from({ length: count }, () => 'any').join(', ')}>`;
}
