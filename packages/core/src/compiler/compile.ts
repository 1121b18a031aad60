import { resolve } from 'node:path';
import { flattenDiagnosticMessage, type API, type Diagnostic, type Program } from 'typescript/sync';
import { toPosix } from '../files/paths.js';
import { consumerOptions, createPassingProgram, createSnapshot, type Options } from './consumer.js';
import { attempt, savingMemory, withCompiler } from './session.js';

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
  /** Set where the file does not parse. */
  syntax?: true;
}

/**
 * Compiles under `strict` and `nodenext`, and returns the errors in the files to check. Many small files cost little
 * more than one, so put all questions in one call.
 */
export function compile(compilation: Compilation): CompileError[] {
  const names = namesIn(compilation);
  if (names.size === 0) return [];
  return withCompiler((api) =>
    errorsIn(createPassingProgram(api, ...settingsOf(compilation)), [...names.keys()], names),
  );
}

/**
 * {@link compile} on demand: `job` asks for the errors of each file that it needs, and the others are never checked. A
 * file has a time limit of its own. One that reaches it, or crashes the compiler, gives `undefined` and costs the others
 * nothing.
 */
export function compileEach<T>(
  compilation: Compilation,
  job: (errorsOf: (file: string) => CompileError[] | undefined) => T,
): T {
  const names = namesIn(compilation);
  let open: (ReturnType<typeof createSnapshot> & { api: API }) | undefined;
  return withCompiler(() => {
    const result = job((file) => {
      const { program } = withCompiler((api) =>
        open?.api === api ? open : (open = { api, ...createSnapshot(api, ...settingsOf(compilation)) }),
      );
      return attempt(() => errorsIn(program, [toPosix(resolve(compilation.dir, file))], names));
    });
    withCompiler((api) => open?.api === api && open.dispose());
    return result;
  });
}

/** The files to check: their absolute paths, and how the compilation spelled them. */
function namesIn({ dir, files = {}, check = [] }: Compilation): Map<string, string> {
  return new Map([...Object.keys(files), ...check].map((path) => [toPosix(resolve(dir, path)), path]));
}

function settingsOf(compilation: Compilation): [roots: string[], options: Options, files: Map<string, string>] {
  const { dir, files, overlay, condition } = compilation;
  const contents = new Map(Object.entries({ ...overlay, ...files }).map(([path, text]) => [resolve(dir, path), text]));
  return [[...namesIn(compilation).keys()], consumerOptions(dir, condition), contents];
}

function errorsIn(program: Program, paths: string[], names: ReadonlyMap<string, string>): CompileError[] {
  const unparsed = program.getSyntacticDiagnostics(paths);
  return [...unparsed, ...program.getSemanticDiagnostics(paths)].map((diagnostic: Diagnostic, index) => ({
    file: names.get(diagnostic.fileName ?? '') ?? diagnostic.fileName ?? '',
    line: (diagnostic.startPosition?.line ?? 0) + 1,
    column: (diagnostic.startPosition?.character ?? 0) + 1,
    code: diagnostic.code,
    message: flattenDiagnosticMessage(diagnostic, '\n'),
    ...(index < unparsed.length && { syntax: true as const }),
  }));
}

/**
 * Runs several synchronous reads and compilations on one compiler process, which then parses each file once. With
 * `thrifty`, the process spends time to save memory.
 */
export function sharingCompiler<T>(job: () => T, options: { thrifty?: boolean } = {}): T {
  const share = (): T => withCompiler(() => job());
  return options.thrifty ? savingMemory(share) : share();
}
