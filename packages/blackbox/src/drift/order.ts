import { compareText } from '@glassbox/core/plumbing';
import type { Change } from './result.js';

const SEVERITIES = ['breaking', 'risky', 'compatible'];

/** Breaking, then risky, then compatible; within each by entry point and path. */
export function inOrder<One extends Change<string>>(changes: readonly One[]): One[] {
  return changes.toSorted(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      compareText(a.entry, b.entry) ||
      compareText(a.path, b.path) ||
      compareText(a.kind, b.kind) ||
      compareText(a.message, b.message),
  );
}

/** The changes as a strict gate has them: every one with a witness is breaking. */
export function strictly(changes: readonly Change[]): Change[] {
  return inOrder(
    changes.map((change) => (change.witness ? { ...change, severity: 'breaking', bump: 'major' } : change)),
  );
}
