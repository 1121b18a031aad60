import { defineRule, type Problem, type Rule } from '@glassbox/core/base';
import type { BrokenImport, MissingAsset, MissingTarget, PackageFacts, UntypedEntry } from './facts/model.js';
import { loadLine, problemsOf } from './formats/wording.js';
import { alsoAt, EXAMPLE_MODULE, exampleManifest, groupBy, listOf } from './wording.js';

export const missingFile: Rule<PackageFacts> = defineRule({
  id: 'missing-file',
  severity: 'error',
  summary:
    "A file that the tarball lacks: a target in package.json, a relative import, a path beside a module, or an entry point's types.",
  why: "The file is in the author's folder, so every test passes. Consumers get only the tarball, and their import fails.",
  failing: {
    ...EXAMPLE_MODULE,
    'package.json': exampleManifest({ files: ['index.js', 'index.d.ts'] }),
    'index.js': "export { add } from './add.js';",
    'add.js': 'export const add = (a, b) => a + b;',
  },
  fixed: { 'package.json': exampleManifest({ files: ['index.js', 'index.d.ts', 'add.js'] }) },
  *check({ missingTargets, brokenImports, missingAssets, untypedEntries, formatFaults }) {
    const needed = missingTargets.filter(({ spared }) => spared === undefined);
    const targets = new Set(needed.map(fileOf));
    yield* groupBy(needed, fileOf).map(ofTargets);
    const others = missingTargets.filter((target) => !targets.has(fileOf(target)));
    for (const [first, ...rest] of groupBy(others, ({ spared = '' }) => spared))
      yield { ...ofTargets([first]), severity: 'warning', ...alsoAt(rest.map(({ location }) => location)) };
    const imports = brokenImports.filter((broken) => broken.cause !== 'no-file' || !targets.has(broken.file));
    for (const [first, ...rest] of groupBy(imports, causeOf)) {
      const wording = explain(first);
      if (!wording) continue;
      yield {
        ...wording,
        location: first.location,
        severity: first.avoidable || first.spared ? 'warning' : 'error',
        ...alsoAt(rest.map(({ location }) => location)),
      };
    }
    for (const broken of imports) if (broken.cause === 'no-file') targets.add(broken.file);
    const assets = missingAssets.filter(({ file }) => !targets.has(file));
    yield* groupBy(assets, ({ file }) => file).map(ofAssets);
    yield* groupBy(untypedEntries, ({ intended }) => String(intended)).map(ofUntyped);
    yield* problemsOf(formatFaults, ['no-main'], (fault) => ({
      message: `${loadLine(fault)} finds no file: package.json names none, and the tarball has no index.js.`,
      fix: 'Name the entry points in "exports".',
    }));
  },
});

function fileOf({ target }: MissingTarget): string {
  return target.replace(/^\.\//, '');
}

function packIt(file: string, leftOut: boolean, otherwise: string): string {
  return leftOut ? `Add ${file} to "files" in package.json, or stop .npmignore from excluding it.` : otherwise;
}

function ofTargets(group: [MissingTarget, ...MissingTarget[]]): Problem {
  const [{ target, entry, location, leftOut, spared, folder }] = group;
  const absent = folder ? 'which is a folder, and no file that can be loaded' : 'which is not in the tarball';
  const consequence = target.includes('*') ? 'which matches no file in the tarball' : absent;
  return {
    location,
    ...(entry === undefined ? {} : { entry }),
    message: `package.json names ${target} in ${listOf(group.map(({ field }) => field))}, ${consequence}.${spared ? ` ${spared}` : ''}`,
    fix: folder
      ? 'Name a file of the folder.'
      : packIt(target.replace(/^\.\//, ''), leftOut, 'Build the file and include it in "files", or correct the path.'),
  };
}

function ofAssets(group: [MissingAsset, ...MissingAsset[]]): Problem {
  const first = group.find(({ certain }) => certain) ?? group[0];
  const { file, location, leftOut, certain } = first;
  const others = group.filter((other) => JSON.stringify(other.location) !== JSON.stringify(location));
  return {
    location,
    severity: certain ? 'error' : 'warning',
    message: `${location.file} names ${file}, which is not in the tarball. Code that reads it fails for consumers.`,
    fix: packIt(file, leftOut, 'Publish the file, or correct the path. It is relative to the built module.'),
    ...alsoAt(others.map((other) => other.location)),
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
        message: `${imports}, which names no file: in an ES module, Node adds neither an extension nor /index.js.${broken.spared ? ` ${broken.spared}` : ''}`,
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
