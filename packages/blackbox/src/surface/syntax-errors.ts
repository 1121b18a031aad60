// The compiler reads on past a syntax error, and silently loses the declarations around it.
import { join } from 'node:path';
import { compile } from '@glassbox/core';
import { readText } from '@glassbox/core/plumbing';
import { parseSync } from 'oxc-parser';
import type { PublishedPackage } from '../target/published.js';

/** The compiler's codes for syntax are those below this one. */
const FIRST_SEMANTIC_CODE = 2000;

/** A note for each of some declaration files that does not parse. A quick parser finds them, and the compiler decides. */
export function syntaxNotes({ dir, consumerDir }: PublishedPackage, files: readonly string[]): string[] {
  const suspects = files.filter((file) => parseSync(file, readText(join(dir, file)) ?? '').errors.length > 0);
  const errors = compile({ dir: consumerDir, check: suspects.map((file) => join(dir, file)) });
  return suspects.flatMap((file) => {
    const error = errors.find((found) => found.file === join(dir, file) && found.code < FIRST_SEMANTIC_CODE);
    if (!error) return [];
    const { line, column, code, message } = error;
    return `${file} does not parse, so exports may be missing here. At ${line}:${column}, TS${code}: ${message}`;
  });
}
