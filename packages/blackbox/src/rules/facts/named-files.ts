// The files that code names by a literal path beside its module: `new URL('./a.wasm', import.meta.url)`,
// `join(__dirname, '../templates')`. Each path is followed from its anchor outwards, and through constants.
import { posix } from 'node:path';
import { escapeRegExp, unescapeUrl } from '@glassbox/core/plumbing';
import { bindingOf, calleeOf, guardOf, isNamed, keyOf, stepsAt, stringOf } from './syntax.js';
import type { Code, Guard, Step } from './syntax.js';

/** A path inside the package that a module spells out. */
export interface NamedFile {
  file: string;
  offset: number;
  /** It is handed straight to something that fails without it. */
  read: boolean;
  guard: Guard;
}

/** `open` says that something computed follows, so the path is only known as far as a folder. */
interface Value {
  path: string;
  offset: number;
  open?: boolean;
}

/** Deep enough that `..` cannot climb out and back in by accident. */
const ROOT = '/node_modules/.package/';
const ANCHOR = /\b__(?:dir|file)name\b|\bimport\s*\.\s*meta\s*\.\s*(?:url|dirname|filename|resolve)\b/g;
const READS =
  /^(?:read(?:File|dir|J[sS][oO][nN])|opendir|copyFile|cp|copy|execFile|spawn)(?:Sync)?$|^(?:createReadStream|(?:Shared)?Worker|fork|fetch|register)$/;
/** The code expects that the file may be absent, or makes it. */
const PROBES = /exist|^(?:l?stat|access|write|append|mkdir|ensure|output|rm|unlink|open(?:Sync)?$|createWriteStream)/i;
const MAX_CONSTANTS = 40;

export function filesNamedIn(code: Code): NamedFile[] {
  const found: NamedFile[] = [];
  const probed = new Set<string>();
  let constants = 0;
  const follow = (from: Step, start: Value): void => {
    let [step, value] = [from, start];
    for (let next = extend(step, value); next && step.parent; next = extend(step, value))
      [step, value] = [step.parent, next];
    const user = step.parent?.node;
    const callee = step.key === 'arguments' ? (calleeOf(user) ?? '') : '';
    const file = posix.normalize(value.path).replace(/\/$/, '');
    // The second argument of a copy is its destination.
    const later = user !== undefined && 'arguments' in user && user.arguments[0] !== step.node;
    if (PROBES.test(callee) || (later && /^(?:cp|copy|rename)/.test(callee))) probed.add(file);
    const uses = constants < MAX_CONSTANTS ? usesOfConstant(code, step) : [];
    if (uses.length > 0) constants += 1;
    for (const use of uses) follow(use, value);
    if (uses.length > 0 || !file.startsWith(ROOT)) return;
    const read = !later && (READS.test(callee) || user?.type === 'ImportExpression');
    found.push({ file, offset: value.offset, read, guard: guardOf(step, code.text) });
  };
  for (const step of stepsAt(code, ANCHOR)) {
    const path = anchorAt(step, ROOT + code.file);
    if (path !== undefined) follow(step, { path, offset: step.node.start });
  }
  const isProbed = (file: string): boolean => [...probed].some((path) => `${file}/`.startsWith(`${path}/`));
  return found
    .filter(({ file }) => !isProbed(file))
    .map((named) => ({ ...named, file: named.file.slice(ROOT.length) }));
}

function anchorAt(step: Step, module: string): string | undefined {
  const { node } = step;
  if (node.type === 'Identifier' && isReference(step) && !bindingOf(node.name, step))
    return node.name === '__dirname' ? posix.dirname(module) : node.name === '__filename' ? module : undefined;
  const member = node.type === 'CallExpression' ? node.callee : node;
  if (member.type !== 'MemberExpression' || member.object.type !== 'MetaProperty') return undefined;
  if (node.type !== 'CallExpression')
    return keyOf(member) === 'dirname' ? posix.dirname(module) : keyOf(member) === 'resolve' ? undefined : module;
  const specifier = keyOf(member) === 'resolve' ? stringOf(node.arguments[0]) : undefined;
  return specifier?.startsWith('.') ? posix.join(module, '..', unescapeUrl(specifier)) : undefined;
}

function isReference({ key, parent }: Step): boolean {
  return (
    key !== 'id' &&
    key !== 'params' &&
    key !== 'local' &&
    !(parent && keyOf(parent.node) && /key|property/.test(key ?? ''))
  );
}

/** The value of the expression around a step, where that is still a known path. */
function extend({ node, key, parent }: Step, value: Value): Value | undefined {
  const outer = parent?.node;
  if (!outer) return undefined;
  const to = (path: string, open = false): Value => (value.open ? value : { path, open, offset: outer.start });
  const append = (text: string, open: boolean): Value =>
    to(open ? (value.path + text).replace(/[^/]*$/, '') : value.path + text, open);
  if (key === 'object') return /^(?:href|pathname)$/.test(keyOf(outer) ?? '') ? value : undefined;
  if (outer.type === 'BinaryExpression' && outer.operator === '+' && key === 'left') {
    const text = stringOf(outer.right);
    return append(text ?? '', text === undefined);
  }
  if (outer.type === 'TemplateLiteral' && outer.expressions[0] === node && outer.quasis[0]?.value.cooked === '')
    return append(outer.quasis[1]?.value.cooked ?? '', outer.expressions.length > 1);
  if (key !== 'arguments' || (outer.type !== 'CallExpression' && outer.type !== 'NewExpression')) return undefined;
  const [callee, [first, ...rest]] = [calleeOf(outer), outer.arguments];
  if (callee === 'URL' && rest[0] === node) {
    const text = stringOf(first);
    if (text === undefined || /^(?:[a-z][\w+.-]*:|\/)/i.test(text)) return undefined;
    return text === '' ? value : to(posix.join(value.path.replace(/[^/]*$/, ''), unescapeUrl(text)));
  }
  if (first !== node) return undefined;
  if (callee === 'fileURLToPath' || callee === 'pathToFileURL' || callee === 'normalize') return value;
  if (callee === 'dirname') return to(posix.dirname(value.path));
  if (callee !== 'join' && callee !== 'resolve') return undefined;
  const texts = rest.map(stringOf);
  const known = texts.slice(0, [...texts, undefined].indexOf(undefined)) as string[];
  if (callee === 'resolve' && known.some((text) => text.startsWith('/'))) return undefined;
  return to(posix.join(value.path, ...known), known.length < texts.length);
}

/** Where the variable that a step initialises is read. */
function usesOfConstant(code: Code, { key, parent }: Step): Step[] {
  const declarator = parent?.node;
  if (key !== 'init' || declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return [];
  const { name } = declarator.id;
  const uses = stepsAt(code, new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`, 'g')).filter(
    (use) => isNamed(use.node, name) && isReference(use) && bindingOf(name, use) === declarator,
  );
  const reassigned = uses.some((use) => use.key === 'left' && use.parent?.node.type === 'AssignmentExpression');
  return reassigned ? [] : uses;
}
