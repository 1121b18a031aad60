import { ModifierFlags, SyntaxKind as K } from 'typescript/ast';
import { docOf } from '../../syntax/doc-comment.js';
import { lineEndingOf } from '../../files/rewrite.js';
import { indentOf } from '../../seal/syntax.js';
import type { Declaration } from '../model/facts.js';
import type { Remedy, TextChange } from '../model/remedies.js';
import { holderOf } from '../../syntax/declarations.js';
import type { Linted, Reader } from '../read/reader.js';
import { closest, has, type Syntax } from '../../syntax/nodes.js';

/** An edit of the linted text that puts a finding right. */
export interface Suggestion {
  description: string;
  /** Offsets into the text. They are in order, and do not overlap. */
  changes: { start: number; end: number; text: string }[];
}

/** Turns a remedy into edits, if it lies in this file. */
export function suggest(remedy: Remedy, file: Linted, reader: Reader): Suggestion[] {
  if (remedy.kind === 'text') return suggestion(remedy.description, remedy.changes);
  const { declaration } = remedy;
  if (remedy.kind === 'grant') {
    return suggestion(`Put ${remedy.tag} on the import`, grant(remedy.tag, declaration, file, reader));
  }
  const node = declaration.file === file.site.file && reader.declarations.nodeOf(declaration);
  if (!node) return [];
  const commented = commentedNode(node);
  const { path } = declaration;
  if (remedy.kind === 'export') {
    const { codebase } = reader;
    const isEntry = codebase.entryFilesOf(codebase.packages.own).includes(declaration.file);
    if (!isEntry || commented.parent.kind !== K.SourceFile || has(commented, ModifierFlags.Export)) return [];
    return suggestion(`Export ${path}`, [insertion(commented.getStart(), 'export ')]);
  }
  const { add, remove } = remedy;
  if (remove === undefined) return suggestion(`Mark ${path} @${add}`, addTag(commented, `@${add}`));
  const description = add ? `Mark ${path} @${add} and not @${remove}` : `Remove @${remove} from ${path}`;
  return suggestion(description, replaceTag(commented, remove, add));
}

function suggestion(description: string, changes: TextChange[] | undefined): Suggestion[] {
  return changes ? [{ description, changes: changes.toSorted((a, b) => a.start - b.start) }] : [];
}

/** A variable has the comment of its statement, and a class expression that of its variable. */
function commentedNode(node: Syntax): Syntax {
  const holder = holderOf(node) ?? node;
  if (holder.kind === K.BinaryExpression) return holder.parent;
  return holder.kind === K.VariableDeclaration && !docOf(holder) ? holder.parent.parent : holder;
}

function insertion(at: number, text: string): TextChange {
  return { start: at, end: at, text };
}

function addTag(node: Syntax, tag: string): TextChange[] {
  const { text } = node.getSourceFile();
  const newline = lineEndingOf(text) + indentOf(node);
  const doc = docOf(node);
  if (doc) {
    const end = doc.start + doc.text.replace(/\s*\*+\/$/, '').length;
    return [insertion(end, doc.text.includes('\n') ? `${newline} * ${tag}` : ` ${tag}`)];
  }
  const start = node.getStart();
  // The compiler drops a comment that follows code on its line.
  const startsLine = /(?:^|\n)[ \t]*$/.test(text.slice(Math.max(0, text.lastIndexOf('\n', start)), start));
  const inner = startsLine ? newline : `${newline}  `;
  return [insertion(start, `${startsLine ? '' : inner}/** ${tag} */${inner}`)];
}

/** Returns `undefined` where the tag is not in the node's own comment, but in that of an overload or an owner. */
function replaceTag(node: Syntax, level: string, by: string | undefined): TextChange[] | undefined {
  const doc = docOf(node);
  const name =
    level === 'open' ? '(?:open|virtual)' : level === 'spi' ? String.raw`spi(?:[ \t]+[\p{L}\p{N}_$.-]+)?` : level;
  const tag = String.raw`(?<=[\s*])@${name}(?=\s|\*\/)`;
  if (!doc || !new RegExp(tag, 'u').test(doc.text)) return undefined;
  const text = by
    ? doc.text.replace(new RegExp(tag, 'u'), `@${by}`)
    : doc.text
        .replace(new RegExp(String.raw`\r?\n[ \t]*\*[ \t]*${tag}[ \t]*(?=\r?\n)`, 'gu'), '')
        .replace(new RegExp(String.raw`${tag}[ \t]*`, 'gu'), '');
  if (/[^\s/*]/.test(text)) return [{ start: doc.start, end: doc.end, text }];
  const space = /^\s*/.exec(node.getSourceFile().text.slice(doc.end))?.[0] ?? '';
  return [{ start: doc.start, end: doc.end + space.length, text: '' }];
}

function grant(
  tag: string,
  { package: home }: Declaration,
  { imports }: Linted,
  { codebase }: Reader,
): TextChange[] | undefined {
  const found = imports.find(({ target }) => target !== undefined && codebase.packages.of(target) === home);
  const statement = closest(found?.node, ({ parent }) => parent?.kind === K.SourceFile);
  if (!statement) return undefined;
  // A doc comment before the first import may be the file's.
  const newline = lineEndingOf(statement.getSourceFile().text);
  return [insertion(statement.getStart(), `/** ${tag} */${newline}`)];
}
