import type MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import type { Binding, Outline } from '../syntax/outline.js';
import type { Reference } from '../syntax/references.js';
import type { Generated } from './generated.js';

/** Compilers and runners recognise what comes from these by its name, so its uses must stay as they are written. */
const RECOGNISED = /^(vitest|@jest\/globals)$|[./]macro(\.c?js)?$/;

const quote = JSON.stringify;
const contains = (outer: Node, inner: Node): boolean => outer.start <= inner.start && inner.end <= outer.end;
const isInEnum = ({ ancestors }: Reference): boolean => ancestors.some(({ type }) => type === 'TSEnumDeclaration');

/**
 * The `const` declarations that cannot become `let`: one that is assigned to must still throw, and one that an enum is
 * computed from must stay a constant expression.
 */
function pinnedConstants({ bindings, references }: Outline): Set<Node> {
  const pinned = new Set<Node>();
  const pin = ({ name }: Reference, withInputs: boolean): void => {
    const { kind, declaration } = bindings.get(name) ?? {};
    if (kind !== 'const' || !declaration || pinned.has(declaration)) return;
    pinned.add(declaration);
    if (withInputs) for (const input of references) if (contains(declaration, input.node)) pin(input, true);
  };
  for (const reference of references) if (isInEnum(reference)) pin(reference, true);
  for (const reference of references) if (reference.writer) pin(reference, false);
  return pinned;
}

/** `new a.b()` would take the parentheses of a call that stood in for `a` as its own. */
function isHeadOfNew({ node, ancestors }: Reference): boolean {
  const parent = ancestors.findLast(
    ({ type, start }) => start !== node.start || !/^(Member|TaggedTemplate|TSNonNull|TSInstantiation)/.test(type),
  );
  return parent?.type === 'NewExpression' && parent.callee.start === node.start;
}

function redirect(reference: Reference, code: MagicString, { names }: Generated, wrapped: Set<Node>): void {
  const { name, node, ancestors } = reference;
  const parent = ancestors.at(-1)!;
  if (node.type === 'JSXIdentifier') {
    code.update(node.start, node.end, `${names.view}.${name}`);
    // A tag cannot be a call, so the outermost element prepares the view, which in a cycle nothing else has done yet.
    const root = ancestors.findLast(
      ({ type }, index) =>
        /^JSX(Element|Fragment)$/.test(type) && !/^JSX(Element|Fragment|Attribute)$/.test(ancestors[index - 1]!.type),
    )!;
    if (!wrapped.has(root)) code.update(root.start, root.start + 1, `(${names.prepare}(), <`).appendLeft(root.end, ')');
    wrapped.add(root);
    return;
  }
  let read = `${names.read}(${quote(name)}, ${name})`;
  if (isHeadOfNew(reference)) read = `(${read})`;
  if (parent.type === 'Property' && parent.shorthand)
    read = `${name === '__proto__' ? `[${quote(name)}]` : name}: ${read}`;
  // V8 places a call of an expression at its parenthesis, which must map to where the name was.
  const isCalled = parent.type === 'CallExpression' && parent.callee === node && code.original[node.end] === '(';
  code.update(node.start, node.end + Number(isCalled), isCalled ? `${read}(` : read);
}

/** A native ES module can only export variables, so a testable import has to hear of each assignment. */
function announce(writer: Node, written: Set<string>, code: MagicString, generated: Generated): void {
  const list = quote([...written]);
  const { wrote } = generated.names;
  if (writer.type === 'ForInStatement' || writer.type === 'ForOfStatement') {
    code
      .appendLeft(writer.body.start, `{${generated.insert([`${wrote}(0, ${list});`])}`)
      .appendLeft(writer.body.end, '}');
  } else {
    const first = code.original[writer.start]!;
    code.update(writer.start, writer.start + 1, `${wrote}(${first}`).appendLeft(writer.end, `, ${list})`);
  }
}

function describe(
  { name, kind, declaration }: Binding,
  isAssignable: boolean,
  isRedirected: boolean,
  value: string,
): string {
  let get = name;
  if (kind === 'const enum' && declaration?.type === 'TSEnumDeclaration') {
    const keys = declaration.body.members.map(({ id }) => quote('name' in id ? id.name : 'value' in id && id.value));
    get = `({ ${keys.map((key) => `${key}: ${name}[${key}]`).join(', ')} })`;
  }
  const set = isAssignable ? `, set: (${value}) => { ${name} = ${value}; }` : '';
  return `{ name: ${quote(name)}, get: () => ${get}${set}${isRedirected ? ', redirected: true' : ''} }`;
}

/**
 * Makes each open binding replaceable, and returns the code of its `BindingRecord`. Most are simply assigned to, with
 * `const` turned into `let`. Where that cannot work, the uses that can run after the module has loaded ask a hook.
 */
export function openBindings(
  outline: Outline,
  inlined: ReadonlySet<string>,
  code: MagicString,
  generated: Generated,
): string[] {
  const pinned = pinnedConstants(outline);
  const assignable = new Set<string>();
  const redirected = new Set<string>();
  const open = [...outline.bindings.values()].filter(({ name, isOpen }) => isOpen && !inlined.has(name));
  for (const { name, kind, declaration } of open) {
    const isPinned = declaration !== undefined && pinned.has(declaration);
    if (kind === 'variable' || kind === 'enum' || (kind === 'const' && !isPinned)) assignable.add(name);
    if (kind === 'const' && !isPinned) code.update(declaration!.start, declaration!.start + 'const'.length, 'let  ');
    const isRecognised = declaration?.type === 'ImportDeclaration' && RECOGNISED.test(declaration.source.value);
    // An enum needs both, since compilers inline its members within its own file.
    if (kind === 'enum' || kind === 'using' || isPinned || (kind === 'import' && !isRecognised)) redirected.add(name);
  }

  const writers = new Map<Node, Set<string>>();
  const wrapped = new Set<Node>();
  for (const reference of outline.references) {
    const { name, node, writer, isDeferred } = reference;
    if (!isDeferred) continue;
    if (writer) {
      if (assignable.has(name)) writers.set(writer, (writers.get(writer) ?? new Set<string>()).add(name));
    } else if (redirected.has(name) && !isInEnum(reference)) {
      redirect(reference, code, generated, wrapped);
      if (node.type === 'JSXIdentifier') generated.components.add(name);
    }
  }
  // Innermost first, so that closing brackets at one position come in the right order.
  for (const [writer, written] of [...writers].sort(([a], [b]) => b.start - a.start)) {
    announce(writer, written, code, generated);
  }
  return open.map((binding) =>
    describe(binding, assignable.has(binding.name), redirected.has(binding.name), generated.names.value),
  );
}
