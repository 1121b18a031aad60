import type { Tags } from './tags.js';

/** What an untagged class and its members are: see the `"public"` setting. */
export type Policy = 'open' | 'sealed' | 'explicit';

/** Who may use a declaration, from the widest to the narrowest. */
export type Visibility = 'public' | 'spi' | 'package' | 'internal' | 'fileprivate' | 'private';

/** Who may extend, override or implement it: anyone, only its own package, or no one. */
export type Openness = 'open' | 'sealed' | 'final';

/** The one word for a declaration's level. */
export type Access = Visibility | Openness;

/** What a declaration's tags and its package's policy come to. */
export interface Contract {
  /** `public` where no tag says more, whatever the policy makes of that. */
  access: Access;
  visibility: Visibility;
  /** With the policy applied. A member can be overridden only through a class that is open too. */
  openness: Openness;
}

const VISIBILITIES: readonly Visibility[] = ['public', 'spi', 'package', 'internal', 'fileprivate', 'private'];

/** Whether fewer may use `a` than `b`. */
export function isLessVisible(a: Visibility, b: Visibility): boolean {
  return VISIBILITIES.indexOf(a) > VISIBILITIES.indexOf(b);
}

/** Whether a declaration is no part of the published API, so that `seal` removes it and consumers must not reach it. */
export function isHidden(visibility: Visibility): boolean {
  return isLessVisible(visibility, 'package');
}

/** What {@link contractOf} needs to know besides the tags. */
export interface Declared {
  /** `member` is a member of a class. Only classes and their members are closed by policy. */
  kind: 'class' | 'member' | 'other';
  tags: Tags;
  policy: Policy;
  /** The class, interface, enum or namespace that holds it. */
  owner?: Contract | undefined;
  abstract?: boolean | undefined;
  /** Written `private` or `#name`. */
  private?: boolean | undefined;
}

/** The access model. Where tags conflict the narrowest wins, and `lint` reports them. */
export function contractOf(declared: Declared): Contract {
  const { kind, tags, policy, owner } = declared;
  const stated: readonly string[] = [...tags.levels, owner?.visibility ?? 'public', declared.private ? 'private' : ''];
  const visibility = VISIBILITIES.findLast((level) => stated.includes(level)) ?? 'public';
  const tagged = (['final', 'sealed', 'open'] as const).find((level) => tags.levels.includes(level));
  const mustImplement = kind === 'member' && declared.abstract === true && owner?.openness === 'open';
  const byDefault = kind === 'other' || policy === 'open' || mustImplement ? 'open' : 'sealed';
  const reachable = visibility === 'public' || visibility === 'spi';
  const openness = reachable || tagged === 'final' ? (tagged ?? byDefault) : 'sealed';
  const level = tagged ?? (mustImplement && owner.access === 'open' ? 'open' : 'public');
  return { access: visibility === 'public' ? level : visibility, visibility, openness };
}

/** What tags come to where nothing else has a say, as on an export statement. */
export function statedBy(tags: Tags): Contract {
  return contractOf({ kind: 'other', tags, policy: 'open' });
}

/** Those parts of one thing that the most consumers can see. */
export function mostVisible<T>(parts: readonly T[], visibilityOf: (part: T) => Visibility): T[] {
  const ranks = parts.map((part) => VISIBILITIES.indexOf(visibilityOf(part)));
  const widest = Math.min(...ranks);
  return parts.filter((_, index) => ranks[index] === widest);
}
