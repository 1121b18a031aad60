import * as ts from 'typescript/ast';
import type { API, NodeHandle, Symbol } from 'typescript/sync';
import type { Contract, Policy } from '../access/contract.js';
import { levelOf, levelOfAll } from '../levels/levels.js';

/** Names a declaration within one program. */
export function keyOf({ path, index }: NodeHandle): string {
  return `${path}#${index}`;
}

/** The name of a declaration as written, with that of its class: `Cart.total`. */
export function titleOf(symbol: Symbol): string {
  const node = symbol.declarations[0]?.resolve();
  const owner = node && nameOf(ownerOf(node));
  return `${owner === undefined ? '' : `${owner}.`}${nameOf(node) ?? symbol.name}`;
}

function nameOf(declaration: ts.Node | undefined): string | undefined {
  return (declaration as Partial<ts.ClassDeclaration> | undefined)?.name?.text;
}

function ownerOf(node: ts.Node): ts.Node | undefined {
  const holder = ts.isParameterDeclaration(node) ? node.parent.parent : node.parent;
  const holds = holder && (ts.isClassLikeDeclaration(holder) || ts.isInterfaceDeclaration(holder));
  return holds || ts.isEnumMember(node) ? holder : undefined;
}

/** Whether a declaration is written with a modifier. */
export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return (node as Partial<ts.ClassDeclaration>).modifiers?.some((modifier) => modifier.kind === kind) ?? false;
}

/** The package's own declarations, and the contract of each. */
export class Declarations {
  readonly #own: Set<string>;
  readonly #policy: Policy;
  readonly #contracts = new Map<Symbol, Contract | undefined>();

  constructor(api: API, sources: Iterable<string>, policy: Policy) {
    this.#own = new Set([...sources].map((path) => api.getCanonicalFileName(path)));
    this.#policy = policy;
  }

  /** The declarations of a symbol that are the package's. */
  own(symbol: Symbol | undefined): NodeHandle[] {
    return symbol?.declarations.filter(({ path }) => this.#own.has(path)) ?? [];
  }

  /** One that consumers can see decides, where some overloads or accessors are hidden. */
  contractOf(symbol: Symbol): Contract | undefined {
    if (!this.#contracts.has(symbol)) {
      const nodes = this.own(symbol).flatMap((handle) => handle.resolve() ?? []);
      this.#contracts.set(symbol, nodes.length > 0 ? levelOfAll(nodes, { policy: this.#policy }).contract : undefined);
    }
    return this.#contracts.get(symbol);
  }

  contractAt(node: ts.Node): Contract {
    return levelOf(node, { policy: this.#policy }).contract;
  }
}

/** The word for why consumers cannot use something: `@internal` or `private`. */
export function keptFromConsumers(contract: Contract | undefined): string | undefined {
  const visibility = contract?.visibility ?? 'public';
  if (visibility === 'public' || visibility === 'spi') return undefined;
  return visibility === 'private' ? visibility : `@${visibility}`;
}
