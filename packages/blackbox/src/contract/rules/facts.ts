import type { Problem } from '@glassbox/core/base';
import type { Outcome } from '../run.js';
import type { Use } from '../suite.js';

/** What the contract rules read. */
export interface ContractFacts {
  outcomes: readonly Outcome[];
  /** Whether the package has a `"glassbox"` key, and so means its tags to be enforced. */
  declared: boolean;
}

/** Completes "consumers can …". */
export const VERBS: Record<Use, string> = {
  import: 'import it',
  construct: 'construct it',
  extend: 'extend it',
  override: 'override it',
  implement: 'implement it',
  read: 'use it',
  write: 'write to it',
};

/** The place and the consumer's code, which every contract finding gives. */
export function evidence({ test, entry, error }: Outcome): Omit<Problem, 'message'> {
  const refusal = error ? `\nTS${error.code}: ${error.message}` : '';
  return { location: test.location, entry: entry.entry, path: test.path, detail: test.code + refusal };
}

/** A package for the rules' examples. */
export function example(declarations: string): Record<string, string> {
  return {
    'package.json': '{ "name": "lib", "version": "1.0.0", "types": "index.d.ts", "glassbox": {} }',
    'index.d.ts': declarations,
  };
}
