import { isLessVisible, mostVisible, statedBy, type Contract } from '../access/contract.js';
import { mergeTags, type Tags } from '../access/tags.js';
import type { ApiSymbol, Binding, Surface } from './model.js';
import type { Member, Reference } from './types.js';

/** A member as a consumer meets it: its overloads, or its getter and setter, as one. */
export interface ResolvedMember extends Contract {
  name: string;
  static: boolean;
  /** The class or interface that declares it. */
  owner: ApiSymbol;
  /** Without the tags of hidden overloads and setters, where it has visible parts too. */
  tags: Tags;
  parts: [Member, ...Member[]];
}

/** The `extends` clauses of a class or interface. */
export function basesOf(symbol: ApiSymbol): Reference[] {
  return symbol.declarations.flatMap((declaration) => ('extends' in declaration ? declaration.extends : []));
}

/** A class or interface and then the classes and interfaces that it extends, nearest first, as far as they were read. */
export function lineageOf(surface: Surface, symbol: ApiSymbol): ApiSymbol[] {
  const lineage = new Set([symbol]);
  for (const current of lineage) {
    for (const base of basesOf(current)) {
      const found = base.symbol === undefined ? undefined : surface.symbols[base.symbol];
      if (found) lineage.add(found);
    }
  }
  return [...lineage];
}

/**
 * The own and inherited members of a class or interface, constructor included. What it inherits from the standard
 * library, from Node, from a mixin or through a type alias is not listed.
 */
export function membersOf(surface: Surface, symbol: ApiSymbol): ResolvedMember[] {
  const found = new Map<string, Pick<ResolvedMember, 'owner' | 'parts'>>();
  const statics = classChain(surface, symbol);
  for (const owner of lineageOf(surface, symbol)) {
    for (const declaration of owner.declarations) {
      if (declaration.kind !== 'class' && declaration.kind !== 'interface') continue;
      for (const member of declaration.members) {
        if ((member.static || member.kind === 'constructor') && !statics.has(owner)) continue;
        const key = `${member.static ? 'static' : member.kind === 'constructor' ? 'new' : ''} ${member.name}`;
        const known = found.get(key);
        if (!known) found.set(key, { owner, parts: [member] });
        else if (known.owner === owner) known.parts.push(member);
      }
    }
  }
  return [...found.values()].map(({ owner, parts }) => {
    const peers = mostVisible(parts, ({ visibility }) => visibility);
    const [widest = parts[0]] = peers;
    // The parts in one scope have one openness already. Those that an augmentation adds may lack the tag.
    const { access, openness } = peers.find((part) => part.access !== 'public') ?? widest;
    const tags = mergeTags(peers.map((part) => part.tags));
    return {
      name: widest.name,
      static: widest.static ?? false,
      owner,
      parts,
      tags,
      access,
      openness,
      visibility: widest.visibility,
    };
  });
}

/** The contract of an export: that of its declaration, narrowed by any tags on the export statement. */
export function contractOfExport(binding: Binding, symbol: ApiSymbol): Contract {
  const stated = binding.tags && statedBy(binding.tags);
  const narrower = stated && isLessVisible(stated.visibility, symbol.visibility);
  const { access, visibility, openness } = narrower ? stated : symbol;
  return { access, visibility, openness };
}

/** Statics and constructors come down `class extends` only, not through an interface. */
function classChain(surface: Surface, symbol: ApiSymbol): Set<ApiSymbol> {
  const chain = new Set([symbol]);
  for (const { declarations } of chain) {
    const id = declarations.find((declaration) => declaration.kind === 'class')?.extends[0]?.symbol;
    const base = id === undefined ? undefined : surface.symbols[id];
    if (base) chain.add(base);
  }
  return chain;
}
