let files: Set<string> | undefined;

/** Runs a synchronous job, and tells which files the compiler loaded for its surfaces and compilations. */
export function filesReadBy<T>(job: () => T): { value: T; files: string[] } {
  const [outer, own] = [files, new Set<string>()];
  files = own;
  try {
    return { value: job(), files: [...own].toSorted() };
  } finally {
    files = outer;
    for (const path of own) outer?.add(path);
  }
}

/** Notes the files of a new program, if anyone asks. */
export function noteFilesOf(program: { getSourceFileNames(): readonly string[] }): void {
  if (files) for (const path of program.getSourceFileNames()) files.add(path);
}
