/**
 * When a kind is asked, among those that are neither its bases nor its subclasses.
 * A name that is not registered has no effect until it is.
 * @input
 */
export interface Placement {
  /** The kinds that are asked after this one. */
  before?: readonly string[];
  /** The kinds that are asked before this one. */
  after?: readonly string[];
}

/** @internal */
export interface Candidate extends Placement {
  type: { readonly kind: string; readonly prototype: object };
}

function precedes(a: Candidate, b: Candidate): boolean {
  return (
    Object.prototype.isPrototypeOf.call(b.type.prototype, a.type.prototype) ||
    (a.before?.includes(b.type.kind) ?? false) ||
    (b.after?.includes(a.type.kind) ?? false)
  );
}

/**
 * Alphabetical order, but for what has to come earlier. It never depends on which module happened to load first.
 * @internal
 */
export function askingOrder<T extends Candidate>(candidates: readonly T[]): T[] {
  const alphabetical = candidates.toSorted((a, b) => (a.type.kind < b.type.kind ? -1 : 1));
  const ordered = new Set<T>();
  const place = (candidate: T, waiting: readonly T[]): void => {
    if (ordered.has(candidate)) return;
    if (waiting.includes(candidate)) {
      const cycle = [candidate, ...waiting.slice(0, waiting.indexOf(candidate) + 1)];
      throw new Error(`The order of shapes has a cycle: ${cycle.map(({ type }) => type.kind).join(' before ')}.`);
    }
    for (const other of alphabetical) if (precedes(other, candidate)) place(other, [candidate, ...waiting]);
    ordered.add(candidate);
  };
  for (const candidate of alphabetical) place(candidate, []);
  return [...ordered];
}
