/** Lets `fresh` put replacements in force while a module's top level runs. */
import type MagicString from 'magic-string';
import { STARTING } from '../runtime/registry.cjs';
import { declaredNames, hoistedNames, isErased, patternNames, withoutExport } from '../syntax/declarations.js';
import type { Outline } from '../syntax/outline.js';
import { startOf } from '../syntax/parse.js';
import type { Generated } from './generated.js';

const quote = JSON.stringify;

/** Hands out the module's record before its first statement, and has each binding replaced as soon as it is declared. */
export function openStart({ source }: Outline, key: string, code: MagicString, generated: Generated): void {
  const { read, store, record, begin, settle } = generated.names;
  const { body } = source.program;
  generated.functions
    .add(
      `function ${begin}() { const take = ${store}(${quote(STARTING)}, "Map").get(${quote(key)}); if (take) take(${record}()); }`,
    )
    .add(`function ${settle}(names) { if (${read}.settle) ${read}.settle(names); return 0; }`);
  const settling = (names: string[]): string => `${settle}(${quote(names)})`;

  const functions = body.filter((node) => withoutExport(node).type === 'FunctionDeclaration');
  const start = `;${generated.insert([`${begin}();`, `${settling(functions.flatMap(declaredNames))};`])}`;
  const first = body.findIndex((node) => node.type !== 'ImportDeclaration' && !('directive' in node && node.directive));
  const leading = first < 0 ? body.at(-1) : body[first - 1];
  code.appendLeft(
    leading?.end ?? (body[0] ? startOf(body[0]) : source.text.length),
    leading || body[0] ? start : `\n${start}`,
  );

  for (const statement of body) {
    const node = withoutExport(statement);
    if (isErased(node) || /^(Import|Function)Declaration$/.test(node.type)) continue;
    const names = [...new Set([...declaredNames(node), ...hoistedNames([node])])];
    if (names.length > 0) code.appendLeft(statement.end, `;${generated.insert([`${settling(names)};`])}`);
    if (node.type !== 'VariableDeclaration' || node.kind.endsWith('using')) continue;
    // A later declarator may read an earlier one. An empty pattern runs code between them and declares nothing.
    for (const { id, end } of node.declarations.slice(0, -1)) {
      code.appendLeft(end, `,${generated.insert([`{} = ${settling(patternNames(id))}`])}`);
    }
  }
}
