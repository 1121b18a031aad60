import type { Declaration, Extension } from './facts.js';
import { isPublished } from './visibility.js';

/** What a type extends at any depth, from the nearest. Code that does not compile may have cycles. */
export function ancestorsOf(bases: readonly Declaration[]): Declaration[] {
  const found = new Set(bases);
  for (const type of found) for (const base of type.bases) found.add(base);
  return [...found];
}

/** The members of `ancestors` that `member` would take the place of, from the nearest. */
export function overriddenBy(member: Declaration, ancestors: readonly Declaration[]): Declaration[] {
  if (member.kind !== 'member' || member.private) return [];
  return ancestors.flatMap(({ members }) =>
    members.filter(
      (other) =>
        other.name === member.name && other.static === member.static && other.kind === 'member' && !other.private,
    ),
  );
}

export function constructorsOf({ members }: Declaration): Declaration[] {
  return members.filter(({ kind }) => kind === 'constructor');
}

/** The constructors that `new` reaches: a class's own, or else those that it inherits. None means the implicit one. */
export function effectiveConstructorsOf(type: Declaration): Declaration[] {
  return (
    ancestorsOf([type])
      .map(constructorsOf)
      .find((constructors) => constructors.length > 0) ?? []
  );
}

/** Why no consumer can extend or implement a type, or `undefined` where one can. */
export function whyClosed(type: Declaration): string | undefined {
  if (type.contract.openness !== 'open') return `is ${levelInWords(type)}`;
  if (!isPublished(type)) return 'is reachable from no entry point';
  const constructors = effectiveConstructorsOf(type);
  // A class tagged `@open` with a hidden constructor is a plug-in's base: consumers extend it, and its package constructs.
  const isPlugInBase = type.tags.levels.includes('open');
  const callable = constructors.some(
    (constructor) =>
      !constructor.private && (isPlugInBase || ['public', 'spi'].includes(constructor.contract.visibility)),
  );
  return callable || constructors.length === 0 ? undefined : 'has no constructor that they can call';
}

/** A level, in words that follow "is". */
export function levelInWords({ contract }: Declaration): string {
  if (contract.access === 'package') return 'package-level';
  return contract.access === 'public' || contract.access === 'spi'
    ? `${contract.access} but not open`
    : contract.access;
}

/**
 * The type whose level forbids building on `base` in this way, if any. An untagged interface that extends a sealed one
 * of its own package is sealed with it. A literal is held only to a written tag: otherwise no one could pass options to
 * a `@package` function.
 */
export function closedBy(base: Declaration, how: Extension['how']): Declaration | undefined {
  if (base.contract.openness !== 'open')
    return (how === 'literal' && !isTagged(base)) || (base.local && !isTagged(base)) ? undefined : base;
  if (base.kind !== 'interface' || base.tags.levels.includes('open')) return undefined;
  return ancestorsOf(base.bases).find(
    (type) => type.kind === 'interface' && type.package === base.package && isTagged(type),
  );
}

function isTagged({ tags }: Declaration): boolean {
  return tags.levels.some((level) => level === 'sealed' || level === 'final');
}
