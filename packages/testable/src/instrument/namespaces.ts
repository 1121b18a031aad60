import { openedSpecifier } from '../project/specifier.cjs';
import { ORIGIN } from '../runtime/registry.cjs';
import { parse } from '../syntax/parse.js';

export interface NamespaceImport {
  specifier: string;
  start: number;
  length: number;
  /** As long as what it replaces, in formatted code, so that no position in the file moves. */
  text: string;
}

const CLAUSE = /\s?\*\s*as\s+([^\s/]+)\s?/y;

/**
 * The `import * as name` of each testable import in a file. Nothing can be assigned to a native namespace, or to the
 * copy that a compiler makes, so these are to import the runtime's object instead.
 */
export function namespaceImports(file: string, text: string): NamespaceImport[] {
  const source = /\.testable\b/.test(text) && text.includes('*') && parse(file, text);
  if (!source || 'problem' in source) return [];
  return source.program.body.flatMap((node) => {
    const isImport = node.type === 'ImportDeclaration' && node.importKind !== 'type';
    const isExport = node.type === 'ExportAllDeclaration' && node.exported && node.exportKind !== 'type';
    if (!(isImport || isExport) || !openedSpecifier(node.source.value)) return [];
    const star = isImport
      ? node.specifiers.find(({ type }) => type === 'ImportNamespaceSpecifier')?.start
      : text.indexOf('*', node.start);
    if (star === undefined) return [];
    const start = (CLAUSE.lastIndex = text[star - 1] === ' ' ? star - 1 : star);
    const [clause, name] = CLAUSE.exec(text) ?? [];
    if (!clause) return [];
    const lines = '\n'.repeat(clause.split('\n').length - 1);
    return [
      {
        specifier: node.source.value,
        start,
        length: clause.length,
        text: `{${ORIGIN} as ${name}}${lines}`.padEnd(clause.length),
      },
    ];
  });
}

export function withNamespaceImports(text: string, imports: readonly NamespaceImport[]): string {
  return imports.reduceRight(
    (code, { start, length, text: clause }) => code.slice(0, start) + clause + code.slice(start + length),
    text,
  );
}
