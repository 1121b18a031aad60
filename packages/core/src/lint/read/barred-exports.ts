import { SyntaxKind as K } from 'typescript/ast';
import type { Symbol } from 'typescript/sync';
import { statedBy } from '../../access/contract.js';
import type { Tags } from '../../access/tags.js';
import { isDeclarationFile } from '../../files/paths.js';
import type { Declaration } from '../model/facts.js';
import { isOutside } from '../model/visibility.js';
import type { Home } from '../project/packages.js';
import { bypassesEntries } from '../project/program.js';
import { entryExports } from './reach.js';
import type { Reader } from './reader.js';

/** By module and name, the exports that are more restricted than their declarations say. */
export type BarredExports = Map<string, Map<string, Declaration>>;

/**
 * Two restrictions are not on the declaration: a tag on a re-export, and being exported by no entry point. The second is
 * met only by an import that goes around them.
 */
export function readBarredExports(reader: Reader): BarredExports {
  const { codebase, checker, declarations } = reader;
  const tagging = new Set([...reader.taggedExports].map((file) => codebase.packages.of(file)));
  const modules = new Map<string, { home: Home; deep: boolean }>();
  for (const { site, imports } of reader.linted) {
    for (const { specifier, target } of imports) {
      const home = target === undefined ? undefined : codebase.packages.of(target);
      if (target === undefined || !home || !isOutside(site, home)) continue;
      const deep = bypassesEntries(specifier, home) && isDeep(target, home, reader);
      if (deep || (tagging.has(home) && !modules.has(target))) modules.set(target, { home, deep });
    }
  }
  const barred: BarredExports = new Map();
  const offered = new Map<string, Map<Symbol, unknown>>();
  for (const [file, { home, deep }] of modules) {
    const module = checker.getSymbolOfSourceFile(file);
    const path = module?.declarations.find(({ kind }) => kind === K.SourceFile)?.path;
    if (!module || path === undefined) continue;
    const entries = deep ? codebase.entryFilesOf(home, file) : [];
    const reachable = offered.get(entries.join()) ?? entryExports(reader, entries);
    offered.set(entries.join(), reachable);
    const exports = new Map<string, Declaration>();
    for (const { name, target, tags } of reader.aliases.exportsOf([module])[0] ?? []) {
      const unreachable = deep && target !== undefined && !reachable.has(target);
      const stated: Tags = unreachable ? { levels: ['internal'] } : tags;
      const contract = statedBy(stated);
      const [declaration] = contract.visibility === 'public' ? [] : declarations.ofSymbol(target);
      if (!declaration || (unreachable && declaration.package !== home)) continue;
      const written: Tags = unreachable ? { levels: [] } : tags;
      exports.set(name, { ...declaration, kind: 'export', package: home, owner: undefined, tags: written, contract });
    }
    if (exports.size > 0) barred.set(path, exports);
  }
  return barred;
}

/** Only where every entry point is known can a file be known to be none. */
function isDeep(file: string, home: Home, { codebase }: Reader): boolean {
  const entries = codebase.entryFilesOf(home, file);
  return (
    entries.length > 0 &&
    !entries.includes(file) &&
    (isDeclarationFile(file) || codebase.entriesOf(home).lost.length === 0)
  );
}
