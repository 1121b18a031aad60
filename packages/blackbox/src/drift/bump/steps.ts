import semver from 'semver';
import type { Bump } from '../result.js';

const ORDER: readonly Bump[] = ['none', 'patch', 'minor', 'major'];

export function largest(bumps: readonly Bump[]): Bump {
  return ORDER.findLast((bump) => bumps.includes(bump)) ?? 'none';
}

export function covers(declared: Bump, needed: Bump): boolean {
  return ORDER.indexOf(declared) >= ORDER.indexOf(needed);
}

/**
 * What the step between two versions allows. It is `major` where a caret range on the old version leaves the new one
 * out, which below 1.0 is a step of the first number that is not zero. A prerelease promises nothing to what follows it.
 */
export function stepBetween(from: string, to: string): Bump {
  const [a, b] = [semver.parse(from, { loose: true }), semver.parse(to, { loose: true })];
  if (!a || !b || b.compare(a) <= 0) return 'none';
  if (a.prerelease.length > 0 || a.major !== b.major) return 'major';
  if (a.major > 0) return a.minor === b.minor ? 'patch' : 'minor';
  return a.minor === b.minor && a.minor > 0 ? 'minor' : 'major';
}

/** The lowest release after a version that allows a step. */
export function lowestAllowing(from: string, needed: Bump): string | undefined {
  const next = (['patch', 'minor', 'major'] as const).map((release) => semver.inc(from, release, { loose: true }));
  return next.find((version) => version !== null && covers(stepBetween(from, version), needed)) ?? undefined;
}

/** The version that a release of some kind leads to. */
export function released(version: string, release: Bump): string {
  return release === 'none' ? version : (semver.inc(version, release, { loose: true }) ?? version);
}
