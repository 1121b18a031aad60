import * as ts from 'typescript/ast';
import { SymbolFlags, type API, type Checker, type Symbol } from 'typescript/sync';
import type { Location } from '../findings/finding.js';
import type { Problem } from '../findings/rule.js';
import { levelOfAll } from '../levels/levels.js';
import { Aliases, NAMED, type Export } from './aliases.js';
import type { ApiSymbol, Binding, SymbolKind } from './model.js';
import type { Member, SymbolId } from './types.js';
import { platformNameOf, type Origin } from './origins.js';
import { readDeclaration } from './syntax-declarations.js';
import { withoutImplementations } from './syntax-bodies.js';
import { flag, type Mention, type Scope } from './syntax-scope.js';
import { MAX_TYPE_DEPTH } from './syntax-types.js';

const KINDS: [SymbolKind, SymbolFlags][] = [
  ['class', SymbolFlags.Class],
  ['enum', SymbolFlags.Enum],
  ['function', SymbolFlags.Function],
  ['variable', SymbolFlags.Variable | SymbolFlags.Property],
  ['interface', SymbolFlags.Interface],
  ['type', SymbolFlags.TypeAlias],
];

/** What a {@link SymbolTable} reads from. */
export interface Sources {
  api: API;
  checker: Checker;
  originOf(this: void, path: string): Origin;
  locate(node: ts.Node): Required<Location>;
  /** Whether to read every dependency's type that is mentioned, and not only those exported or inherited. */
  dependencies: boolean;
  /** What the id of every symbol starts with. */
  prefix: string;
}

/** What was read, by where it stands. That holds in any program that loads the same files. */
export interface Register {
  /** By the {@link keyOf} their first declaration. */
  symbols: Map<string, ApiSymbol>;
  members: Map<string, Member>;
  /** A declaration of each symbol. */
  nodes: Map<SymbolId, ts.Node>;
}

/** The file of a declaration, and its number among the nodes there. */
export function keyOf(declaration: { path: string; index: number } | undefined): string {
  return `${declaration?.path} ${declaration?.index}`;
}

/** Turns the compiler's symbols into plain data, in rounds: read what is waiting, then resolve all that it mentions. */
export class SymbolTable {
  readonly symbols: Record<SymbolId, ApiSymbol> = {};
  readonly gaps: Problem[] = [];
  readonly aliases: Aliases;
  readonly register: Register = { symbols: new Map(), members: new Map(), nodes: new Map() };
  readonly #sources: Sources;
  readonly #wanted = new Set<ApiSymbol>();
  readonly #platform = new Map<Symbol, string | undefined>();
  #waiting: [Symbol, ApiSymbol][] = [];
  #mentions: Mention[] = [];

  constructor(sources: Sources) {
    this.#sources = sources;
    this.aliases = new Aliases(sources.api, sources.checker);
  }

  /** Registers a symbol. Its declarations are read by {@link finish} if they are the package's own, or `needed`. */
  add(symbol: Symbol, needed = true): ApiSymbol {
    // A merged symbol and its parts are different objects with the same first declaration.
    const key = keyOf(symbol.declarations[0]);
    const data = this.register.symbols.get(key) ?? this.#describe(symbol);
    this.register.symbols.set(key, data);
    if ((needed || this.#sources.dependencies || !data.dependency) && !this.#wanted.has(data)) {
      this.#wanted.add(data);
      this.#waiting.push([symbol, data]);
    }
    return data;
  }

  /** Registers an export. */
  bind({ name, target, typeOnly, tags }: Export): Binding {
    const tagged = tags.levels.length > 0 || tags.stage !== undefined;
    return {
      name,
      ...(target && { symbol: this.add(target).id }),
      ...flag('typeOnly', typeOnly),
      ...(tagged && { tags }),
    };
  }

  /** Reads all that has been registered, and all that it leads to. */
  finish(): void {
    while (this.#waiting.length > 0) {
      const round = this.#waiting;
      this.#waiting = [];
      for (const [symbol, data] of round) this.#readDeclarations(symbol, data);
      this.#readExports(round.filter(([symbol, data]) => symbol.flags & SymbolFlags.Module && !data.platform));
      this.#resolveMentions();
    }
  }

  #describe(symbol: Symbol): ApiSymbol {
    const nodes = this.#nodesOf(symbol);
    const main = nodes.find((node) => this.#originOf(node).kind === 'own') ?? nodes[0];
    const origin = main && this.#originOf(main);
    const policy = origin?.policy ?? 'open';
    const platform = this.#platformName(symbol);
    const kind = KINDS.find(([, flags]) => symbol.flags & flags)?.[0] ?? 'namespace';
    const { tags, contract } = levelOfAll(nodes, { policy });
    const declared = main && (main as Partial<ts.ClassDeclaration>).name?.text;
    const name = declared ?? (main && ts.isSourceFile(main) ? `"${origin?.file}"` : main ? 'default' : symbol.name);
    const base = `${this.#sources.prefix}${origin?.file ?? ''}#${name}`;
    const id = base in this.symbols ? `${base}~${this.register.symbols.size}` : base;
    if (main) this.register.nodes.set(id, main);
    const dependency = origin ? this.#originOf(nodes[0] as ts.Node).dependency : undefined;
    return (this.symbols[id] = {
      id,
      name,
      kind,
      isValue: (symbol.flags & SymbolFlags.Value) !== 0,
      isType: (symbol.flags & SymbolFlags.Type) !== 0,
      ...(dependency !== undefined && { dependency }),
      ...(platform !== undefined && { platform }),
      ...contract,
      tags,
      declarations: [],
    });
  }

  #readDeclarations(symbol: Symbol, data: ApiSymbol): void {
    const { locate, checker } = this.#sources;
    data.declarations = withoutImplementations(this.#nodesOf(symbol)).flatMap((node) => {
      const { path } = node.getSourceFile();
      const scope: Scope = {
        policy: this.#originOf(node).policy,
        owner: data,
        typeParameters: new Set(),
        depth: 0,
        locate,
        mention: (mention) => this.#mentions.push(mention),
        // The nodes that the compiler sends know their number, which the handles of declarations go by.
        found: (inner, member) =>
          this.register.members.set(keyOf({ path, index: (inner as ts.Node & { index: number }).index }), member),
        tooDeep: () => {
          const message = `${data.name} nests types more than ${MAX_TYPE_DEPTH} deep, and was read only that far.`;
          this.gaps.push({ message, path: data.name, location: locate(node) });
        },
      };
      return readDeclaration(node, data.kind === 'class', scope, checker) ?? [];
    });
  }

  #readExports(namespaces: [Symbol, ApiSymbol][]): void {
    const exports = this.aliases.exportsOf(namespaces.map(([symbol]) => symbol));
    namespaces.forEach(([symbol, data], index) => {
      const nodes = new Set(this.#nodesOf(symbol));
      data.exports = (exports[index] ?? []).map((found) => {
        const inner = found.target && this.#nodesOf(found.target)[0];
        const holder = inner && enclosingNamespace(inner);
        if (found.target && holder && nodes.has(holder)) this.add(found.target).parent = data.id;
        return this.bind(found);
      });
    });
  }

  #resolveMentions(): void {
    const mentions = this.#mentions;
    this.#mentions = [];
    const asked = mentions.flatMap(({ parts, path }) => (path ? parts : parts.slice(-1)));
    if (asked.length === 0) return;
    const targets = this.aliases.resolve(this.#sources.checker.getSymbolAtLocation(asked));
    let next = 0;
    for (const { reference, parts, path, inherited = false } of mentions) {
      const found = targets.slice(next, (next += path ? parts.length : 1));
      const index = found.findLastIndex((symbol) => symbol && isDeclaredByName(symbol));
      const rest = parts.slice(index + 1).map((part) => part.getText());
      let symbol = found[index];
      if (!symbol) {
        // A parameter, `this` or `globalThis` is in scope wherever the name can be written.
        if (path && (found[0] || /^(?:this|globalThis|undefined)\b/.test(reference.name)))
          reference.platform = reference.name;
        continue;
      }
      if (symbol.flags & SymbolFlags.EnumMember) {
        reference.member = symbol.name;
        symbol = symbol.getParent() ?? symbol;
      }
      path?.push(...rest);
      const platform = this.#platformName(symbol);
      if (platform === undefined) reference.symbol = this.add(symbol, inherited).id;
      else reference.platform = platform;
    }
  }

  #platformName(symbol: Symbol): string | undefined {
    const { checker, originOf } = this.#sources;
    if (!this.#platform.has(symbol)) this.#platform.set(symbol, platformNameOf(symbol, checker, originOf));
    return this.#platform.get(symbol);
  }

  /** The declarations that the package and its dependencies give a symbol. */
  #nodesOf(symbol: Symbol): ts.Node[] {
    return symbol.declarations.flatMap((handle) => {
      const { kind } = this.#sources.originOf(handle.path);
      const node = kind === 'own' || kind === 'dependency' ? handle.resolve() : undefined;
      return node && !ts.isImportSpecifier(node) && !ts.isExportSpecifier(node) ? [node] : [];
    });
  }

  #originOf(node: ts.Node): Origin {
    return this.#sources.originOf(node.getSourceFile().fileName);
  }
}

function isDeclaredByName(symbol: Symbol): boolean {
  const kind = symbol.declarations[0]?.kind;
  if (kind === ts.SyntaxKind.Parameter || kind === ts.SyntaxKind.BindingElement) return false;
  return (symbol.flags & (NAMED | SymbolFlags.EnumMember)) !== 0 || kind === ts.SyntaxKind.ExportAssignment;
}

function enclosingNamespace(node: ts.Node): ts.Node | undefined {
  if (ts.isSourceFile(node)) return undefined;
  return ts.isModuleDeclaration(node.parent) ? node.parent : enclosingNamespace(node.parent);
}
