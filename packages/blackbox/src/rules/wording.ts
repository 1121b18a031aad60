// One cause often shows in many places: a dual build has each import twice. Rules report the first and list the rest.
import type { Location } from '@glassbox/core/base';

const SHOWN = 8;

/** Items that share a key, in the order of first appearance. */
export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** `a, b, c and 12 more`, without repeats. */
export function listOf(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  const shown = distinct.slice(0, SHOWN);
  const last = distinct.length > SHOWN ? `${distinct.length - SHOWN} more` : shown.pop();
  return shown.length === 0 ? (last ?? '') : `${shown.join(', ')} and ${last}`;
}

/** The `detail` of a finding whose cause shows in other places too. */
export function alsoAt(places: readonly Location[]): { detail?: string } {
  if (places.length === 0) return {};
  return { detail: `Also at ${listOf(places.map(({ file, line }) => (line ? `${file}:${line}` : file)))}.` };
}

/** The package.json of a rule's example. */
export function exampleManifest(fields: Record<string, unknown> = {}): string {
  return JSON.stringify({ name: 'lib', version: '1.0.0', type: 'module', exports: './index.js', ...fields }, null, 2);
}

/** A sound module and its declarations, for examples to start from. */
export const EXAMPLE_MODULE: Record<string, string> = {
  'package.json': exampleManifest(),
  'index.js': 'export const add = (a, b) => a + b;',
  'index.d.ts': 'export declare function add(a: number, b: number): number;',
};
