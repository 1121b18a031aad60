// Parsing published code, and finding the few nodes that matter in it without walking all of a large bundle.
import { isDeclarationFile } from '@glassbox/core/plumbing';
import { parseSync, visitorKeys, type Node, type ParseResult, type ParserOptions } from 'oxc-parser';

/** A parsed file. Its syntax tree is built when `parsed.program` is first read, which costs more than parsing. */
export interface Code {
  file: string;
  text: string;
  parsed: ParseResult;
}

/** A node with the way to it. `key` is the property of the parent that holds it. */
export interface Step {
  node: Node;
  key?: string;
  parent?: Step;
}

/** `caught`: its failure is handled. `conditional`: it is behind a test. */
export type Guard = 'caught' | 'conditional' | undefined;

/** The tests of a UMD wrapper or of the build mode, whose branches all run for some consumer. */
const FORMAT_TEST = /typeof\s+(?:exports|module)\b|\bNODE_ENV\b/;

export function parseCode(file: string, text: string): Code {
  const typed = isDeclarationFile(file) ? 'dts' : file.endsWith('.tsx') ? 'tsx' : 'ts';
  const options: ParserOptions = { lang: /\.[cm]?tsx?$/.test(file) ? typed : 'jsx', preserveParens: false };
  return { file, text, parsed: parseSync(file, text, { ...options, sourceType: 'unambiguous' }) };
}

/** The nodes that hold the start of a match of a global pattern. Without a match, no tree is built. */
export function stepsAt({ text, parsed }: Code, pattern: RegExp): Step[] {
  const offsets = Array.from(text.matchAll(pattern), ({ index }) => index);
  if (offsets.length === 0) return [];
  const steps: Step[] = [{ node: parsed.program }];
  for (const step of steps) {
    for (const key of visitorKeys[step.node.type] ?? []) {
      for (const node of [Reflect.get(step.node, key) as Node | (Node | null)[] | null].flat()) {
        if (node && (firstFrom(offsets, node.start) ?? Infinity) < node.end) steps.push({ node, key, parent: step });
      }
    }
  }
  return steps;
}

function firstFrom(sorted: readonly number[], start: number): number | undefined {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) < start) low = middle + 1;
    else high = middle;
  }
  return sorted[low];
}

/** The nodes around a step, from the nearest outwards. */
export function* ancestorsOf(from: Step): Generator<Node> {
  for (let step = from.parent; step; step = step.parent) yield step.node;
}

export function isNamed(node: Node | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}

/** The value of a string literal, or of a template without substitutions. */
export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral')
    return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The name in `a.name`, `a['name']` or `{ name: a }`. */
export function keyOf(node: Node | null | undefined): string | undefined {
  if (!node || !('computed' in node) || node.type === 'TSEnumMember') return undefined;
  const key = 'property' in node ? node.property : node.key;
  return !node.computed && key.type === 'Identifier' ? key.name : stringOf(key);
}

/** The last name of what is called, without what bundlers add: `join` for `(0, path_1.join)(…)` and `join$1(…)`. */
export function calleeOf(node: Node | null | undefined): string | undefined {
  if (node?.type !== 'CallExpression' && node?.type !== 'NewExpression') return undefined;
  const callee = node.callee.type === 'SequenceExpression' ? node.callee.expressions.at(-1) : node.callee;
  return (callee?.type === 'Identifier' ? callee.name : keyOf(callee))?.replace(/\$?\d+$/, '');
}

export function isFunction({ type }: Node): boolean {
  return type === 'FunctionDeclaration' || type === 'FunctionExpression' || type === 'ArrowFunctionExpression';
}

/** The parameter, variable, function, class or import that a name means at a step. Destructuring is not looked into. */
export function bindingOf(name: string, from: Step): Node | undefined {
  for (const node of ancestorsOf(from)) {
    const parameter = 'params' in node && Array.isArray(node.params) && node.params.find((one) => isNamed(one, name));
    if (parameter) return parameter;
    if (node.type === 'FunctionExpression' && isNamed(node.id, name)) return node;
    if (node.type !== 'Program' && node.type !== 'BlockStatement') continue;
    const found = declaredIn(node).get(name);
    if (found) return found;
  }
  return undefined;
}

const declarations = new WeakMap<Node, Map<string, Node>>();

function declaredIn(block: Node & { body: readonly Node[] }): Map<string, Node> {
  let names = declarations.get(block);
  if (names) return names;
  declarations.set(block, (names = new Map()));
  for (const outer of block.body) {
    const statement = (outer.type === 'ExportNamedDeclaration' && outer.declaration) || outer;
    if (statement.type === 'ImportDeclaration') for (const one of statement.specifiers) names.set(one.local.name, one);
    const declared: readonly Node[] = statement.type === 'VariableDeclaration' ? statement.declarations : [statement];
    for (const node of declared) if ('id' in node && node.id?.type === 'Identifier') names.set(node.id.name, node);
  }
  return names;
}

export function guardOf(from: Step, text: string): Guard {
  let guard: Guard;
  for (let step = from; step.parent; step = step.parent) {
    const { key, parent } = step;
    const { node } = parent;
    if (node.type === 'TryStatement' && key === 'block' && node.handler) return 'caught';
    if (node.type === 'CallExpression' && key === 'callee' && handlesRejection(node.callee, node.arguments.length))
      return 'caught';
    const test = node.type === 'LogicalExpression' ? node.left : 'test' in node ? node.test : undefined;
    const behindTest = test && test !== step.node && !FORMAT_TEST.test(text.slice(test.start, test.end));
    if (behindTest || node.type === 'CatchClause') guard = 'conditional';
  }
  return guard;
}

function handlesRejection(callee: Node, argumentCount: number): boolean {
  return keyOf(callee) === 'catch' || (keyOf(callee) === 'then' && argumentCount > 1);
}
