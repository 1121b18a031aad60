import { resolve } from 'node:path';
import { flattenDiagnosticMessage, type API, type Diagnostic } from 'typescript/sync';
import { toPosix } from '../files/paths.js';
import { consumerOptions, createSnapshot } from './consumer.js';
import { withCompiler } from './session.js';

/** Consumer code to put to the compiler. Paths are absolute, or relative to `dir`. */
export interface Compilation {
  /** The folder that the consumer stands in. */
  dir: string;
  /** Files to check, by path. They exist only in memory. */
  files?: Record<string, string>;
  /** Files on disk to check as well, with `skipLibCheck` off. */
  check?: readonly string[];
  /** Contents that stand in for files on disk. */
  overlay?: Record<string, string>;
  /** Resolve as a bundler that sets this condition, and not as Node. */
  condition?: string | undefined;
}

/** An error of the compiler's. */
export interface CompileError {
  /** As the compilation spelled it. */
  file: string;
  line: number;
  column: number;
  code: number;
  /** With its chain of causes, one a line. */
  message: string;
}

/** A compilation holds every type that it made. It is let go once the next has taken over the files that it parsed. */
const disposeLast = new WeakMap<API, () => void>();

/**
 * Compiles under `strict` and `nodenext`, and returns the errors in the files to check. Many small files cost little
 * more than one, so put all questions in one call.
 */
export function compile({ dir, files = {}, check = [], overlay = {}, condition }: Compilation): CompileError[] {
  const absolute = (path: string): string => toPosix(resolve(dir, path));
  const names = new Map([...Object.keys(files), ...check].map((path) => [absolute(path), path]));
  if (names.size === 0) return [];
  const contents = new Map(Object.entries({ ...overlay, ...files }).map(([path, text]) => [absolute(path), text]));
  return withCompiler((api) => {
    const roots = [...names.keys()];
    const { program, dispose } = createSnapshot(api, roots, consumerOptions(dir, condition), contents);
    disposeLast.get(api)?.();
    disposeLast.set(api, dispose);
    return [...program.getSyntacticDiagnostics(roots), ...program.getSemanticDiagnostics(roots)].map(
      (diagnostic: Diagnostic) => ({
        file: names.get(diagnostic.fileName ?? '') ?? diagnostic.fileName ?? '',
        line: (diagnostic.startPosition?.line ?? 0) + 1,
        column: (diagnostic.startPosition?.character ?? 0) + 1,
        code: diagnostic.code,
        message: flattenDiagnosticMessage(diagnostic, '\n'),
      }),
    );
  });
}

/** Runs several synchronous reads and compilations on one compiler process, which then parses each file once. */
export function sharingCompiler<T>(job: () => T): T {
  return withCompiler(() => job());
}
