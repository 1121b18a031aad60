// The text that API Extractor reads: declarations as their author wrote them, in the forms that it understands.
import { join, posix } from 'node:path';
import { readText, unsealDeclarations } from '@glassbox/core/plumbing';
import { parseSync } from 'oxc-parser';
import { findFile, isRelative } from '../rules/facts/resolve.js';
import type { TagCodes } from './tags.js';

const NAME = String.raw`[\p{ID_Continue}$]+`;
const ASSIGNMENT = new RegExp(String.raw`(?<=^|;\s*)export\s*=\s*(${NAME}(?:\.${NAME})*)`, 'mu');
const REQUIRE = new RegExp(
  String.raw`(?<=^|;\s*)(export\s+)?import\s+(?:type\s+)?(${NAME})\s*=\s*require\((['"])(.+?)\3\)`,
  'gmu',
);
const NAMESPACE_EXPORT = new RegExp(
  String.raw`(?<=^|;\s*)export\s+(?:type\s+)?\*\s*as\s+(${NAME})\s+from\s*(['"].+?['"])`,
  'gmu',
);
const PRIVATE_CONSTRUCTOR = /(?:\/\*\* ([^*]*) \*\/\s*)?\bprivate\s+(?=constructor\s*\()/g;

/** Each declaration file, unsealed and with only its tags for comments, by its path in the package. */
export function readDeclarations(dir: string, files: readonly string[], tags: TagCodes): Map<string, string> {
  return new Map(
    files.map((file) => {
      const published = readText(join(dir, file)) ?? '';
      const written = unsealDeclarations(published, file)?.text ?? published;
      return [file, withOnlyTags(written.replace(/\r\n?/g, '\n'), tags)];
    }),
  );
}

/** Rewrites the statements that API Extractor would ignore or refuse. */
export function forExtractor(texts: ReadonlyMap<string, string>, tags: TagCodes): Map<string, string> {
  const present = new Set(texts.keys());
  // Without comments, these statements are regular enough to be found without a syntax tree.
  const rewrite = (file: string, text: string): string =>
    text
      // API Extractor ignores `export =`, and takes every `require` for another package.
      .replace(ASSIGNMENT, 'export default $1')
      .replace(REQUIRE, (whole, exported: string | undefined, name: string, quote: string, specifier: string) => {
        const target = isRelative(specifier) && findFile(posix.join(file, '..', specifier), present, 'types');
        if (!target) return whole;
        const binding = ASSIGNMENT.test(texts.get(target) ?? '') ? name : `* as ${name}`;
        return `import ${binding} from ${quote}${specifier}${quote}${exported ? `; export { ${name} }` : ''}`;
      })
      .replace(NAMESPACE_EXPORT, (whole, name: string, specifier: string) =>
        isRelative(specifier.slice(1, -1))
          ? whole
          : `import * as ${name}_ from ${specifier}; export { ${name}_ as ${name} }`,
      )
      // It also leaves out what is private, which would make a hidden constructor look like a public one.
      .replace(PRIVATE_CONSTRUCTOR, (_, others = '') =>
        `/** ${tags.encode('@private')} ${others} */ `.replace('  ', ' '),
      );
  return new Map([...texts].map(([file, text]) => [file, rewrite(file, text)]));
}

/** Prose is no part of a report, and parsing it is much of API Extractor's work. */
function withOnlyTags(text: string, tags: TagCodes): string {
  const { comments } = parseSync('file.d.ts', text);
  let result = '';
  let position = 0;
  for (const [index, { start, end }] of comments.entries()) {
    const comment = text.slice(start, end);
    const next = comments[index + 1];
    // Only the last doc comment before a declaration is its own.
    const superseded =
      next !== undefined && text.startsWith('/**', next.start) && text.slice(end, next.start).trim() === '';
    const own = comment.startsWith('/**') && !superseded && !comment.includes('@packageDocumentation');
    const found = own ? tags.of(comment) : [];
    const kept = /^\/\/\/\s*<reference/.test(comment) ? comment : found.length > 0 ? `/** ${found.join(' ')} */` : '';
    result += text.slice(position, start) + kept;
    position = end;
    if (kept === '') while (text[position] === ' ') position += 1;
  }
  return (result + text.slice(position)).replace(/[ \t]+$/gm, '').replace(/\n{2,}/g, '\n');
}
