import { posix } from 'node:path';
import * as ts from 'typescript/ast';
import { batch } from '../compiler/batch.js';
import { createPassingProgram, type Options } from '../compiler/consumer.js';
import { withCompiler } from '../compiler/session.js';

/** Tells which of some roots load a file, by way of the package's own files. The compiler is asked at the first need. */
export function loadersAmong(
  roots: readonly string[],
  paths: readonly string[],
  options: Options,
): (path: string) => string[] {
  let users: Map<string, string[]> | undefined;
  return (path) => {
    if (roots.length === 1) return [...roots];
    users ??= usersAmong(roots, paths, options);
    const reached = new Set([path]);
    for (const file of reached) for (const user of users.get(file) ?? []) reached.add(user);
    const loaders = roots.filter((root) => reached.has(root));
    return loaders.length > 0 ? loaders : [...roots];
  };
}

/** The files that import or refer to each file. */
function usersAmong(roots: readonly string[], paths: readonly string[], options: Options): Map<string, string[]> {
  return withCompiler((api) => {
    const program = createPassingProgram(api, roots, options, new Map());
    const files = batch(api, paths, (path) => program.getSourceFile.gen(path)).filter((file) => file !== undefined);
    const users = new Map<string, string[]>();
    const note = (used: string, user: string): void => void users.set(used, [...(users.get(used) ?? []), user]);
    const imports = files.flatMap((file) => file.imports.filter(ts.isStringLiteral).map((name) => ({ file, name })));
    const resolved = batch(api, imports, ({ name }) => program.getResolvedModuleFromModuleSpecifier.gen(name));
    for (const [index, found] of resolved.entries())
      if (found) note(found.resolvedFileName, imports[index]!.file.fileName);
    for (const { fileName, referencedFiles } of files)
      for (const reference of referencedFiles) note(posix.join(posix.dirname(fileName), reference.fileName), fileName);
    return users;
  });
}
