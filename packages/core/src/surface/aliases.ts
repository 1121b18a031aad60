import * as ts from 'typescript/ast';
import { SymbolFlags, type API, type Checker, type Symbol } from 'typescript/sync';
import { mergeTags, type Tags } from '../access/tags.js';
import { batch, type Request } from '../compiler/batch.js';
import { tagsOf } from '../levels/written.js';

/** The kinds of symbol that are declared by name, as opposed to members, parameters and aliases. */
export const NAMED: SymbolFlags =
  SymbolFlags.Variable |
  SymbolFlags.Function |
  SymbolFlags.Class |
  SymbolFlags.Interface |
  SymbolFlags.Enum |
  SymbolFlags.Module |
  SymbolFlags.TypeAlias;

/** A name that a module or namespace exports, followed to its declaration. */
export interface Export {
  name: string;
  target: Symbol | undefined;
  typeOnly: boolean;
  tags: Tags;
}

type Marks = Pick<Export, 'typeOnly' | 'tags'>;

/** Follows imports and re-exports, asking the compiler about many names at a time. */
export class Aliases {
  readonly #api: API;
  readonly #checker: Checker;
  readonly #targets = new Map<Symbol, Symbol | undefined>();
  readonly #steps = new Map<Symbol, Symbol | undefined>();
  readonly #exports = new Map<Symbol, readonly Symbol[]>();
  readonly #starred = new Map<Symbol, Map<string, Marks>>();

  constructor(api: API, checker: Checker) {
    this.#api = api;
    this.#checker = checker;
  }

  /** What each symbol stands for in the end, or `undefined` where that cannot be found. */
  resolve(symbols: readonly (Symbol | undefined)[]): (Symbol | undefined)[] {
    this.#fill(this.#targets, symbols, (alias) => this.#checker.getAliasedSymbol.gen(alias));
    return symbols.map((symbol) => {
      const target = symbol && this.#targets.has(symbol) ? this.#targets.get(symbol) : symbol;
      return target?.declarations.length ? target : undefined;
    });
  }

  /** The exports of several modules or namespaces. */
  exportsOf(modules: readonly Symbol[]): Export[][] {
    const fresh = [...new Set(modules)].filter((module) => !this.#exports.has(module));
    batch(this.#api, fresh, (module) => this.#checker.getExportsOfModule.gen(module)).forEach((found, index) => {
      this.#exports.set(fresh[index] as Symbol, found.filter(isExportable));
    });
    const all = modules.flatMap((module) => this.#exports.get(module) ?? []);
    this.resolve(all);
    for (let step: (Symbol | undefined)[] = all; step.length > 0;) {
      step = this.#fill(this.#steps, step, (alias) => this.#checker.getImmediateAliasedSymbol.gen(alias));
    }
    return modules.map((module) => {
      const starred = this.#starMarks(module);
      return (this.#exports.get(module) ?? []).map((symbol) => {
        const marks = [...this.#chainMarks(symbol), starred.get(symbol.name) ?? UNMARKED];
        return { name: symbol.name, target: this.resolve([symbol])[0], ...combine(marks) };
      });
    });
  }

  /** The marks of each import and export on the way from an alias to its declaration. */
  *#chainMarks(symbol: Symbol): Iterable<Marks> {
    const seen = new Set<Symbol>();
    for (let step: Symbol | undefined = symbol; isAlias(step) && !seen.has(step); step = this.#steps.get(step)) {
      seen.add(step);
      const node = step.declarations[0]?.resolve();
      if (!node) continue;
      const statement = ts.isExportSpecifier(node)
        ? node.parent.parent
        : ts.isNamespaceExport(node)
          ? node.parent
          : node;
      const exported =
        ts.isExportDeclaration(statement) ||
        ts.isExportAssignment(statement) ||
        ts.isImportEqualsDeclaration(statement);
      yield {
        typeOnly: ts.isTypeOnlyImportOrExportDeclaration(node),
        tags: mergeTags(exported ? [tagsOf(node), tagsOf(statement)] : []),
      };
    }
  }

  /** The marks of `export *` statements, which leave no alias behind. A name that also arrives unmarked has none. */
  #starMarks(module: Symbol): Map<string, Marks> {
    const known = this.#starred.get(module);
    if (known) return known;
    const marks = new Map<string, Marks>();
    this.#starred.set(module, marks);
    const stars = module.declarations.flatMap((handle) => {
      const file = handle.kind === ts.SyntaxKind.SourceFile ? handle.resolve() : undefined;
      return file && ts.isSourceFile(file) ? starExportsIn(file) : [];
    });
    if (stars.length === 0) return marks;
    const own = new Set([...module.getExports().values()].map(({ name }) => name));
    const sources = this.#checker.getSymbolAtLocation(stars.map(({ moduleSpecifier }) => moduleSpecifier as ts.Node));
    const found = stars.flatMap((star, index) => (sources[index] ? [{ star, source: sources[index] }] : []));
    batch(this.#api, found, ({ source }) => this.#checker.getExportsOfModule.gen(source)).forEach((names, index) => {
      const { star, source } = found[index] as (typeof found)[number];
      const written = { typeOnly: star.isTypeOnly, tags: tagsOf(star) };
      const inner = this.#starMarks(source);
      for (const { name } of names) {
        const mark = combine([written, inner.get(name) ?? UNMARKED]);
        if (!own.has(name) && (!marks.has(name) || (!mark.typeOnly && mark.tags.levels.length === 0)))
          marks.set(name, mark);
      }
    });
    return marks;
  }

  /** Asks about the aliases that `answers` lacks, and returns the new answers. */
  #fill(
    answers: Map<Symbol, Symbol | undefined>,
    symbols: readonly (Symbol | undefined)[],
    ask: (alias: Symbol) => Request<Symbol | undefined>,
  ): (Symbol | undefined)[] {
    const aliases = [...new Set(symbols)].filter(isAlias).filter((alias) => !answers.has(alias));
    const found = batch(this.#api, aliases, ask);
    aliases.forEach((alias, index) => answers.set(alias, found[index]));
    return found;
  }
}

/** The `export * from` statements of a file. */
export function starExportsIn(file: ts.SourceFile): ts.ExportDeclaration[] {
  return [...file.statements]
    .filter(ts.isExportDeclaration)
    .filter((node) => !node.exportClause && node.moduleSpecifier);
}

const UNMARKED: Marks = { typeOnly: false, tags: { levels: [] } };

function combine(marks: readonly Marks[]): Marks {
  return { typeOnly: marks.some(({ typeOnly }) => typeOnly), tags: mergeTags(marks.map(({ tags }) => tags)) };
}

/** A name that is both imported and declared counts as its declaration. */
function isAlias(symbol: Symbol | undefined): symbol is Symbol {
  return symbol !== undefined && (symbol.flags & SymbolFlags.Alias) !== 0 && (symbol.flags & NAMED) === 0;
}

/** The compiler lists statics and enum members among the exports of a merged namespace. */
function isExportable(symbol: Symbol): boolean {
  return (
    (symbol.flags & (NAMED | SymbolFlags.Alias)) !== 0 ||
    symbol.declarations[0]?.kind === ts.SyntaxKind.ExportAssignment
  );
}
