import { resolve } from 'node:path';
import { flattenDiagnosticMessage, type API, type Diagnostic, type Program } from 'typescript/sync';
import { toPosix } from '../files/paths.js';
import { consumerOptions, createPassingProgram } from './consumer.js';
import { attempt, withCompiler } from './session.js';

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

/**
 * Compiles under `strict` and `nodenext`, and returns the errors in the files to check. Many small files cost little
 * more than one, so put all questions in one call.
 */
export function compile(compilation: Compilation): CompileError[] {
  const names = namesIn(compilation);
  if (names.size === 0) return [];
  return withCompiler((api) => errorsIn(programFor(api, compilation), [...names.keys()], names));
}

/**
 * {@link compile} for files that may keep the compiler busy without end, or crash it. Each file has a time limit of its
 * own. One that reaches it is missing from the result, and costs the others nothing.
 */
export function compileEach(compilation: Compilation): Map<string, CompileError[]> {
  const names = namesIn(compilation);
  const results = new Map<string, CompileError[]>();
  if (names.size === 0) return results;
  return withCompiler(() => {
    let program: Program | undefined;
    for (const [path, name] of names) {
      const current = (program ??= withCompiler((api) => programFor(api, compilation)));
      const errors = attempt(() => errorsIn(current, [path], names));
      if (errors) results.set(name, errors);
      else program = undefined;
    }
    return results;
  });
}

/** The files to check: their absolute paths, and how the compilation spelled them. */
function namesIn({ dir, files = {}, check = [] }: Compilation): Map<string, string> {
  return new Map([...Object.keys(files), ...check].map((path) => [toPosix(resolve(dir, path)), path]));
}

function programFor(api: API, compilation: Compilation): Program {
  const { dir, files, overlay, condition } = compilation;
  const contents = new Map(Object.entries({ ...overlay, ...files }).map(([path, text]) => [resolve(dir, path), text]));
  return createPassingProgram(api, [...namesIn(compilation).keys()], consumerOptions(dir, condition), contents);
}

function errorsIn(program: Program, paths: string[], names: ReadonlyMap<string, string>): CompileError[] {
  return [...program.getSyntacticDiagnostics(paths), ...program.getSemanticDiagnostics(paths)].map(
    (diagnostic: Diagnostic) => ({
      file: names.get(diagnostic.fileName ?? '') ?? diagnostic.fileName ?? '',
      line: (diagnostic.startPosition?.line ?? 0) + 1,
      column: (diagnostic.startPosition?.character ?? 0) + 1,
      code: diagnostic.code,
      message: flattenDiagnosticMessage(diagnostic, '\n'),
    }),
  );
}

/** Runs several synchronous reads and compilations on one compiler process, which then parses each file once. */
export function sharingCompiler<T>(job: () => T): T {
  return withCompiler(() => job());
}
