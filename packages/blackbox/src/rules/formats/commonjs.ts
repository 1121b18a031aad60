// What a CommonJS file makes of `module.exports`, as far as its syntax tells.
import type { Node } from 'oxc-parser';
import { ancestorsOf, bindingOf, calleeOf, isFunction, isNamed, keyOf, stepsAt, stringOf } from '../facts/syntax.js';
import type { Code, Step } from '../facts/syntax.js';

export interface CommonJsShape {
  /** What replaces `module.exports`. `namespace` is a bundler's copy of an ES module's exports. */
  assigned?: 'callable' | 'object' | 'namespace' | 'unknown' | undefined;
  /** The specifier, where it is another module's exports. */
  forwards?: string | undefined;
  /** Where `module.exports` gets a `default`, if it does. */
  defaultAt?: number | undefined;
  /** `module.exports.default` is `module.exports`. */
  ownDefault: boolean;
  /** It sets `__esModule`. */
  flagged: boolean;
}

/** One place that gives some object a property named `default`. */
interface DefaultSite {
  step: Step;
  /** The expression of the object. */
  owner: Node | undefined;
  value: Node | undefined;
}

/** A function of up to this length that tests for `__esModule` is a compiler's helper, and exports nothing. */
const HELPER_LENGTH = 1500;
/** The end of a bundle whose factory returns the default export itself. */
const UNWRAPS_DEFAULT = /(?:\[["']default["']\]|\.default)[\s;(){}]*(?:\/\/.*\s*)?$/;
const TAIL = 300;

export function shapeOf(code: Code): CommonJsShape {
  const steps = stepsAt(code, /\bexports\b|\bdefault\b/g);
  const spelling = (node: Node | undefined): string =>
    node?.type === 'Identifier'
      ? node.name
      : node?.type === 'MemberExpression'
        ? `${spelling(node.object)}.${keyOf(node)}`
        : '';
  const assignment = steps
    .filter((step) => {
      const { node } = step;
      if (node.type !== 'AssignmentExpression' || spelling(node.left) !== 'module.exports') return false;
      // `0 && (module.exports = …)` is a note for Node's lexer.
      const outer = step.parent?.node;
      return !(outer?.type === 'LogicalExpression' && outer.left.type === 'Literal') && !bindingOf('module', step);
    })
    .toSorted((a, b) => a.node.start - b.node.start)
    .at(-1);
  const sites = steps.flatMap((step) => defaultSiteAt(step) ?? []);
  const same = assignment ? sameValues(assignment) : [];
  const names = new Set(['module.exports', ...(assignment ? same.map(spelling) : ['exports'])]);
  names.delete('');
  const assigned = assignment && kindOf(same, code.text);
  const own = sites.filter(({ owner }) => owner && (same.includes(owner) || names.has(spelling(owner))));
  // What a factory returns could be any object of the file.
  const opaque = assigned === 'unknown' && !same.some(isRequire) && !UNWRAPS_DEFAULT.test(code.text.slice(-TAIL));
  const possible = opaque ? sites.filter((site) => !inHelper(site.step, code) && !isOption(site)) : [];
  const required = same.find(isRequire);
  return {
    assigned,
    forwards: required?.type === 'CallExpression' ? stringOf(required.arguments[0]) : undefined,
    defaultAt: (own[0] ?? possible[0])?.step.node.start,
    ownDefault:
      (assignment !== undefined &&
        own.some(({ value }) => names.has(spelling(value)) || names.has('exports.default'))) ||
      possible.some(({ owner, value }) => spelling(owner) !== '' && spelling(owner) === spelling(value)),
    flagged: /["']__esModule["']\s*,|\.__esModule\s*=[^=]/.test(code.text),
  };
}

function isOption({ step }: DefaultSite): boolean {
  return step.parent?.parent?.node.type === 'Property';
}

function isRequire(node: Node): boolean {
  return node.type === 'CallExpression' && isNamed(node.callee, 'require');
}

/** The expressions that are the assigned object, or whose properties are copied onto it. */
function sameValues(assignment: Step): Node[] {
  const same = new Set([assignment.node]);
  const outer = assignment.parent?.node;
  if (outer?.type === 'AssignmentExpression') same.add(outer.left);
  if (outer?.type === 'VariableDeclarator') same.add(outer.id);
  for (const node of same) {
    if (node.type === 'AssignmentExpression') same.add(node.left).add(node.right);
    if (node.type === 'VariableDeclarator' && node.init) same.add(node.init);
    if (node.type === 'Identifier') same.add(bindingOf(node.name, assignment) ?? node);
    if (node.type === 'ObjectExpression')
      for (const property of node.properties) if (property.type === 'SpreadElement') same.add(property.argument);
    if (node.type !== 'CallExpression') continue;
    const copies = /^(?:assign|freeze)$/.test(calleeOf(node) ?? '') || wrapsNamespace(node);
    if (copies) for (const argument of node.arguments) same.add(argument);
  }
  return [...same];
}

/** `__toCommonJS(index_exports)`, minified or not. */
function wrapsNamespace(node: Node): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return false;
  return node.arguments.length === 1 && node.arguments[0]?.type === 'Identifier';
}

function kindOf(same: readonly Node[], text: string): CommonJsShape['assigned'] {
  if (same.some(wrapsNamespace)) {
    const empty = same.some((node) => node.type === 'ObjectExpression' && node.properties.length === 0);
    return empty && text.includes('__esModule') ? 'namespace' : 'unknown';
  }
  if (same.some((node) => isFunction(node) || /^Class(?:Declaration|Expression)$/.test(node.type))) return 'callable';
  // `module.exports = exports.default` is whatever the default export was, without a `default` of its own.
  const known = same.some((node) => node.type === 'ObjectExpression' || keyOf(node) === 'default');
  return known && !same.some(isRequire) ? 'object' : 'unknown';
}

function defaultSiteAt(step: Step): DefaultSite | undefined {
  const { node, parent } = step;
  if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression' && keyOf(node.left) === 'default')
    return { step, owner: node.left.object, value: node.right };
  if (node.type === 'CallExpression' && stringOf(node.arguments[1]) === 'default')
    return { step, owner: node.arguments[0], value: undefined };
  if (keyOf(node) !== 'default' || !parent || !('value' in node)) return undefined;
  const value = (node.value as Node | null) ?? undefined;
  if ('static' in node) return node.static ? { step, owner: parent.parent?.node, value } : undefined;
  if (parent.node.type !== 'ObjectExpression') return undefined;
  // `__export(exports, { default: … })`
  const call = parent.parent?.node;
  const target = call?.type === 'CallExpression' && call.arguments[1] === parent.node ? call.arguments[0] : undefined;
  return { step, owner: target ?? parent.node, value };
}

function inHelper(step: Step, { text }: Code): boolean {
  const around = [...ancestorsOf(step)].find(isFunction);
  if (!around || around.end - around.start > HELPER_LENGTH) return false;
  return /\.__esModule\s*(?:[?)&|]|in\b)|["']default["']\s*in\b|^function\s*\(o, ?v\)/.test(
    text.slice(around.start, around.end),
  );
}
