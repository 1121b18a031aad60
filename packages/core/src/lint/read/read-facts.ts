import { join } from 'node:path';
import { SyntaxKind as K } from 'typescript/ast';
import { relativePath } from '../../files/paths.js';
import type { Problem } from '../../findings/rule.js';
import type { Facts } from '../model/facts.js';
import { readBarredExports } from './barred-exports.js';
import { readConstructions, readRequirements } from './constructors.js';
import { readInheritance } from './extensions.js';
import { Hierarchy } from './hierarchy.js';
import { readLiterals } from './literals.js';
import { followEntries } from './reach.js';
import type { Reader } from './reader.js';
import { isTestable } from './sites.js';
import { isClass } from './syntax.js';
import { readUses } from './uses.js';

/** Gathers all that the rules need to know about the linted files of one program. */
export function readFacts(reader: Reader): Facts {
  const { declarations, linted } = reader;
  const mentions = followEntries(reader);
  const types = reader
    .find(/\b(?:class|interface)\b/g, (node) => isClass(node) || node.kind === K.InterfaceDeclaration)
    .map((node) => declarations.of(node));
  const hierarchy = new Hierarchy(reader);
  hierarchy.complete(types);
  const { extensions, overrides } = readInheritance(reader, hierarchy, types);
  return {
    types,
    tagged: [...new Set(reader.tagged)].filter(({ file }) => reader.siteOf(file)),
    extensions: [...extensions, ...readLiterals(reader, hierarchy)],
    overrides,
    uses: [...readUses(reader, readBarredExports(reader)), ...readConstructions(reader, hierarchy, types)],
    mentions,
    requirements: readRequirements(reader, types),
    testableImports: linted.flatMap(({ imports }) =>
      imports.filter(isTestable).map(({ node, specifier }) => ({ ...reader.occurrence(node), specifier })),
    ),
    gaps: [...lostImports(reader), ...syntaxErrors(reader)],
  };
}

/** Each module that is missing is named once. */
function lostImports(reader: Reader): Problem[] {
  const seen = new Set<string>();
  return reader.linted
    .flatMap(({ imports, site }) =>
      imports.filter(({ lost, specifier }) => {
        const key = specifier.startsWith('.') ? join(site.file, '..', specifier) : specifier;
        return lost && !seen.has(key) && seen.add(key);
      }),
    )
    .map(({ node, specifier }) => ({
      location: reader.declarations.locate(node),
      message: `No types were found for ${JSON.stringify(specifier)}, so what comes from it was not checked.`,
      fix: 'Install the package and its types, generate the file, or correct the import or "paths".',
    }));
}

function syntaxErrors({ open, linted, codebase }: Reader): Problem[] {
  const errors = open.program.getSyntacticDiagnostics(linted.map(({ site }) => site.file));
  const firstOfEach = new Map(errors.toReversed().map((error) => [error.fileName ?? '', error]));
  return [...firstOfEach].map(([file, { startPosition, text }]) => ({
    location: {
      file: relativePath(codebase.packages.own.dir, file),
      line: (startPosition?.line ?? 0) + 1,
      column: (startPosition?.character ?? 0) + 1,
    },
    message: `This file has a syntax error, so parts of it may not have been checked: ${text}`,
    fix: 'Correct the error.',
  }));
}
