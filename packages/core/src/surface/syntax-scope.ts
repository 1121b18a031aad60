import type * as ts from 'typescript/ast';
import type { Contract, Policy } from '../access/contract.js';
import type { Location } from '../findings/finding.js';
import type { Member, Reference } from './types.js';

/** A name to resolve later, with all the others, since each question to the compiler crosses a process boundary. */
export interface Mention {
  reference: Reference;
  /** The identifiers of a qualified name, from the left. */
  parts: ts.Node[];
  /** For `typeof` and computed names, whose last parts may be properties: receives those. */
  path?: string[];
  /** In an `extends` or `implements` clause. */
  inherited?: boolean;
}

/** Where some syntax stands. */
export interface Scope {
  policy: Policy;
  owner: Contract;
  typeParameters: ReadonlySet<string>;
  depth: number;
  locate(node: ts.Node): Required<Location>;
  mention(mention: Mention): void;
  /** Hears of each member that is read. */
  found(node: ts.Node, member: Member): void;
  tooDeep(node: ts.Node): void;
}

/** A flag that is left out when it is not set, which keeps the data small. */
export function flag<Name extends string>(name: Name, set: unknown): { [Key in Name]?: true } {
  return (set ? { [name]: true } : {}) as { [Key in Name]?: true };
}

/** The scope inside a declaration that has type parameters. */
export function within(scope: Scope, declared: readonly ts.TypeParameterDeclaration[] = []): Scope {
  if (declared.length === 0) return scope;
  return { ...scope, typeParameters: new Set([...scope.typeParameters, ...declared.map(({ name }) => name.text)]) };
}
