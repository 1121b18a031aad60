import path from 'node:path';
import MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import { declaredNames, withoutExport } from '../syntax/declarations.js';
import { commonJsExports } from '../syntax/outline.js';
import type { Outline } from '../syntax/outline.js';
import { startOf } from '../syntax/parse.js';
import { DEFAULT_CLASS, openedClasses, typeParametersOf } from './classes.js';

const quote = JSON.stringify;
const exportName = (name: string): string => (/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : quote(name));
const specifierOf = (file: string): string => `./${path.posix.basename(file).replace(/\.([cm]?)[jt]sx?$/, '.$1js')}`;

/** JavaScript cannot augment a module, so the classes of a JavaScript file are registered by a second file. */
export const classesFileOf = (output: string): string => `${output}.classes.d.ts`;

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
function privateText({ source, isCommonJs }: Outline, imported: ReadonlySet<string>): string {
  const { text, program } = source;
  const code = new MagicString(text);
  const drop = (node: Node): unknown => code.update(startOf(node), node.end, ';');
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
  return code
    .toString()
    .replace(/^\s*\/\/\s*@ts-check\b.*$/gm, '')
    .replace(/^\/\/\/\s*<reference\s+path=.*$/gm, '');
}

/** The generated files of one module, as pairs of a path and a text. */
export function typesOf(outline: Outline, name: string, output: string): [string, string][] {
  const { bindings, erased, exports, typeOnlyExports, source, reach, isCommonJs } = outline;
  // The real module is imported by its true place, since an editor may open this file outside its tsconfig.json.
  const real = quote(
    `${path.posix.relative(path.posix.dirname(output), path.posix.dirname(name))}/${specifierOf(name).slice(2)}`,
  );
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

  const classes = openedClasses(outline, name, fromReal, quote(specifierOf(output)));
  if (classes.text.includes(DEFAULT_CLASS)) lines.push(`import ${DEFAULT_CLASS} from ${real};`);
  const isImport = (local: string): boolean =>
    source.program.body.some((node) => /^(TS)?Import/.test(node.type) && declaredNames(node).includes(local));
  const values = [...bindings.values()].filter(({ isOpen }) => isOpen).map((binding) => binding.name);
  const types = [...erased].filter(([local, isOpen]) => isOpen && !isImport(local)).map(([local]) => local);
  const ordinary = [...exports.keys()].filter((exported) => exported !== '=' && !values.includes(exported));

  lines.push(privateText(outline, fromReal), ';', classes.text, `export { ${values.join(', ')} };`);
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

  // Pragmas such as @jsxImportSource only count at the top of a file.
  const pragmas =
    source.text
      .slice(0, source.program.body[0]?.start)
      .match(/@jsx\w*\s+[^\s*]+|^\/\/\/\s*<reference\s+(?:lib|types)=.*/gm) ?? [];
  const head = [
    '// @ts-nocheck',
    '/* eslint-disable */',
    ...pragmas.map((pragma) => (pragma.startsWith('@') ? `/** ${pragma} */` : pragma)),
  ];
  if (source.isTypeScript || !classes.registration)
    return [[output, [...head, ...lines, classes.registration].join('\n')]];
  const classesFile = classesFileOf(output);
  return [
    [classesFile, `// @ts-nocheck\n${classes.registration}`],
    [
      output,
      [...head, `/// <reference path=${quote(`./${path.posix.basename(classesFile)}`)} />`, ...lines, ''].join('\n'),
    ],
  ];
}
