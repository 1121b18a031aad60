// Consumers on `moduleResolution: node10`, who do not see `exports`. TypeScript 7 has none, so the classic compiler is asked.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { importName } from '@glassbox/core';
import { isDeclarationFile, toPosix } from '@glassbox/core/plumbing';
import type { Change, Witness } from '../result.js';
import type { Side } from '../side.js';
import { quote } from '../types/print.js';
import { withEcho } from '../verdicts/fold.js';
import { errorText } from '../verdicts/prove.js';
import { risky } from './change.js';

/** The little that is used of the TypeScript that API Extractor bundles. */
interface Classic {
  convertCompilerOptionsFromJson(json: object, base: string): { options: object };
  createCompilerHost(options: object): { readFile(this: void, path: string): string | undefined };
  resolveModuleName(
    name: string,
    from: string,
    options: object,
    host: object,
  ): { resolvedModule?: { extension: string } };
  createProgram(
    roots: string[],
    options: object,
    host: object,
  ): {
    getSourceFile(path: string): object;
    getSemanticDiagnostics(file: object): readonly { code: number; start?: number; messageText: unknown }[];
  };
  flattenDiagnosticMessageText(text: unknown, newLine: string): string;
}

const FIELDS = ['main', 'types', 'typings', 'typesVersions'];
const SETTINGS = {
  module: 'commonjs',
  moduleResolution: 'node10',
  ignoreDeprecations: '6.0',
  strict: true,
  noLib: true,
  types: [],
};

export function node10Changes(before: Side, after: Side): Change[] {
  const [kept, files] = [typedIn(after), new Set(after.files)];
  const entries = [...typedIn(before)].filter((entry) => kept.has(entry));
  const named = [...entries, JSON.stringify(FIELDS.map((field) => before.manifest[field]))].join(' ');
  // Loading that compiler takes a third of a second, and it can only answer differently where something that it reads is gone.
  const mayMatter = (file: string): boolean =>
    file.endsWith('/package.json') ||
    (isDeclarationFile(file) &&
      (named.includes('*') || named.includes(file.replace(/\/?(?:index)?\.d\.[cm]?ts$/, ''))));
  const isSame = FIELDS.every(
    (field) => JSON.stringify(before.manifest[field]) === JSON.stringify(after.manifest[field]),
  );
  if (after.manifest.exports == null || (isSame && !before.files.some((file) => !files.has(file) && mayMatter(file))))
    return [];

  const ts = createRequire(import.meta.resolve('@microsoft/api-extractor'))('typescript') as Classic;
  const { options } = ts.convertCompilerOptionsFromJson(SETTINGS, after.consumerDir);
  const host = ts.createCompilerHost(options);
  const hasTypes = (side: Side, entry: string): boolean =>
    /tsx?$/.test(
      ts.resolveModuleName(specifierIn(side, entry), pathIn(side), options, host).resolvedModule?.extension ?? '',
    );
  const [entry, ...others] = entries.filter((one) => hasTypes(before, one) && !hasTypes(after, one));
  if (entry === undefined) return [];

  const sourceIn = (side: Side): string => `import * as lib from ${quote(specifierIn(side, entry))};\n`;
  const { readFile } = host;
  host.readFile = (path) => (path === pathIn(after) ? sourceIn(after) : readFile(path));
  const program = ts.createProgram([pathIn(after)], options, host);
  const [witness] = program
    .getSemanticDiagnostics(program.getSourceFile(pathIn(after)))
    .map(({ code, start = 0, messageText }): Witness => {
      const error = {
        file: 'witness.cts',
        line: 1,
        column: start + 1,
        code,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      };
      return {
        filename: 'witness.cts',
        source: sourceIn(before),
        error: errorText(error, after),
        moduleResolution: 'node10',
      };
    });
  const kind = 'types-removed';
  const message = `The entry point "${entry}" no longer has types under node10 resolution, which does not read "exports".`;
  const head = risky(entry, kind, message, { ...(witness && { witness }), who: 'toolchains' });
  return [others.reduce((all, other) => withEcho(all, { entry: other, path: other, kind }), head)];
}

function typedIn({ surface }: Side): Set<string> {
  return new Set(surface.entries.flatMap(({ entry, types }) => (types === undefined ? [] : [entry])));
}

function pathIn({ consumerDir }: Side): string {
  return toPosix(join(consumerDir, 'witness.cts'));
}

function specifierIn({ surface }: Side, entry: string): string {
  return importName(surface.name) + entry.slice(1);
}
