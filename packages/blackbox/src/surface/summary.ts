import { contractOfExport, membersOf } from '@glassbox/core';
import type { ApiSymbol, Binding, Entry, Member, ResolvedMember, Surface, Tags, Written } from '@glassbox/core';
import type { EntrySummary, ExportSummary, MemberSummary, SurfaceResult, TagSummary } from './result.js';

/** What a consumer can see and do. */
export function summarise(surface: Surface): SurfaceResult {
  const bySubpath = new Map<string, Entry[]>();
  for (const entry of surface.entries) bySubpath.set(entry.entry, [...(bySubpath.get(entry.entry) ?? []), entry]);
  const entries = [...bySubpath].map(([subpath, ways]) => summariseEntry(surface, subpath, ways));
  const untyped = entries.filter(({ conditions }) => conditions.every(({ types }) => types === undefined));
  const notes = [
    ...(entries.length === 0 ? [`${surface.name} has no entry point that holds code.`] : []),
    ...(untyped.length > 0 && untyped.length === entries.length
      ? [`${surface.name} has no types, so its exports are unknown.`]
      : []),
    ...surface.gaps.map(({ message }) => message),
  ];
  return { schemaVersion: 1, name: surface.name, version: surface.version, policy: surface.policy, entries, notes };
}

/** A subpath's exports are those of all its conditions. A name that only some offer says which. */
function summariseEntry(surface: Surface, entry: string, ways: readonly Entry[]): EntrySummary {
  const typed = ways.filter(({ types }) => types !== undefined);
  const offers = new Map<string, { binding: Binding; assigned: boolean; under: string[] }>();
  for (const way of typed) {
    const whole: Binding[] = way.assigned === undefined ? [] : [{ name: 'default', symbol: way.assigned }];
    for (const binding of [...whole, ...way.exports]) {
      const offer = offers.get(binding.name) ?? { binding, assigned: whole.includes(binding), under: [] };
      if (!offer.under.includes(labelOf(way))) offer.under.push(labelOf(way));
      offers.set(binding.name, offer);
    }
  }
  const entered = new Set(typed.flatMap(({ assigned }) => assigned ?? []));
  return {
    entry,
    conditions: ways.map((way) => ({ condition: labelOf(way), ...pick(way, 'types'), ...pick(way, 'runtime') })),
    exports: [...offers.values()].map(({ binding, assigned, under }) => ({
      ...summariseExport(surface, binding, entered),
      ...(assigned && { assigned }),
      ...(under.length < typed.length && { only: under }),
    })),
  };
}

function labelOf({ mode, condition }: Entry): string {
  return condition ? `${condition}+${mode}` : mode;
}

/** `entered` holds the namespaces that are listed already, since one can export itself. */
function summariseExport(surface: Surface, binding: Binding, entered: Set<string>): ExportSummary {
  const symbol = binding.symbol === undefined ? undefined : surface.symbols[binding.symbol];
  if (!symbol) return { name: binding.name, kind: 'unresolved', access: 'public' };
  const { access, openness } = contractOfExport(binding, symbol);
  const inner = symbol.exports && !entered.has(symbol.id) ? symbol.exports : [];
  entered.add(symbol.id);
  const members = [...ownMembers(surface, symbol), ...inner.map((item) => summariseExport(surface, item, entered))];
  const overloads = symbol.declarations.filter(({ kind }) => kind === 'function').length;
  const locked = membersOf(surface, symbol).some(
    ({ parts, visibility }) => parts[0].kind === 'constructor' && visibility === 'private',
  );
  const heritable = symbol.kind === 'interface' || (symbol.kind === 'class' && !binding.typeOnly && !locked);
  return {
    name: binding.name,
    kind: symbol.kind,
    access,
    ...(['class', 'interface'].includes(symbol.kind) && { extendable: heritable && openness === 'open' }),
    ...(symbol.declarations.some((declaration) => 'abstract' in declaration) && { abstract: true }),
    ...(binding.typeOnly && symbol.isValue && { typeOnly: true }),
    ...(overloads > 1 && { overloads }),
    ...(symbol.dependency !== undefined && { from: symbol.dependency }),
    ...summariseTags(symbol.tags),
    ...declarationOf(symbol.declarations),
    ...((members.length > 0 || ['class', 'interface', 'enum'].includes(symbol.kind)) && { members }),
  };
}

function ownMembers(surface: Surface, symbol: ApiSymbol): MemberSummary[] {
  const constants = symbol.declarations.flatMap((declaration) =>
    declaration.kind === 'enum' ? declaration.members : [],
  );
  return [
    ...constants.map(({ name, access, tags, text }): MemberSummary => ({
      name,
      kind: 'enum-member',
      access,
      ...summariseTags(tags),
      ...declarationOf([{ text }]),
    })),
    // `#private` stands for whatever private names there are, and is no member itself.
    ...membersOf(surface, symbol).flatMap((member) =>
      member.name === '#private' ? [] : summariseMember(member, symbol),
    ),
  ];
}

function summariseMember(member: ResolvedMember, symbol: ApiSymbol): MemberSummary {
  const { name, access, parts, owner, tags } = member;
  const [{ kind }] = parts;
  const every = (modifier: keyof Member): boolean => parts.every((part) => part[modifier]);
  const stored = kind === 'property' || kind === 'getter' || kind === 'setter';
  const writable = parts.some(
    (part) => part.kind !== 'getter' && !part.readonly && part.visibility === member.visibility,
  );
  const overridable = symbol.openness === 'open' && member.openness === 'open';
  return {
    name,
    kind: stored ? 'property' : kind,
    access,
    ...(symbol.kind === 'class' && kind !== 'constructor' && { overridable }),
    ...(member.static && { static: true }),
    ...(every('protected') && { protected: true }),
    ...(every('abstract') && { abstract: true }),
    ...(every('optional') && { optional: true }),
    ...(stored && (!writable || tags.readonly) && { readonly: true }),
    ...(!stored && parts.length > 1 && { overloads: parts.length }),
    ...(owner !== symbol && { inheritedFrom: owner.name }),
    ...summariseTags(tags),
    ...declarationOf(parts),
  };
}

function declarationOf(parts: readonly Pick<Written, 'text'>[]): { declaration?: string } {
  const declaration = parts.flatMap(({ text }) => text || []).join('\n');
  return declaration === '' ? {} : { declaration };
}

function summariseTags(tags: Tags): TagSummary {
  return { ...pick(tags, 'spi'), ...pick(tags, 'stage'), ...pick(tags, 'deprecated') };
}

function pick<T, Key extends keyof T>(from: T, key: Key): Partial<Pick<T, Key>> {
  return from[key] === undefined ? {} : ({ [key]: from[key] } as Pick<T, Key>);
}
