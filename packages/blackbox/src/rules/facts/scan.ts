// The imports of one file, with how certain each is to run.
import { isDeclarationFile } from '@glassbox/core/base';
import { parseSync, visitorKeys, type Node, type ParserOptions } from 'oxc-parser';

export interface Import {
  specifier: string;
  /** Of the specifier's opening quote. */
  offset: number;
  mode: 'import' | 'require';
  typeOnly: boolean;
  /** `caught`: its failure is handled. `conditional`: it is behind a test. */
  guard?: 'caught' | 'conditional' | undefined;
}

export interface Scan {
  imports: Import[];
  /** The first syntax error, where the parser could not get past it. */
  error?: string;
}

const CALL = /\brequire\s*(?:\.\s*resolve\s*)?\(|\bimport\s*\(|\bexport\s*(?:type\s*)?\{\s*\}\s*from\b/g;
/** The tests of a UMD wrapper or of the build mode, whose branches all run for some consumer. */
const FORMAT_TEST = /typeof\s+(?:exports|module)\b|\bNODE_ENV\b/;

export function isScannable(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file);
}

export function scanImports(file: string, text: string): Scan {
  const parsed = parse(file, text);
  const { staticImports, staticExports } = parsed.module;
  const imports = new Map<number, Import>();
  const declare = ({ value, start }: { value: string; start: number }, typeOnly: boolean): void => {
    const onlyTypes = typeOnly && (imports.get(start)?.typeOnly ?? true);
    imports.set(start, { specifier: value, offset: start, mode: 'import', typeOnly: onlyTypes });
  };
  for (const { moduleRequest, entries } of staticImports) {
    declare(moduleRequest, entries.length > 0 && entries.every(({ isType }) => isType));
  }
  for (const { moduleRequest, isType } of staticExports.flatMap(({ entries }) => entries)) {
    if (moduleRequest) declare(moduleRequest, isType);
  }
  // Building the syntax tree costs more than parsing, so only files with calls pay for it.
  const offsets = [...text.matchAll(CALL)].map(({ index }) => index);
  if (offsets.length > 0) for (const call of callsAt(parsed.program, offsets, text)) imports.set(call.offset, call);
  const [error] = parsed.errors;
  const gaveUp = error !== undefined && parsed.program.body.length === 0;
  return {
    imports: [...imports.values()].sort((a, b) => a.offset - b.offset),
    ...(gaveUp ? { error: error.message } : {}),
  };
}

function parse(file: string, text: string): ReturnType<typeof parseSync> {
  const typed = isDeclarationFile(file) ? 'dts' : file.endsWith('.tsx') ? 'tsx' : 'ts';
  const options: ParserOptions = { lang: /\.[cm]?tsx?$/.test(file) ? typed : 'jsx', preserveParens: false };
  return parseSync(file, text, { ...options, sourceType: 'unambiguous' });
}

/** Descends only into the nodes that hold one of the offsets, which are sorted. */
function callsAt(program: Node, offsets: readonly number[], text: string): Import[] {
  const found: Import[] = [];
  const pending: Step[] = [{ node: program }];
  for (let step = pending.pop(); step; step = pending.pop()) {
    const request = requestOf(step);
    if (request) found.push({ ...request, guard: guardOf(step, text) });
    for (const key of visitorKeys[step.node.type] ?? []) {
      for (const node of [Reflect.get(step.node, key) as Node | (Node | null)[] | null].flat()) {
        if (node && (firstFrom(offsets, node.start) ?? Infinity) < node.end) pending.push({ node, key, parent: step });
      }
    }
  }
  return found;
}

/** A node with the way to it. `key` is the property of the parent that holds it. */
interface Step {
  node: Node;
  key?: string;
  parent?: Step;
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

function requestOf(step: Step): Import | undefined {
  const { node } = step;
  const request = (source: Node | null | undefined, mode: Import['mode'], typeOnly = false): Import | undefined => {
    const plain = source?.type === 'TemplateLiteral' && source.expressions.length === 0;
    const value = plain ? source.quasis[0]?.value.cooked : source?.type === 'Literal' ? source.value : undefined;
    return source && typeof value === 'string' ? { specifier: value, offset: source.start, mode, typeOnly } : undefined;
  };
  if (node.type === 'ImportExpression') return request(node.source, 'import');
  if (node.type === 'TSImportType') return request(node.source, 'import', true);
  if (node.type === 'TSExternalModuleReference') return request(node.expression, 'require');
  if (node.type === 'ExportNamedDeclaration') return request(node.source, 'import', node.exportKind === 'type');
  if (node.type !== 'CallExpression' || node.arguments.length !== 1) return undefined;
  const { callee } = node;
  const called = callee.type === 'MemberExpression' && isNamed(callee.property, 'resolve') ? callee.object : callee;
  return isNamed(called, 'require') && isNodeRequire(step) ? request(node.arguments[0], 'require') : undefined;
}

function isNamed(node: Node | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}

/** Bundles and AMD modules define a `require` of their own, whose arguments name nothing on disk. */
function isNodeRequire(from: Step): boolean {
  for (let step = from.parent; step; step = step.parent) {
    const { node } = step;
    if ('params' in node && Array.isArray(node.params) && node.params.some((name) => isNamed(name, 'require')))
      return false;
    if (node.type === 'FunctionExpression' && isNamed(node.id, 'require')) return false;
    if (node.type !== 'Program' && node.type !== 'BlockStatement') continue;
    for (const statement of node.body) {
      if (statement.type === 'FunctionDeclaration' && isNamed(statement.id, 'require')) return false;
      if (statement.type !== 'VariableDeclaration') continue;
      const local = statement.declarations.find(({ id }) => isNamed(id, 'require'));
      if (!local) continue;
      // `createRequire(import.meta.url)`, under whatever name a bundler gave it.
      const [base] = local.init?.type === 'CallExpression' ? local.init.arguments : [];
      return base?.type === 'MemberExpression' && base.object.type === 'MetaProperty';
    }
  }
  return true;
}

function guardOf(from: Step, text: string): Import['guard'] {
  let guard: Import['guard'];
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
  if (callee.type !== 'MemberExpression') return false;
  return isNamed(callee.property, 'catch') || (isNamed(callee.property, 'then') && argumentCount > 1);
}
