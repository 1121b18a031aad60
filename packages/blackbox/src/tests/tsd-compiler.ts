// Makes the compiler inside tsd quicker, in ways that change no diagnostic. Parsing the standard library and Node's
// types is most of a run, and most of their text is comments.

/** The little that is used of the TypeScript that tsd bundles. */
export interface TsdCompiler {
  sys: object;
  /** From TypeScript 5.3. */
  JSDocParsingMode?: { ParseForTypeErrors: number };
  createCompilerHost(options: object): { readFile(path: string): string | undefined; jsDocParsingMode?: number };
  createProgram(roots: readonly string[], options: object, host?: object): Program;
}

interface Program {
  getSourceFiles(): readonly { fileName: string; text: string }[];
}

/** The assertions that read doc comments. Whatever renames one has to name it. */
const READS_COMMENTS = /\bexpect(?:(?:Not)?Deprecated|DocCommentIncludes)\b/;
const OF_TSD = /\/node_modules\/tsd\/dist\//;
/** No diagnostic is told in these files, and no line of theirs starts a comment inside a string. */
const PLATFORM = /\/node_modules\/(?:@tsd\/typescript|@types\/node|undici-types)\/.*\.d\.ts$/;
const COMMENT = /^[ \t]*\/\*[^]*?\*\//gm;

/** The compiler, with a `createProgram` that passes over doc comments unless an assertion may want them. */
export function withoutProse(ts: TsdCompiler): TsdCompiler {
  const createProgram: TsdCompiler['createProgram'] = (roots, options) => {
    const host = ts.createCompilerHost(options);
    const readFile = host.readFile.bind(host);
    if (!ts.JSDocParsingMode || roots.some((root) => READS_COMMENTS.test(readFile(root) ?? '')))
      return ts.createProgram(roots, options);
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    host.readFile = (path) => (PLATFORM.test(path) ? readFile(path)?.replace(COMMENT, '') : readFile(path));
    const program = ts.createProgram(roots, options, host);
    const wanted = program
      .getSourceFiles()
      .some(({ fileName, text }) => !OF_TSD.test(fileName) && READS_COMMENTS.test(text));
    return wanted ? ts.createProgram(roots, options) : program;
  };
  return { ...ts, createProgram };
}
