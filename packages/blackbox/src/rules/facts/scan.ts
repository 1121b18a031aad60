// The imports of one file, with how certain each is to run.
import type { Node } from 'oxc-parser';
import { bindingOf, guardOf, isNamed, keyOf, parseCode, stepsAt, stringOf } from './syntax.js';
import type { Code, Guard, Step } from './syntax.js';

export interface Import {
  specifier: string;
  /** Of the specifier's opening quote. */
  offset: number;
  mode: 'import' | 'require';
  typeOnly: boolean;
  guard?: Guard;
  /** The specifier is built at run time, and `specifier` is how it starts. */
  computed?: true;
}

export interface Scan {
  imports: Import[];
  /** The imports whose specifier is built at run time from a literal start. */
  computed: Import[];
  /** The first syntax error, where the parser could not get past it. */
  error?: string;
}

const CALL = /\brequire\s*(?:\.\s*resolve\s*)?\(|\bimport\s*\(|\bexport\s*(?:type\s*)?\{\s*\}\s*from\b/g;

export function isScannable(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file);
}

export function scanImports(file: string, text: string): Scan {
  return importsIn(parseCode(file, text));
}

export function importsIn(code: Code): Scan {
  const { parsed, text } = code;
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
  for (const step of stepsAt(code, CALL)) {
    const request = requestOf(step);
    if (request) imports.set(request.offset, { ...request, guard: guardOf(step, text) });
  }
  const [error] = parsed.errors;
  const gaveUp = error !== undefined && parsed.program.body.length === 0;
  const all = [...imports.values()].toSorted((a, b) => a.offset - b.offset);
  return {
    imports: all.filter(({ computed }) => !computed),
    computed: all.filter(({ computed }) => computed),
    ...(gaveUp ? { error: error.message } : {}),
  };
}

function requestOf(step: Step): Import | undefined {
  const { node } = step;
  const request = (source: Node | null | undefined, mode: Import['mode'], typeOnly = false): Import | undefined => {
    if (!source) return undefined;
    const [whole, start] = [stringOf(source), startOf(source)];
    if (whole !== undefined) return { specifier: whole, offset: source.start, mode, typeOnly };
    return start ? { specifier: start, offset: source.start, mode, typeOnly, computed: true } : undefined;
  };
  if (node.type === 'ImportExpression') return request(node.source, 'import');
  if (node.type === 'TSImportType') return request(node.source, 'import', true);
  if (node.type === 'TSExternalModuleReference') return request(node.expression, 'require');
  if (node.type === 'ExportNamedDeclaration') return request(node.source, 'import', node.exportKind === 'type');
  if (node.type !== 'CallExpression' || node.arguments.length !== 1) return undefined;
  const { callee } = node;
  const called = callee.type === 'MemberExpression' && keyOf(callee) === 'resolve' ? callee.object : callee;
  return isNamed(called, 'require') && isNodeRequire(step) ? request(node.arguments[0], 'require') : undefined;
}

function startOf(node: Node): string | undefined {
  if (node.type === 'BinaryExpression' && node.operator === '+') return startOf(node.left);
  return node.type === 'TemplateLiteral' ? (node.quasis[0]?.value.cooked ?? undefined) : stringOf(node);
}

/** Bundles and AMD modules define a `require` of their own, whose arguments name nothing on disk. */
function isNodeRequire(from: Step): boolean {
  const local = bindingOf('require', from);
  if (local === undefined) return true;
  // `createRequire(import.meta.url)`, under whatever name a bundler gave it.
  const made = local.type === 'VariableDeclarator' ? local.init : undefined;
  const [base] = made?.type === 'CallExpression' ? made.arguments : [];
  return base?.type === 'MemberExpression' && base.object.type === 'MetaProperty';
}
