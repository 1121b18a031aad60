import * as ts from 'typescript/ast';
import { docOf } from '../../syntax/doc-comment.js';
import { MARK } from '../../unseal/format.js';
import type { Declarations } from '../program.js';
import { joined, lineEndingOf, type Piece, type Range } from '../../files/rewrite.js';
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
  readonly #newHeads = new Map<ts.Node, { end: number; comments: string; head: Piece }>();
  readonly #taken = new Map<ts.Node | undefined, Set<string>>();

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
    let name = wanted;
    for (let count = 2; this.#namesIn(node).has(name); count++) name = `${wanted}_${count}`;
    return name;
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

  /** The modifiers of an interface that merges with a class. */
  exportOfMerged(node: ts.Node): string {
    return has(node, 'default') ? 'export default ' : has(node, 'export') || exportsAll(node.parent) ? 'export ' : '';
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

  /** Replaces a declaration as far as `end`, which is before its opening brace. */
  replaceHead(statement: ts.Node, end: number, comments: string, head: Piece): void {
    this.#newHeads.set(statement, { end, comments, head });
  }

  addReadonly(member: ts.Node): void {
    const lastModifier = modifiersOf(member).at(-1);
    this.#insert(member, member.getStart(), `/* ${MARK.added} readonly */ `);
    if (lastModifier) this.#insert(member, lastModifier.end + 1, 'readonly ');
    else this.#insert(member, member.getStart(), 'readonly ');
  }

  /** The comment that lets a member differ in kind from the one that it overrides, or a class leave its marker. */
  ignoring(member: ts.Node): string {
    return `// ${MARK.ignore}${this.newline(member)}`;
  }

  ignoreErrors(member: ts.Node): void {
    this.#insert(member, member.getStart(), this.ignoring(member));
  }

  /** Writes the new heads, and keeps the helpers out of the exports. */
  finish(): void {
    for (const [statement, { end, comments, head }] of this.#newHeads) {
      const range = { start: statement.getStart(), end };
      const newline = this.newline(statement);
      const { parent } = statement;
      const exported = this.#withHelpers.has(parent) && exportsAll(parent) && !has(statement, 'export');
      const before = `${newline}// ${MARK.head}${newline}${comments}${exported ? 'export ' : ''}`;
      const by = [this.#original(statement, range), before, head];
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

  /** Files that are no modules share one scope. */
  #namesIn(node: ts.Node): Set<string> {
    const file = node.getSourceFile();
    const scope = isModule(file) ? file : undefined;
    let names = this.#taken.get(scope);
    if (!names) {
      const files = scope ? [scope] : this.declarations.files.filter((other) => !isModule(other));
      names = new Set(files.flatMap(({ text }) => text.match(/[\p{ID_Continue}$]+/gu) ?? []));
      this.#taken.set(scope, names);
    }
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
