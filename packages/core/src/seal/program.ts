import * as ts from 'typescript/ast';
import { SymbolFlags, type API, type Checker, type Symbol } from 'typescript/sync';
import { consumerOptions, createProgram } from '../compiler/consumer.js';
import { relativePath } from '../files/paths.js';
import { countWhile, rewrite, type Edit, type Traced } from '../files/rewrite.js';

/** A declaration file on its way to being sealed. Offsets lead back to `stored`. */
export interface Draft extends Traced {
  /** The text on disk. */
  stored: string;
}

/** By absolute path. */
export type Drafts = ReadonlyMap<string, Draft>;

/** Bundlers resolve all that Node does, and also the imports without extensions that many declarations have. */
export const CONDITION = 'node';

/** The drafts as the compiler sees them. */
export class Declarations {
  readonly checker: Checker;
  readonly files: ts.SourceFile[];
  /** Every file that they load, their dependencies' too. */
  readonly loaded: readonly string[];
  readonly #edits = new Map<string, Edit[]>();

  constructor(
    api: API,
    readonly dir: string,
    readonly drafts: Drafts,
  ) {
    const texts = new Map([...drafts].map(([path, { text }]) => [path, text]));
    const program = createProgram(api, [...drafts.keys()], consumerOptions(dir, CONDITION), texts);
    this.checker = program.getProject().checker;
    this.files = [...drafts.keys()].flatMap((path) => program.getSourceFile(path) ?? []);
    this.loaded = program.getSourceFileNames();
  }

  /** The package's own declarations of a symbol. */
  declarationsOf(symbol: Symbol | undefined): ts.Node[] {
    return (symbol?.declarations ?? []).flatMap((handle) => (this.#owns(handle.path) ? (handle.resolve() ?? []) : []));
  }

  #paths: Set<string> | undefined;
  #owns(path: string): boolean {
    return (this.#paths ??= new Set(this.files.map((file) => file.path))).has(path);
  }

  /** What a name stands for, through imports and re-exports. */
  resolve(name: ts.Node): Symbol | undefined {
    const symbol = this.checker.getSymbolAtLocation(name);
    return symbol && symbol.flags & SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** `file:line`, in the file as it is on disk. */
  placeOf(node: ts.Node): string {
    const { fileName } = node.getSourceFile();
    return `${relativePath(this.dir, fileName)}:${storedLine(this.drafts.get(fileName), node.getStart())}`;
  }

  /** Plans an edit to the file that holds a node. */
  edit(node: ts.Node, edit: Edit): void {
    const { fileName } = node.getSourceFile();
    const edits = this.#edits.get(fileName) ?? [];
    this.#edits.set(fileName, edits);
    edits.push(edit);
  }

  /** The drafts with the planned edits made, or the very same drafts if there are none. */
  edited(): Drafts {
    if (this.#edits.size === 0) return this.drafts;
    return new Map(
      [...this.drafts].map(([path, draft]) => [path, { ...draft, ...rewrite(draft, this.#edits.get(path) ?? []) }]),
    );
  }
}

/** The line on disk that an offset in a draft came from. */
export function storedLine(draft: Draft | undefined, offset: number): number {
  const stored = draft?.near(offset) ?? 0;
  return countWhile(ts.computeLineStarts(draft?.stored ?? ''), (start) => start <= stored);
}
