import { computeLineStarts, type Node } from 'typescript/ast';
import type { API, Program } from 'typescript/sync';
import { isDeclarationFile } from '../files/paths.js';
import { readText } from '../files/text.js';
import { unsealDeclarations, type UnsealedDeclarations } from '../unseal/unseal.js';
import { createProgram } from './consumer.js';

/** A program in which sealed declarations read as they were written. */
export interface UnsealedProgram {
  program: Program;
  /** The unsealed texts, by path. */
  overlay: ReadonlyMap<string, string>;
  /** Where a node starts in the file on disk, counting from 1. */
  positionOf(this: void, node: Node): { line: number; column: number };
}

/** A sealed file: its unsealed text, and the starts of the lines on disk. */
export interface SealedFile extends UnsealedDeclarations {
  lineStarts: readonly number[];
}

const NEVER_SEALED = /\/@typescript\/[^/]+\/lib\/lib\.|\/node_modules\/(?:@types\/node|undici-types)\//;

/** The sealed files that a program loads, from the package and from its dependencies, by path. */
export function sealedFilesOf(program: Program): Map<string, SealedFile> {
  const sealed = new Map<string, SealedFile>();
  for (const path of program.getSourceFileNames()) {
    const text = isDeclarationFile(path) && !NEVER_SEALED.test(path) ? (readText(path) ?? '') : '';
    const unsealed = unsealDeclarations(text, path);
    if (unsealed) sealed.set(path, { ...unsealed, lineStarts: computeLineStarts(text) });
  }
  return sealed;
}

/** Creates a program, and then again with every sealed file that it loads laid over by its unsealed text. */
export function createUnsealedProgram(
  api: API,
  roots: readonly string[],
  options: Parameters<API['createProgram']>[1],
): UnsealedProgram {
  const asPublished = createProgram(api, roots, options, new Map());
  const sealed = sealedFilesOf(asPublished);
  const overlay = new Map([...sealed].map(([path, { text }]) => [path, text]));
  return {
    program: sealed.size === 0 ? asPublished : createProgram(api, roots, options, overlay),
    overlay,
    positionOf(node) {
      const file = node.getSourceFile();
      const onDisk = sealed.size === 0 ? undefined : sealed.get(file.fileName);
      if (!onDisk) {
        const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
        return { line: line + 1, column: character + 1 };
      }
      const offset = onDisk.toSealed(node.getStart());
      const index = onDisk.lineStarts.findLastIndex((start) => start <= offset);
      return { line: index + 1, column: offset - (onDisk.lineStarts[index] ?? 0) + 1 };
    },
  };
}
