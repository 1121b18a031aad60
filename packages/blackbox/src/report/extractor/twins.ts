// A package that is built as ES modules and as CommonJS often has the same declarations twice. API Extractor's work on
// one copy then serves the other.
import type { SourceFile } from './classic-compiler.js';

/** A default import is the one thing that the format of a module can change the meaning of. */
const MAY_IMPORT_DEFAULT = /\bdefault\b|\bimport\s+(?:type\s+)?[^\s{*(]+\s*(?:,|from\b)/;

/**
 * What decides a root's report, given the files that it loads: their texts, and where each of their imports leads.
 * Two roots of one program with the same likeness have the same report, unless a third file augments one of them.
 */
export function likenessOf(
  loaded: readonly SourceFile[],
  importsOf: (file: SourceFile) => (readonly [specifier: string, path: string])[],
): string {
  const places = new Map(loaded.map(({ fileName }, index) => [fileName, index]));
  const byFormat = loaded.some((file) => importsOf(file).length > 0 && MAY_IMPORT_DEFAULT.test(file.text));
  return JSON.stringify(
    loaded.map((file) => [
      file.text,
      importsOf(file).map(([specifier, path]) => [specifier, places.get(path)]),
      byFormat && file.impliedNodeFormat,
      file.externalModuleIndicator !== undefined,
    ]),
  );
}
