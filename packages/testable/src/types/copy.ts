/** A module's own text, changed so that it exports what it hid. */
import { MagicString } from 'magic-string';
import type { Node } from 'oxc-parser';
import { declaredNames, withoutExport } from '../syntax/declarations.js';
import { globalNames, globalUses } from '../syntax/globals.js';
import { commonJsExports } from '../syntax/outline.js';
import type { Outline } from '../syntax/outline.js';
import { startOf } from '../syntax/parse.js';
import { DEFAULT_CLASS, openedCopies, typeParametersOf } from './classes.js';
import type { Adapt } from './classes.js';
import { from } from './mapped.js';
import type { Piece } from './mapped.js';

const quote = JSON.stringify;
const exportName = (name: string): string => (/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : quote(name));

/**
 * The local names to take from the real module, with their exported names. A copy of a class or a symbol would be
 * another type, so whatever the real module exports comes from there, unless it shares a statement or a name with
 * something hidden.
 */
function importedNames({ exports, bindings, typeOnlyExports, source, isCommonJs }: Outline): Map<string, string> {
  const imported = new Map<string, string>();
  for (const [name, local] of exports) {
    if (local === undefined || imported.has(local)) continue;
    const binding = bindings.get(local);
    const isSnapshot = isCommonJs || (name === 'default' && binding?.declaration?.type === 'VariableDeclaration');
    if (isSnapshot && !/^(Class|TSEnum)/.test(binding?.declaration?.type ?? '')) continue;
    if (binding?.kind !== 'import' && !(binding && typeOnlyExports.has(name))) imported.set(local, name);
  }
  const { body } = source.program;
  const exportedInPlace = new Set(body.filter((node) => withoutExport(node) !== node).flatMap(declaredNames));
  for (let size = -1; size !== imported.size;) {
    size = imported.size;
    for (const statement of body) {
      const names = declaredNames(statement);
      const isHiddenTwin = withoutExport(statement) === statement && names.some((name) => exportedInPlace.has(name));
      const isImport = /^(TS)?Import/.test(statement.type);
      if (isHiddenTwin || isImport || names.some((name) => !imported.has(name)))
        names.forEach((name) => imported.delete(name));
    }
  }
  return imported;
}

/** The module's text with no exports, and without the declarations that come from the real module. */
function privateText({ source, isCommonJs }: Outline, imported: ReadonlySet<string>, adapt: Adapt): MagicString {
  const { text, program } = source;
  const code = new MagicString(text);
  adapt(code);
  const drop = (node: Node): unknown => code.overwrite(startOf(node), node.end, ';');
  if (program.hashbang) code.remove(program.hashbang.start, program.hashbang.end);
  for (const statement of program.body) {
    const names = declaredNames(statement);
    const declaration = withoutExport(statement);
    if (names.length > 0 && names.every((name) => imported.has(name))) drop(statement);
    else if (names.length > 0 && declaration !== statement) {
      const keyword = /export\s+(default\s+)?/y;
      keyword.lastIndex = text.indexOf('export', statement.start);
      code.remove(keyword.lastIndex, keyword.test(text) ? keyword.lastIndex : declaration.start);
    } else if (/^(Export|TSNamespaceExport|TSExportAssignment)/.test(statement.type)) drop(statement);
    else if (isCommonJs && commonJsExports(statement, text)) drop(statement);
    // The real module already augments these, and a second declaration would clash with it.
    else if (statement.type === 'TSModuleDeclaration' && names.length === 0) drop(statement);
  }
  const head = text.slice(0, program.body[0] && startOf(program.body[0]));
  for (const { index, 0: line } of head.matchAll(/^\s*\/\/\s*@ts-check\b.*$|^\/\/\/\s*<reference\s+path=.*$/gm)) {
    code.remove(index, index + line.length);
  }
  return code;
}

export interface Copy {
  pieces: Piece[];
  /** The names that are imported from the real module. */
  fromReal: Set<string>;
  /** The classes that have an opened copy. */
  classes: string[];
}

/** The module's declarations, with no export yet. `real` is the quoted specifier of the module. */
export function copyText(outline: Outline, real: string, adapt: Adapt): Copy {
  const { bindings, exports, typeOnlyExports, source } = outline;
  const imported = importedNames(outline);
  const lines = [...imported].map(([local, exported]) =>
    exported === '=' ? `import ${local} from ${real};` : `import { ${exportName(exported)} as ${local} } from ${real};`,
  );
  const fromReal = new Set(imported.keys());

  // A class that is exported as a type alone keeps that type, and gets its constructor back.
  for (const exported of typeOnlyExports) {
    const { name: local, declaration } = bindings.get(exports.get(exported) ?? '') ?? {};
    if (!local || declaration?.type !== 'ClassDeclaration' || fromReal.has(local)) continue;
    const { declared, passed } = typeParametersOf(declaration, source.text);
    fromReal.add(local);
    lines.push(
      `import type { ${exportName(exported)} as ${local}$Real } from ${real};`,
      `declare const ${local}: typeof ${local}$Real;`,
      `type ${local}${declared} = ${local}$Real${passed};`,
    );
  }

  const classes = openedCopies(outline, adapt);
  if (classes.has(DEFAULT_CLASS)) lines.push(`import ${DEFAULT_CLASS} from ${real};`);
  const pieces = [...lines, privateText(outline, fromReal, adapt), ';', ...[...classes.values()].flat()];
  return { pieces, fromReal, classes: [...classes.keys()] };
}

/** What a testable import has: the names that `reach` opens, and the exports of the real module. */
export function exportLines(outline: Outline, real: string): string[] {
  const { bindings, erased, exports, source, reach, isCommonJs } = outline;
  const isImport = (local: string): boolean =>
    source.program.body.some((node) => /^(TS)?Import/.test(node.type) && declaredNames(node).includes(local));
  const values = [...bindings.values()].filter(({ isOpen }) => isOpen).map((binding) => binding.name);
  const globals = globalNames(globalUses(outline));
  const types = [...erased]
    .filter(([local, isOpen]) => isOpen && !isImport(local) && !globals.has(local))
    .map(([local]) => local);
  const ordinary = [...exports.keys()].filter((exported) => exported !== '=' && !values.includes(exported));

  const lines = [`export { ${values.join(', ')} };`];
  if (types.length > 0) lines.push(`export type { ${types.join(', ')} };`);
  if (!isCommonJs) lines.push(`export * from ${real};`);
  const again = ordinary.filter((exported) => (isCommonJs || exported === 'default') && !types.includes(exported));
  if (again.length > 0) lines.push(`export { ${again.map(exportName).join(', ')} } from ${real};`);
  const untagged = ordinary
    .filter((exported) => !values.includes(exports.get(exported) ?? ''))
    .map((closed) => quote(closed));
  if (reach === 'tagged' && untagged.length > 0) {
    const type = untagged.join(' | ');
    lines.push(
      source.isTypeScript
        ? `export declare const __untagged__: ${type};`
        : `/** @type {${type}} */\nexport let __untagged__;`,
    );
  }
  return lines;
}

/** The globals that the module uses, so that `replace` and the spies take their names. */
export function globalLines(outline: Outline): string[] {
  const globals = outline.reach === 'tagged' ? [] : [...globalNames(globalUses(outline))];
  return globals.map(([name, { node }]) => {
    const own = `Global$${name}`;
    return `declare const ${from(node.start)}${own}: typeof ${name}; export { ${own} as ${name} };`;
  });
}
