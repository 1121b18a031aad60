import { decodeText, escapeRegExp, isDeclarationFile } from '@glassbox/core/plumbing';
import type { Contents } from '../pack/contents.js';

/**
 * Whether some file cannot be compiled or loaded without an optional peer. Most are reached only by a guarded
 * `require` or `import()`, and some bring hundreds of packages that no check would look at.
 */
export function needsPeer(contents: Contents, peer: string): boolean {
  // A package of types may supply globals, which are used without naming it.
  if (peer.startsWith('@types/')) return true;
  const quoted = `['"]${escapeRegExp(peer)}['"/]`;
  const inTypes = new RegExp(
    String.raw`(?:\b(?:from|import|module)\s*|\b(?:import|require)\s*\(\s*|\btypes\s*=\s*)${quoted}`,
  );
  // A `require` on an unindented line is at the top level. In minified code any is taken to be.
  const inCode = new RegExp(String.raw`\b(?:from|import)\s*${quoted}|^(?![\s/*]).*\brequire\(\s*${quoted}`, 'm');
  for (const [file, { bytes }] of contents) {
    const pattern = isDeclarationFile(file) ? inTypes : /\.[cm]?[jt]sx?$/.test(file) ? inCode : undefined;
    const mentioned =
      pattern &&
      (bytes[0] === 0xff ||
        bytes[0] === 0xfe ||
        Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(peer));
    if (mentioned && pattern.test(decodeText(bytes))) return true;
  }
  return false;
}
