import * as ts from 'typescript/ast';
import { GlassboxError } from '../../errors.js';
import { isTaggedClosed } from '../../levels/levels.js';
import { namesakesOf } from '../../syntax/declarations.js';
import { digest, removedFrom } from '../../unseal/format.js';
import type { Declarations, Drafts } from '../program.js';
import { ancestry, descendants, has, isModule, limitsExports, nameOf, pathOf } from '../syntax.js';
import { cut } from './cut.js';
import { isBinding, isRemovable } from './hidden.js';
import { References, unitOf, type Reference } from './references.js';
import { leaveStandIns } from './stand-ins.js';

/** The declarations without their internals. */
export interface Pruned {
  drafts: Drafts;
  /** By file, the digests of the names that it no longer exports. */
  exports: Map<string, string[]>;
  count: number;
  notes: string[];
}

interface Options {
  name: string;
  entries: readonly string[];
  reload: (drafts: Drafts) => Declarations;
}

/**
 * Removes what is internal or fileprivate, and whatever only served it. A file that an incremental build wrote again,
 * or that an interrupted run did not get to, may name an export that is gone already: the digests identify those.
 */
export function prune(declarations: Declarations, options: Options, exports = new Map<string, string[]>()): Pruned {
  const { files, drafts } = declarations;
  const tagged = files
    .filter(({ text }) => /@(?:internal|fileprivate)/.test(text))
    .flatMap((file) => descendants(file, (node) => !isRemovable(node)).filter(isRemovable));
  const earlier = new Set([...drafts.values()].flatMap(({ stored }) => removedFrom(stored)));
  for (const name of [...exports.values()].flat()) earlier.add(name);
  if (tagged.length === 0 && earlier.size === 0) return { drafts, exports, count: 0, notes: [] };

  const references = new References(declarations);
  const record = (node: ts.Node, names: readonly string[]): void => {
    const { fileName } = node.getSourceFile();
    exports.set(fileName, [...(exports.get(fileName) ?? []), ...names.map(digest)]);
  };
  // The compiler does not say which `export *` a name came through, so these go first, and it is asked again.
  const stars = tagged.filter(ts.isExportDeclaration).filter(({ exportClause }) => !exportClause);
  if (stars.length > 0) {
    for (const star of stars) {
      const names = references.exportsOf(star.moduleSpecifier ?? star).map(({ name }) => name);
      record(star, names);
    }
    cut(declarations, new Set(stars));
    const rest = prune(options.reload(declarations.edited()), options, exports);
    return { ...rest, count: rest.count + stars.length };
  }

  const gone = new Set(tagged);
  for (const [binding, targets] of references.bindings) {
    if (!targets && earlier.has(digest(importedName(binding))) && !isFromDependency(binding)) gone.add(binding);
  }
  const lost = references.unresolved.filter((name) => earlier.has(digest(name.getText())));
  spread(gone, lost, references, options.entries);
  for (const node of [...gone, ...references.bindings.keys()]) {
    if (isWithin(gone, node)) record(node, exportedName(node));
  }
  const standIns = leaveStandIns(declarations, gone, options.name);
  cut(declarations, gone, standIns.replaced);
  const notes = tagged
    .filter((node) => ts.isInterfaceDeclaration(node.parent) && !(node as ts.PropertySignatureDeclaration).postfixToken)
    .filter((node) => !isWithin(gone, node.parent) && !namesakesOf(node.parent).some(isTaggedClosed))
    .map(
      (node) => `${pathOf(node)} (${declarations.placeOf(node)}) is required and hidden. Mark its interface @sealed.`,
    );
  return { drafts: declarations.edited(), exports, count: tagged.length - standIns.kept, notes };
}

function isWithin(gone: ReadonlySet<ts.Node>, node: ts.Node): boolean {
  // The default binding of an import is its clause, which also holds the named ones.
  return ancestry(node).some((holder) => gone.has(holder) && (holder === node || !ts.isImportClause(holder)));
}

/** Adds to `gone` all that cannot stay without it, and all that only it needed. Refuses if some of that is public. */
function spread(
  gone: Set<ts.Node>,
  lost: readonly ts.Node[],
  references: References,
  entries: readonly string[],
): void {
  const isGone = (node: ts.Node): boolean => isWithin(gone, node);
  const allGone = (targets: readonly ts.Node[] = []): boolean => targets.length > 0 && targets.every(isGone);
  const dangling = (): Reference[] =>
    [
      ...references.uses.filter(({ targets }) => allGone(targets)),
      ...lost.map((node) => ({ node, targets: [] })),
    ].filter(({ node }) => !isGone(node));
  const mentions = new Map<ts.Node, ts.Node[]>();
  for (const [node, targets] of [
    ...references.uses.map((use) => [use.node, use.targets] as const),
    ...references.bindings,
  ]) {
    for (const unit of (targets ?? []).map(unitOf)) {
      if (unit === unitOf(node) || !isLocal(unit)) continue;
      mentions.set(unit, mentions.get(unit) ?? []);
      mentions.get(unit)?.push(node);
    }
  }

  let reachable: Set<ts.Node> | undefined;
  for (let size = -1; size !== gone.size;) {
    size = gone.size;
    for (const [binding, targets] of references.bindings) if (allGone(targets)) gone.add(binding);
    for (const part of dangling().flatMap(({ node }) => dispensablePart(node) ?? [])) gone.add(part);
    if (size !== gone.size) continue;
    for (const { node } of dangling()) {
      reachable ??= references.reachable(entries, isGone);
      if (!reachable.has(unitOf(node))) gone.add(unitOf(node));
    }
    for (const [unit, nodes] of mentions) if (allGone(nodes)) gone.add(unit);
  }

  const { declarations } = references;
  const lines = dangling().map(({ node, targets }) => {
    let [target = node] = targets;
    for (let hops = 0; hops < 100; hops++) target = references.bindings.get(target)?.find(isGone) ?? target;
    const hidden = `${node.getText()} (${declarations.placeOf(target)})`;
    return `  ${pathOf(node)} (${declarations.placeOf(node)}) depends on ${hidden}`;
  });
  if (lines.length === 0) return;
  throw new GlassboxError(`Public declarations depend on internal ones:\n${[...new Set(lines)].join('\n')}`, {
    fix: 'Make what they depend on public, or mark them @internal too. No file was changed.',
  });
}

/** The part of a declaration that holds a name and can go without a consumer's noticing. */
function dispensablePart(name: ts.Node): ts.Node | undefined {
  return ancestry(name).find((node) => {
    if (ts.isSourceFile(node)) return false;
    const { parent } = node;
    if (ts.isHeritageClause(parent)) return parent.token === ts.SyntaxKind.ImplementsKeyword;
    if (ts.isPropertyDeclaration(parent)) return parent.type === node && has(parent, 'private');
    // Bundlers write `export * as ns` as a namespace of aliases named `ns_Cart`.
    const isAlias = ts.isVariableDeclaration(node) || ts.isTypeAliasDeclaration(node);
    return (
      isAlias && name.parent === node.type && nameOf(node)?.endsWith(`_${name.getText()}`) && isLocal(unitOf(node))
    );
  });
}

/** Whether a top-level declaration or import can be named only in its own file. */
function isLocal(unit: ts.Node): boolean {
  if (ts.isSourceFile(unit) || has(unit, 'export')) return false;
  if (isBinding(unit)) return !ancestry(unit).some(limitsExports);
  const file = unit.getSourceFile();
  return isModule(file) && file.statements.some(limitsExports) && !ts.isModuleDeclaration(unit);
}

function importedName(binding: ts.Node): string {
  if (ts.isImportSpecifier(binding) || ts.isExportSpecifier(binding))
    return (binding.propertyName ?? binding.name).text;
  return 'default';
}

function isFromDependency(binding: ts.Node): boolean {
  const statement = ancestry(binding).find((node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node));
  return !/^['"][.#]/.test(statement?.moduleSpecifier?.getText() ?? '');
}

function exportedName(node: ts.Node): string[] {
  if (ts.isExportAssignment(node) || has(node, 'default')) return ['default'];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(exportedName);
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const isExported =
    ts.isExportSpecifier(node) ||
    ts.isNamespaceExport(node) ||
    (ts.isSourceFile(statement.parent) && !isLocal(statement));
  return isExported ? [nameOf(node) ?? []].flat() : [];
}
