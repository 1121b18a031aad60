import { join } from 'node:path';
import { SyntaxKind as K } from 'typescript/ast';
import { TypeFlags } from 'typescript/sync';
import { isDeclarationFile, listFiles, relativePath } from '../../files/paths.js';
import type { Problem } from '../../findings/rule.js';
import type { Home } from '../project/packages.js';
import { splitSpecifier } from '../project/patterns.js';
import type { Reader } from './reader.js';
import { isCast, layersAround } from '../../syntax/nodes.js';

/** What the rules could not see. */
export function readGaps(reader: Reader): Problem[] {
  return [...lostImports(reader), ...untypedRequires(reader), ...syntaxErrors(reader)];
}

/** Each module that is missing is named once. An installed package that has no types has no contract to miss. */
function lostImports(reader: Reader): Problem[] {
  const { codebase, declarations } = reader;
  const seen = new Set<string>();
  return reader.linted.flatMap(({ imports, site }) =>
    imports.flatMap(({ lost, specifier, node }): Problem[] => {
      const key = specifier.startsWith('.') ? join(site.file, '..', specifier) : specifier;
      if (!lost || seen.has(key)) return [];
      seen.add(key);
      const home = codebase.installedAs(specifier, site.file);
      if (home?.installed && isUntyped(home)) return [];
      const isAbsent = !home && site.package.dependencies.includes(splitSpecifier(specifier)?.name ?? '');
      const message = `No types were found for ${JSON.stringify(specifier)}, so what comes from it was not checked.`;
      const advice = isAbsent
        ? { cause: 'not installed', fix: "Install the package's dependencies, and run `glassbox lint` again." }
        : { fix: 'Install the package and its types, generate the file, or correct the import or "paths".' };
      return [{ location: declarations.locate(node), message, ...advice }];
    }),
  );
}

function isUntyped({ dir, manifest }: Home): boolean {
  return manifest.glassbox === undefined && !listFiles(dir).some(isDeclarationFile);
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

/** In TypeScript, `require()` gives `any`. That is worth a warning where the package states a contract. */
function untypedRequires(reader: Reader): Problem[] {
  const { codebase, declarations } = reader;
  const calls = reader.find(/\brequire\(/g, (node) => {
    const specifier = node.kind === K.CallExpression && node.expression?.text === 'require' && node.arguments?.[0];
    if (!specifier || specifier.kind !== K.StringLiteral || layersAround(node).some(isCast) || node.parent.type)
      return false;
    return codebase.installedAs(specifier.text ?? '', node.getSourceFile().fileName)?.manifest.glassbox !== undefined;
  });
  const types = reader.ask(calls, (call) => reader.typeAt(call));
  return calls
    .filter((_, index) => (types[index]?.flags ?? 0) & TypeFlags.Any)
    .map((call) => ({
      location: declarations.locate(call),
      message: `${call.getText()} has the type any, so what comes from it was not checked.`,
      fix: 'Use an import, `import name = require(...)`, or a cast to `typeof import(...)`.',
    }));
}
