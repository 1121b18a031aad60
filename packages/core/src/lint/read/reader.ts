import { SyntaxKind as K } from 'typescript/ast';
import { all, SymbolFlags, type API, type Checker, type Symbol, type Type } from 'typescript/sync';
import { batch, type Request } from '../../compiler/batch.js';
import { CONTRACT_TAG, tagsOf } from '../../levels/written.js';
import { Aliases } from '../../surface/aliases.js';
import type { Declaration, Occurrence, Site } from '../model/facts.js';
import type { Codebase } from '../project/codebase.js';
import type { OpenProgram, Source } from '../project/program.js';
import { kindOf } from '../../syntax/declarations.js';
import { Declarations } from './declarations.js';
import { descendants, nodesSpanning, unwrap, type Syntax } from '../../syntax/nodes.js';

/** A file that is being linted. */
export interface Linted extends Source {
  site: Site;
}

/** `@public` and `@required` restrict nothing, and so give no cause to look at a declaration. */
const RESTRICTING_TAG = new RegExp(`(?!@public|@required)${CONTRACT_TAG.source}`, 'g');

/** What the readers of one program share. */
export class Reader {
  readonly api: API;
  readonly open: OpenProgram;
  readonly codebase: Codebase;
  readonly checker: Checker;
  readonly aliases: Aliases;
  readonly declarations: Declarations;
  readonly linted: readonly Linted[];
  /** One site for each kind that the linted files are, with no grant: what these may use, every file may. */
  readonly viewpoints: readonly Site[];
  /** Every declaration in the program that has a contract tag, and perhaps some around them. */
  readonly tagged: Declaration[] = [];
  /** The files in which an `export` statement has such a tag. */
  readonly taggedExports = new Set<string>();
  readonly #sites: Map<string, Site>;
  readonly #fetched = new Set<string>();

  constructor(api: API, codebase: Codebase, open: OpenProgram, linted: readonly Linted[]) {
    this.api = api;
    this.open = open;
    this.codebase = codebase;
    this.linted = linted;
    this.checker = open.program.getProject().checker;
    this.aliases = new Aliases(api, this.checker);
    this.declarations = new Declarations(codebase.packages);
    this.#sites = new Map(linted.map(({ site }) => [site.file, site]));
    const kinds = new Map(linted.map(({ site }) => [`${codebase.packages.of(site.file).dir} ${site.role}`, site]));
    this.viewpoints = [...kinds.values()].map((site) => ({ ...site, file: '', grants: [], testable: false }));
    const libraries = [...open.libraries].filter(([, text]) => text.search(RESTRICTING_TAG) >= 0);
    const fetched = libraries.map(([file]) => open.program.getSourceFile(file));
    for (const file of [...[...open.sources.values()].map(({ ast }) => ast), ...fetched]) {
      if (!file) continue;
      this.#fetched.add(file.path);
      for (const node of nodesSpanning(file, RESTRICTING_TAG)) this.#noteTags(node);
    }
  }

  /** Runs a generator for each item side by side, so that each step of them all is one trip to the compiler. */
  ask<Item, Answer>(items: readonly Item[], question: (item: Item) => Request<Answer>): Answer[] {
    return batch(this.api, items, question);
  }

  siteOf(file: string): Site | undefined {
    return this.#sites.get(file);
  }

  /** Whether a symbol is declared by the user or in a file with tags. Any other is public, and need not be fetched. */
  mayMatter(symbol: Symbol | undefined): boolean {
    return symbol?.declarations.some(({ path }) => this.#fetched.has(path)) ?? false;
  }

  occurrence(node: Syntax): Occurrence {
    return { site: this.#sites.get(node.getSourceFile().fileName) as Site, location: this.declarations.locate(node) };
  }

  /** The nodes of the linted files that span a match and pass a test. */
  find(pattern: RegExp, test: (node: Syntax) => boolean): Syntax[] {
    return this.linted.flatMap(({ ast }) => nodesSpanning(ast, pattern).filter(test));
  }

  /** What a name stands for, past imports and re-exports. */
  *targetOf(symbol: Symbol | undefined): Request<Symbol | undefined> {
    return symbol && symbol.flags & SymbolFlags.Alias ? yield* this.checker.getAliasedSymbol.gen(symbol) : symbol;
  }

  /** The members of a union or intersection at any depth, with each type parameter replaced by its constraint. */
  *partsOf(type: Type | undefined): Request<Type[]> {
    if (type?.isTypeParameter()) return yield* this.partsOf(yield* this.checker.getBaseConstraintOfType.gen(type));
    if (!type?.isUnionType() && !type?.isIntersectionType()) return type ? [type] : [];
    return (yield* each(yield* type.getTypes.gen(), (part) => this.partsOf(part))).flat();
  }

  /** An expression without its casts, followed through the constants that hold it: `const any = Cart as any`. */
  *originOf(expression: Syntax, depth = 0): Request<Syntax> {
    const node = unwrap(expression);
    if (depth > 8 || (node.kind !== K.Identifier && node.kind !== K.PropertyAccessExpression)) return node;
    const handle = (yield* this.targetOf(yield* this.symbolAt(node)))?.valueDeclaration;
    const variable: Syntax | undefined = handle?.kind === K.VariableDeclaration ? handle.resolve() : undefined;
    const value = variable?.initializer && unwrap(variable.initializer);
    const followed = value && [K.Identifier, K.PropertyAccessExpression, K.CallExpression].includes(value.kind);
    return followed ? yield* this.originOf(value, depth + 1) : node;
  }

  *symbolAt(node: Syntax): Request<Symbol | undefined> {
    return yield* this.checker.getSymbolAtLocation.gen(node);
  }

  *typeAt(node: Syntax): Request<Type> {
    return yield* this.checker.getTypeAtLocation.gen(node);
  }

  #noteTags(node: Syntax): void {
    // A variable's comment stands before its statement, outside its own span.
    if (node.kind === K.VariableStatement) {
      const inside = descendants(node, (child) => child !== child.parent.initializer && child !== child.parent.type);
      for (const variable of inside) if (variable.name?.kind === K.Identifier) this.#noteTags(variable);
    }
    if (node.kind === K.ExpressionStatement && node.expression) this.#noteTags(node.expression);
    const isExport = node.kind === K.ExportDeclaration || node.kind === K.ExportSpecifier;
    if (!isExport && !kindOf(node)) return;
    const { levels, readonly } = tagsOf(node);
    if (levels.length === 0 && !readonly) return;
    if (isExport) this.taggedExports.add(node.getSourceFile().fileName);
    else this.tagged.push(this.declarations.of(node));
  }
}

/** {@link Reader.ask}, from inside a generator. */
export function* each<Item, Answer>(
  items: readonly Item[],
  question: (item: Item) => Request<Answer>,
): Request<Answer[]> {
  return items.length === 0 ? [] : ((yield* all(...items.map(question))) as Answer[]);
}
