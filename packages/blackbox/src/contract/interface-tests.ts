import { lineageOf } from '@glassbox/core';
import { keyOf, VALUE } from './spelling.js';
import { about, closedReason, isFullyKnown, type Subject } from './subject.js';
import { REFUSALS, type Block } from './suite.js';

/** Implements an interface with an object literal, where one can spell all that it requires. */
export function interfaceTests(subject: Subject): Block[] {
  const { surface, symbol, type } = subject;
  const lineage = lineageOf(surface, symbol);
  const required = subject.members.filter(({ parts: [{ kind, optional }] }) => kind !== 'index' && !optional);
  const keys = required.map(keyOf);
  const literal = isFullyKnown(subject) && !keys.includes(undefined) && lineage.every(({ kind }) => kind !== 'class');
  if (!literal || symbol.visibility === 'package') return [];

  const object = keys.length === 0 ? '{}' : `{ ${keys.map((key) => `${key}: ${VALUE}`).join(', ')} }`;
  const test = {
    use: 'implement' as const,
    ...about(subject),
    code: `(): ${type} => (${object});`,
    refusals: REFUSALS.implement,
  };
  if (symbol.openness !== 'open') {
    const control = `(): Partial<${type}> => (${object});`;
    return [
      {
        subject: subject.path,
        tests: [{ ...test, forbidden: { reason: closedReason(symbol), by: 'closed', control } }],
      },
    ];
  }
  // What extends a sealed interface is sealed with it, unless its own tag promises otherwise.
  const inheritsSeal = lineage.some(({ openness }) => openness !== 'open');
  return inheritsSeal && symbol.access !== 'open' ? [] : [{ subject: subject.path, tests: [test] }];
}
