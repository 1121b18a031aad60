import * as ts from 'typescript/ast';
import { docOf } from '../../compiler/doc-comment.js';
import { MARK } from '../format.js';
import type { Declarations } from '../program.js';
import { joined, lineEndingOf, type Piece, type Range } from '../rewrite.js';
import {
  has,
  indentOf,
  isAmbientModule,
  isModule,
  limitsExports,
  modifiersOf,
  rangeOf,
  statementsOf,
} from '../syntax.js';

/** Makes the edits that `unseal` can undo, each with its mark. */
export class Writer {
  /** The files and namespaces that got helpers, which they must not export. */
  readonly #withHelpers = new Set<ts.Node>();
  readonly #newHeads = new Map<ts.Node, { head: Piece; end: number; isHelper: boolean }>();
  readonly #taken = new Map<ts.Node, Set<string>>();

  constructor(readonly declarations: Declarations) {}

  /** A line break, to the indentation of a node or some levels deeper. */
  newline(node: ts.Node, deeper = 0): string {
    return lineEndingOf(node.getSourceFile().text) + indentOf(node) + '    '.repeat(deeper);
  }

  /** A copy of a node's doc comment, to stand before something at that depth. */
  doc(node: ts.Node, newline: string): Piece {
    const doc = docOf(node);
    return doc ? [doc, newline] : '';
  }

  /** A name for a type parameter, which the node's file does not use. */
  unusedName(node: ts.Node, wanted: string): string {
    return this.#namesIn(node).has(wanted) ? this.unusedName(node, `${wanted}$`) : wanted;
  }

  /** A name for a helper, which the node's file does not use and no other helper gets. */
  freshName(node: ts.Node, wanted: string): string {
    const name = this.unusedName(node, wanted);
    this.#namesIn(node).add(name);
    return name;
  }

  /** `declare `, where a statement beside this one needs it. */
  declare(statement: ts.Node): string {
    return ts.isSourceFile(statement.parent) ? 'declare ' : '';
  }

  /** `export `, where a statement is exported under its own name and must say so beside helpers. */
  export(statement: ts.Node): string {
    const isExported = has(statement, 'export') ? !has(statement, 'default') : exportsAll(statement.parent);
    return isExported ? 'export ' : '';
  }

  /** The modifiers that export a statement as it was, or what merges with it. A closed class is exported by its constant. */
  exportOfMerged({ node, closed }: { node: ts.Node; closed: boolean }): string {
    return closed ? '' : has(node, 'default') ? 'export default ' : this.export(node);
  }

  /** Adds statements after a statement. */
  addStatements(after: ts.Node, statements: readonly Piece[]): void {
    this.#withHelpers.add(after.parent);
    this.#insert(after, after.end, this.#added(statements, this.newline(after)));
  }

  /** Adds a first member to a class, an interface or an object type. */
  addMember(owner: ts.Node & { members: ts.NodeArray<ts.Node> }, member: Piece): void {
    this.#insert(owner, owner.members.pos, this.#added([member], this.newline(owner, 1)));
  }

  /** Intersects a type with an object type of one member. */
  intersect(type: ts.Node, member: Piece): void {
    const inner = this.newline(type, 1);
    const by = [rangeOf(type), ` & {${inner}// ${MARK.intersected}${inner}`, member, `${this.newline(type)}}`];
    this.declarations.edit(type, { ...rangeOf(type), by });
  }

  /** Turns a member, or more of the text before it, into a comment, and puts others in its place. */
  replaceMember(member: ts.Node, range: Range, members: readonly Piece[]): void {
    const newline = this.newline(member);
    const endsLine = members.length > 0 || /[\r\n]/.test(member.getSourceFile().text.charAt(range.end));
    const by = [this.#original(member, range), this.#added(members, newline), endsLine ? '' : newline];
    this.declarations.edit(member, { ...range, by });
  }

  /** Replaces a declaration as far as the brace at `brace`. A helper loses its `export`. */
  replaceHead(statement: ts.Node, brace: number, head: Piece, isHelper: boolean): void {
    const end = statement.getSourceFile().text.slice(0, brace).trimEnd().length;
    this.#withHelpers.add(statement.parent);
    this.#newHeads.set(statement, { head, end, isHelper });
  }

  addReadonly(member: ts.Node): void {
    const lastModifier = modifiersOf(member).at(-1);
    this.#insert(member, member.getStart(), `/* ${MARK.added} readonly */ `);
    if (lastModifier) this.#insert(member, lastModifier.end + 1, 'readonly ');
    else this.#insert(member, member.getStart(), 'readonly ');
  }

  /** The comment that lets the next member differ in kind from the one that it overrides. */
  ignoring(member: ts.Node): string {
    return `// ${MARK.ignore}${this.newline(member)}`;
  }

  ignoreErrors(member: ts.Node): void {
    this.#insert(member, member.getStart(), this.ignoring(member));
  }

  /** Writes the new heads, and keeps the helpers out of the exports. */
  finish(): void {
    for (const [statement, { head, end, isHelper }] of this.#newHeads) {
      const range = { start: statement.getStart(), end };
      const newline = this.newline(statement);
      const exported = this.exportOfMerged({ node: statement, closed: isHelper });
      const by = [this.#original(statement, range), `${newline}// ${MARK.head}${newline}${exported}`, head];
      this.declarations.edit(statement, { ...range, by });
    }
    for (const container of this.#withHelpers) {
      const statements = statementsOf(container);
      const last = statements.at(-1);
      if (!last || !exportsAll(container)) continue;
      for (const statement of statements) {
        if (this.#newHeads.has(statement) || has(statement, 'export') || !declaresName(statement)) continue;
        this.#insert(statement, statement.getStart(), `/* ${MARK.added} export */ export `);
      }
      this.#insert(last, last.end, this.#added(['export {};'], this.newline(last)));
    }
  }

  #namesIn(node: ts.Node): Set<string> {
    const file = node.getSourceFile();
    const names = this.#taken.get(file) ?? new Set(file.text.match(/[\p{ID_Continue}$]+/gu));
    this.#taken.set(file, names);
    return names;
  }

  #insert(node: ts.Node, at: number, by: Piece): void {
    this.declarations.edit(node, { start: at, end: at, by });
  }

  #added(pieces: readonly Piece[], newline: string): Piece {
    return pieces.map((piece) => [`${newline}// ${MARK.added}${newline}`, piece]);
  }

  #original(node: ts.Node, { start, end }: Range): Piece {
    const lines = [...node.getSourceFile().text.slice(start, end).matchAll(/^.*$/gm)]
      .filter(({ index, input }) => input[index - 1] !== '\r' || input[index] !== '\n')
      .map((line, index): Piece => {
        const from = start + line.index;
        const mark = `// ${index === 0 ? MARK.original : MARK.continued}${line[0] && ' '}`;
        return [mark, { start: from, end: from + line[0].length, verbatim: true }];
      });
    return joined(lines, this.newline(node));
  }
}

/** Whether a file or namespace exports all that it declares, and can be told not to. Globals and augmentations cannot. */
function exportsAll(container: ts.Node): boolean {
  const file = container.getSourceFile();
  const canLimit = container === file ? isModule(file) : !isAmbientModule(container.parent) || !isModule(file);
  return canLimit && !statementsOf(container).some(limitsExports);
}

function declaresName(statement: ts.Node): boolean {
  const others = [
    ts.isImportDeclaration,
    ts.isImportEqualsDeclaration,
    ts.isNamespaceExportDeclaration,
    ts.isEmptyStatement,
  ];
  return !isAmbientModule(statement) && !others.some((is) => is(statement));
}
