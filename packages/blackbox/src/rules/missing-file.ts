import { defineRule, type Problem, type Rule } from '@glassbox/core/base';
import type { BrokenImport, MissingTarget, PackageFacts, UntypedEntry } from './facts/model.js';
import { alsoAt, EXAMPLE_MODULE, exampleManifest, groupBy, listOf } from './wording.js';

export const missingFile: Rule<PackageFacts> = defineRule({
  id: 'missing-file',
  severity: 'error',
  summary: "A file that the tarball lacks: a target in package.json, a relative import, or an entry point's types.",
  why: "The file is in the author's folder, so every test passes. Consumers get only the tarball, and their import fails.",
  failing: {
    ...EXAMPLE_MODULE,
    'package.json': exampleManifest({ files: ['index.js', 'index.d.ts'] }),
    'index.js': "export { add } from './add.js';",
    'add.js': 'export const add = (a, b) => a + b;',
  },
  fixed: { 'package.json': exampleManifest({ files: ['index.js', 'index.d.ts', 'add.js'] }) },
  *check({ missingTargets, brokenImports, untypedEntries }) {
    yield* groupBy(missingTargets, ({ target }) => target.replace(/^\.\//, '')).map(ofTargets);
    const targets = new Set(missingTargets.map(({ target }) => target.replace(/^\.\//, '')));
    const imports = brokenImports.filter((broken) => broken.cause !== 'no-file' || !targets.has(broken.file));
    for (const [first, ...others] of groupBy(imports, causeOf)) {
      const wording = explain(first);
      if (!wording) continue;
      yield {
        ...wording,
        location: first.location,
        severity: first.avoidable ? 'warning' : 'error',
        ...alsoAt(others.map(({ location }) => location)),
      };
    }
    yield* groupBy(untypedEntries, ({ intended }) => String(intended)).map(ofUntyped);
  },
});

function packIt(file: string, leftOut: boolean, otherwise: string): string {
  return leftOut ? `Add ${file} to "files" in package.json, or stop .npmignore from excluding it.` : otherwise;
}

function ofTargets(group: [MissingTarget, ...MissingTarget[]]): Problem {
  const [{ target, entry, location, leftOut }] = group;
  const consequence = target.includes('*') ? 'which matches no file in the tarball' : 'which is not in the tarball';
  return {
    location,
    ...(entry === undefined ? {} : { entry }),
    message: `package.json names ${target} in ${listOf(group.map(({ field }) => field))}, ${consequence}.`,
    fix: packIt(target.replace(/^\.\//, ''), leftOut, 'Build the file and include it in "files", or correct the path.'),
  };
}

function causeOf(broken: BrokenImport): string {
  if (broken.cause === 'no-file') return broken.file;
  return broken.cause === 'no-extension' ? broken.cause : `${broken.cause} ${broken.specifier}`;
}

function explain(broken: BrokenImport): Pick<Problem, 'message' | 'fix'> | undefined {
  const imports = `${broken.location.file} imports '${broken.specifier}'`;
  switch (broken.cause) {
    case 'no-file':
      return {
        message: `${imports}, but ${broken.file} is not in the tarball.`,
        fix: packIt(broken.file, broken.leftOut, 'Publish the file, or correct the import.'),
      };
    case 'no-mapping':
      return {
        message: `${imports}, which "${broken.field}" in package.json does not map to a file.`,
        fix: `Add it to "${broken.field}", or import the file by its relative path.`,
      };
    case 'no-extension':
      return {
        message: `${imports}, which names no file: in an ES module, Node adds neither an extension nor /index.js.`,
        fix: `Write '${broken.complete}'. With "module": "nodenext" the compiler finds every such import.`,
      };
    case 'no-package':
      return undefined;
  }
}

function ofUntyped(group: [UntypedEntry, ...UntypedEntry[]]): Problem {
  const [{ entry, runtime, location, intended }] = group;
  const declarations = runtime.replace(/\.([cm]?)js$|(\.[^./]*)?$/, '.d.$1ts');
  const ways = listOf(group.map((untyped) => untyped.entry.mode));
  const specifiers = listOf(group.map((untyped) => `'${untyped.entry.specifier}'`));
  return {
    location,
    entry: entry.pattern ?? entry.entry,
    // An entry point that is imported only for its effects does well without types.
    severity: intended ? 'error' : 'warning',
    message: `The compiler finds no types for the ${ways} of ${specifiers}: ${runtime} has no ${declarations} in the tarball.`,
    fix: `Publish ${declarations}, or name the declarations in a "types" condition of "exports".`,
  };
}
