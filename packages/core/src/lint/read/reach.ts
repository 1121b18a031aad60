import { SymbolFlags, type Symbol } from 'typescript/sync';
import { isLessVisible, statedBy, type Visibility } from '../../access/contract.js';
import type { Declaration, Mention } from '../model/facts.js';
import { narrowest, visibilityOf } from '../model/visibility.js';
import type { Home } from '../project/packages.js';
import { kindOf } from '../../syntax/declarations.js';
import type { Reader } from './reader.js';
import type { SignatureMemory } from './signature-memory.js';
import { Signatures } from './signatures.js';
import { nodesSpanning } from '../../syntax/nodes.js';

/** What a package's entry points export, through namespaces too, and the widest audience that each is exported to. */
export function entryExports(reader: Reader, entries: readonly string[]): Map<Symbol, Visibility> {
  const found = new Map<Symbol, Visibility>();
  const widens = (symbol: Symbol, visibility: Visibility): boolean => {
    const known = found.get(symbol);
    if (known !== undefined && !isLessVisible(known, visibility)) return false;
    found.set(symbol, visibility);
    return true;
  };
  const files = entries.filter((file) => reader.open.sources.has(file) || reader.open.libraries.has(file));
  const roots = reader.ask(files, function* (file) {
    const module = yield* reader.checker.getSymbolOfSourceFile.gen(file);
    const assigned = [...(module ? yield* module.getExports.gen() : []).values()].find(
      ({ name }) => name === 'export=',
    );
    return [module, yield* reader.targetOf(assigned)].filter((symbol) => symbol !== undefined);
  });
  let modules = roots.flat().filter((module) => widens(module, 'public'));
  while (modules.length > 0) {
    const holders = modules.filter(({ flags }) => flags & SymbolFlags.Module);
    modules = reader.aliases.exportsOf(holders).flatMap((exports, index) => {
      const outer = found.get(holders[index] as Symbol) ?? 'public';
      return exports.flatMap(({ target, tags }) => {
        const { visibility } = statedBy(tags);
        return target && widens(target, narrowest(visibility, outer)) ? [target] : [];
      });
    });
  }
  return found;
}

/**
 * Follows the entry points of the linted packages through every signature that they expose. It sets `reach` and
 * `nameable` on the way, and returns what the signatures name.
 */
export function followEntries(reader: Reader, memory?: SignatureMemory): Mention[] {
  const { codebase, declarations } = reader;
  const homes = new Set<Home>(reader.linted.map(({ site }) => codebase.packages.of(site.file)));
  const isOurs = ({ file }: Declaration): boolean => homes.has(codebase.packages.of(file));
  let pending = new Set<Declaration>();
  const widen = (declaration: Declaration, visibility: Visibility): void => {
    if (declaration.reach === undefined || !isLessVisible(declaration.reach, visibility)) return;
    declaration.reach = visibility;
    pending.add(declaration);
  };
  const entries = [...homes].flatMap((home) => codebase.entryFilesOf(home));
  for (const [symbol, visibility] of entryExports(reader, entries)) {
    for (const declaration of reader.mayMatter(symbol) ? declarations.ofSymbol(symbol).filter(isOurs) : []) {
      if (!isLessVisible(visibility, 'package')) declaration.nameable = true;
      widen(declaration, visibility);
    }
  }
  // What stays inside the package can expose only what is kept to one file.
  if (reader.tagged.some(({ contract, reach }) => contract.visibility === 'fileprivate' && reach !== undefined)) {
    for (const node of reader.linted.flatMap(({ ast }) => nodesSpanning(ast, /\bexport\b/g))) {
      if (kindOf(node) && declarations.of(node).reach === 'internal') pending.add(declarations.of(node));
    }
  }
  const signatures = new Signatures(reader);
  const read = memory?.over(signatures, reader) ?? ((all) => signatures.read(all));
  const mentions = new Map<Declaration, Mention[]>();
  while (pending.size > 0) {
    const round = [...pending];
    pending = new Set();
    const fresh = round.filter((declaration) => !mentions.has(declaration));
    read(fresh).forEach((found, index) => mentions.set(fresh[index] as Declaration, found));
    for (const { subject, target, as } of round.flatMap((declaration) => mentions.get(declaration) ?? [])) {
      if (!isOurs(target)) continue;
      // `export const Alias = Class` and `module.exports = { Class }` export the class in all but syntax.
      if (as === 'value' && subject.kind === 'variable' && subject.nameable) target.nameable = true;
      const holder = target.reach === undefined ? target.owner : target;
      if (holder) widen(holder, visibilityOf(subject));
    }
  }
  return [...mentions.values()].flat().filter(({ subject }) => reader.siteOf(subject.file));
}
