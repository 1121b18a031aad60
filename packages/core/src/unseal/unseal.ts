import { createRequire } from 'node:module';
import type * as Oxc from 'oxc-parser';
import { GlassboxError } from '../errors.js';
import { FORMAT, HEADER, MARK } from './format.js';
import { countWhile, lineEndingOf, rewrite, untouched, type Edit, type Range, type Traced } from '../files/rewrite.js';

/** A sealed declaration file, as its author declared it. */
export interface UnsealedDeclarations {
  text: string;
  /** The offset in the sealed file that an offset in `text` came from. */
  toSealed(offset: number): number;
}

/** Whether `seal` wrote this text. It parses nothing. */
export function looksSealed(text: string): boolean {
  return text.includes('// glassbox-sealed ') && HEADER.test(text);
}

/**
 * Turns what `seal` wrote back into the tagged declarations that it came from, less what was removed as internal.
 * Returns `undefined` for any other text. `fileName` names the file in errors.
 */
export function unsealDeclarations(text: string, fileName = 'A declaration file'): UnsealedDeclarations | undefined {
  if (!looksSealed(text)) return undefined;
  const unsealed = unseal(text, fileName);
  return { text: unsealed.text, toSealed: unsealed.near };
}

/** As {@link unsealDeclarations}, for any text. */
export function unseal(text: string, fileName: string): Traced {
  const header = HEADER.exec(text);
  if (!header) return untouched(text);
  if (Number(header[1]) > FORMAT) {
    throw new GlassboxError(`${fileName} was sealed in format ${header[1]}, and this Glassbox reads up to ${FORMAT}.`, {
      fix: 'Upgrade Glassbox.',
    });
  }
  const damaged = (why: string): never => {
    throw new GlassboxError(`${fileName} was changed after it was sealed, and cannot be read: ${why}`, {
      fix: 'Build the package again, and seal it as the last step.',
    });
  };
  // Loaded here, because most commands meet no sealed file.
  const oxc = createRequire(import.meta.url)('oxc-parser') as typeof Oxc;
  const { program, comments, errors } = oxc.parseSync('sealed.d.ts', text);
  if (program.body.length === 0 && errors[0]) damaged(errors[0].message);
  const nodes = markable(program, oxc.visitorKeys);
  const after = ({ end }: Range): Markable =>
    nodes[countWhile(nodes, ({ start }) => start < end)] ?? damaged('a mark stands before nothing.');
  const spaceBefore = (offset: number): number =>
    /\s/.test(text[offset - 1] ?? '') ? spaceBefore(offset - 1) : offset;
  const spaceAfter = (offset: number): number => (/\s/.test(text[offset] ?? '') ? spaceAfter(offset + 1) : offset);

  const eol = lineEndingOf(text);
  const edits: Edit[] = [{ start: header.index, end: header.index + header[0].length, by: '' }];
  const drop = (start: number, end: number, by = ''): unknown => edits.push({ start, end, by });
  for (const comment of comments) {
    const { start, end } = comment;
    const mark = comment.value.trim();
    const afterPrefix = Math.min(end, start + `// ${MARK.original} `.length);
    if (comment.type === 'Block') {
      if (mark !== `${MARK.added} export` && mark !== `${MARK.added} readonly`) continue;
      const keyword = mark.slice(MARK.added.length + 1);
      const at = text.indexOf(keyword, end);
      if (at < 0) damaged(`"${keyword}" is missing.`);
      drop(start, spaceAfter(end));
      drop(at, spaceAfter(at + keyword.length));
    } else if (`${mark} `.startsWith(`${MARK.original} `)) drop(start, afterPrefix);
    else if (`${mark} `.startsWith(`${MARK.continued} `)) drop(spaceBefore(start), afterPrefix, eol);
    else if (mark === MARK.ignore) drop(start, spaceAfter(end));
    else if (mark === MARK.added) drop(spaceBefore(start), after(comment).end);
    else if (mark === MARK.head) drop(spaceBefore(start), spaceBefore(after(comment).brace ?? damaged('no body.')));
    else if (mark === MARK.intersected) {
      const { start: from, end: to } = after(comment).constituent ?? damaged('no intersection.');
      drop(from, to);
    }
  }
  return rewrite(untouched(text), edits);
}

/** A statement or a member. */
interface Markable extends Range {
  /** Where its body opens. */
  brace?: number | undefined;
  /** For a member of the last type of an intersection, that type with its `&`. */
  constituent?: Range | undefined;
}

function markable(program: Oxc.Program, keys: Record<string, string[]>): Markable[] {
  const found: Markable[] = [];
  const visit = (node: Oxc.Node, parent?: Oxc.Node): void => {
    const previous = parent?.type === 'TSIntersectionType' ? parent.types.at(-2) : undefined;
    for (const key of keys[node.type] ?? []) {
      const value = (node as unknown as Record<string, Oxc.Node | (Oxc.Node | null)[] | null>)[key];
      const isList = Array.isArray(value) && (key === 'body' || key === 'members');
      for (const child of [value].flat()) {
        if (!child) continue;
        const constituent = previous && { start: previous.end, end: node.end };
        if (isList) found.push({ start: child.start, end: child.end, brace: braceOf(child), constituent });
        visit(child, node);
      }
    }
  };
  visit(program);
  return found.toSorted((a, b) => a.start - b.start);
}

function braceOf(node: Oxc.Node): number | undefined {
  if ('declaration' in node && node.declaration) return braceOf(node.declaration);
  return 'body' in node && node.body && 'start' in node.body ? node.body.start : undefined;
}
