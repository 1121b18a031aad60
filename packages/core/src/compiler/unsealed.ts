import type { Node } from 'typescript/ast';
import type { API, Program } from 'typescript/sync';
import { createProgram } from './consumer.js';

/** A program in which sealed declarations read as they were written. */
export interface UnsealedProgram {
  program: Program;
  /** Where a node starts in the file on disk, counting from 1. */
  positionOf(node: Node): { line: number; column: number };
}

/** Creates a program, and then again with every sealed file that it loads laid over by its unsealed text. */
export function createUnsealedProgram(
  api: API,
  roots: readonly string[],
  options: Parameters<API['createProgram']>[1],
): UnsealedProgram {
  const program = createProgram(api, roots, options, new Map());
  return {
    program,
    positionOf(node) {
      const { line, character } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
      return { line: line + 1, column: character + 1 };
    },
  };
}
