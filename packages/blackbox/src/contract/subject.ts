import { basesOf, lineageOf, type ApiSymbol, type Contract, type ResolvedMember, type Surface } from '@glassbox/core';
import type { ContractTest } from './suite.js';

/** A class or interface under test, by the first name that reaches it. */
export interface Subject {
  surface: Surface;
  symbol: ApiSymbol;
  /** As findings name it: `Cart`. */
  path: string;
  /** As consumers write its value, where they can: `lib.Cart`. */
  value: string | undefined;
  /** As consumers write its type: `lib.Stack<any>`. */
  type: string;
  members: ResolvedMember[];
  /** Whether a member is left to the tests of the base that declares it. */
  testedElsewhere(member: ResolvedMember, use: 'access' | 'override'): boolean;
}

/** Where the tests of a subject, or of one of its members, point. */
export function about({ path, symbol }: Subject, member?: ResolvedMember): Pick<ContractTest, 'path' | 'location'> {
  return member
    ? { path: `${path}.${member.name}`, location: member.parts[0].location }
    : { path, location: symbol.declarations[0]?.location };
}

/** Whether the surface lists every member, which it does not below a mixin, an alias or the standard library. */
export function isFullyKnown({ surface, symbol }: Subject): boolean {
  return lineageOf(surface, symbol).every(
    (link) =>
      link.declarations.some(({ kind }) => kind === 'class' || kind === 'interface') &&
      basesOf(link).every((base) => base.symbol !== undefined),
  );
}

/** The word for why something may not be extended or overridden. */
export function closedReason({ access }: Contract): string {
  return access === 'sealed' || access === 'final' ? access : 'not open';
}
