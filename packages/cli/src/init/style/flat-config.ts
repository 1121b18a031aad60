// Global ignores in a flat configuration of ESLint or xo, which is code of every shape.
import { parseSync, type Node } from 'oxc-parser';
import { appendItem, type Value } from '../edit/insert.js';
import { exportedValue, fromNode, scriptSyntax } from '../edit/script.js';

/** Functions that take any number of configurations. Some take their options first, so there must be an argument. */
const VARIADIC = /^(?:defineConfig\w*|\w+\.config|config|antfu|unjs|withNuxt|composer|combine)$/;
/** Functions that are known to return an array, and not a promise of one. */
const RETURNS_ARRAY = /^(?:neostandard|require\(['"]neostandard['"]\))$/;

/** The text with one more configuration, which only ignores. Nothing is returned where the file exports none. */
export function withIgnores(file: string, text: string, ignores: string[]): string | undefined {
  const exported = exportedValue(file, text);
  if (!exported) return undefined;
  const syntax = scriptSyntax(file);
  const item: Value = { ignores };
  const source = ({ start, end }: Node): string => text.slice(start, end);
  const call = exported.type === 'CallExpression' ? exported : undefined;
  const callee = call ? source(call.callee) : '';
  const [only] = call?.arguments.length === 1 && VARIADIC.test(callee) ? call.arguments : [exported];
  if (only?.type === 'ArrayExpression' && fromNode(only).kind === 'array')
    return appendItem(text, syntax, fromNode(only), item);
  if (call && call.arguments.length > 0 && VARIADIC.test(callee)) {
    const items = call.arguments.map((argument) => ({ start: argument.start, value: fromNode(argument) }));
    return appendItem(
      text,
      syntax,
      { kind: 'array', start: text.indexOf('(', call.callee.end), end: call.end, items },
      item,
    );
  }

  // Anything else may be one configuration, an array of them, or in an ES module a promise of either.
  const isModule = parseSync(file, text).module.hasModuleSyntax;
  const isKnown = RETURNS_ARRAY.test(callee) || exported.type === 'ObjectExpression';
  const awaited = !isKnown && isModule && exported.type !== 'AwaitExpression' ? 'await ' : '';
  const first = `${RETURNS_ARRAY.test(callee) ? '...' : awaited}${source(exported)}`;
  const last = `{ ignores: [${ignores.map((pattern) => syntax.string(pattern, text)).join(', ')}] }`;
  return `${text.slice(0, exported.start)}[${first}, ${last}]${isKnown ? '' : '.flat()'}${text.slice(exported.end)}`;
}
