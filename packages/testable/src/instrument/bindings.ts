import type MagicString from 'magic-string';
import type { Node, TSEnumDeclaration } from 'oxc-parser';
import { declaredNames } from '../syntax/declarations.js';
import { isRune } from '../syntax/globals.js';
import type { Binding, Outline } from '../syntax/outline.js';
import type { Reference } from '../syntax/references.js';
import { enumCopy, inlinableEnum, memberRead } from './enums.js';
import type { Generated } from './generated.js';
import { canRedirect, isInEnum, redirect } from './uses.js';

/** Compilers and runners recognise what comes from these by its name, so its uses must stay as they are written. */
const RECOGNISED = /^(vitest|@jest\/globals)$|[./]macro(\.c?js)?$/;

const quote = JSON.stringify;
const contains = (outer: Node, inner: Node): boolean => outer.start <= inner.start && inner.end <= outer.end;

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

/** Svelte refuses an assignment to state that a module exports, and computes derived state anew. */
function pinnedRunes(outline: Outline): Node[] {
  const exported = new Set(outline.exports.values());
  return outline.references.flatMap(({ name, ancestors, isDeferred }) => {
    const declaration =
      !isDeferred && isRune(name, outline) && ancestors.find(({ type }) => type === 'VariableDeclaration');
    if (!declaration) return [];
    return name === '$derived' || declaredNames(declaration).some((one) => exported.has(one)) ? [declaration] : [];
  });
}

function redirectTag(
  { name, node, ancestors }: Reference,
  code: MagicString,
  generated: Generated,
  wrapped: Set<Node>,
): void {
  const { view, prepare } = generated.names;
  generated.components.add(name);
  code.update(node.start, node.end, `${view}.${name}`);
  // A tag cannot be a call, so the outermost element prepares the view, which in a cycle nothing else has done yet.
  const root = ancestors.findLast(
    ({ type }, index) =>
      /^JSX(Element|Fragment)$/.test(type) && !/^JSX(Element|Fragment|Attribute)$/.test(ancestors[index - 1]!.type),
  )!;
  if (!wrapped.has(root)) code.update(root.start, root.start + 1, `(${prepare}(), <`).appendLeft(root.end, ')');
  wrapped.add(root);
}

/** A native ES module can only export variables, so a testable import has to hear of each assignment. */
function announce(writer: Node, written: Set<string>, code: MagicString, generated: Generated): void {
  const list = quote([...written]);
  const { read, wrote } = generated.names;
  generated.functions.add(`function ${wrote}(value, names) { if (${read}.wrote) ${read}.wrote(names); return value; }`);
  if (writer.type === 'ForInStatement' || writer.type === 'ForOfStatement') {
    code
      .appendLeft(writer.body.start, `{${generated.insert([`${wrote}(0, ${list});`])}`)
      .appendLeft(writer.body.end, '}');
  } else {
    const first = code.original[writer.start]!;
    code.update(writer.start, writer.start + 1, `${wrote}(${first}`).appendLeft(writer.end, `, ${list})`);
  }
}

export interface BindingSettings {
  /** Imports that the compiler inlines, which therefore have no value to read. */
  inlined?: ReadonlySet<string>;
  /** The testable import reads each binding when asked, so it need not hear of assignments. */
  isReadByGetters?: boolean;
  /** Lets the top level run with replacements in force, for `fresh`. */
  isRenewable?: boolean;
}

/** How a binding is replaced: by assignment, by a hook that its uses ask, or both. */
interface Opening {
  isAssigned: boolean;
  isRedirected: boolean;
  copiedEnum: TSEnumDeclaration | undefined;
}

function openingOf(binding: Binding, outline: Outline, pinned: ReadonlySet<Node | undefined>): Opening {
  const { kind, declaration } = binding;
  const copiedEnum = inlinableEnum(binding, outline);
  const isAssigned = !copiedEnum && kind !== 'import' && kind !== 'using' && !pinned.has(declaration);
  const isRecognised = declaration?.type === 'ImportDeclaration' && RECOGNISED.test(declaration.source.value);
  // An enum needs both, since compilers inline its members within its own file.
  return { isAssigned, isRedirected: kind === 'enum' || (!isAssigned && !isRecognised), copiedEnum };
}

function recordOf(name: string, { isAssigned, isRedirected, copiedEnum }: Opening, { names }: Generated): string {
  const get = copiedEnum ? `() => (${enumCopy(copiedEnum)})` : `() => ${name}`;
  const set = isAssigned ? `${names.value} => ${name} = ${names.value}` : '0';
  return isRedirected ? `[${get}, ${set}, ${quote(copiedEnum ? 'copiedEnum' : 'uses')}]` : `[${get}, ${set}]`;
}

/**
 * Makes each open binding replaceable, and returns the code of its `BindingRecord`, if it needs one. Most are simply assigned to, with
 * `const` turned into `let`. Where that cannot work, the uses that can run after the module has loaded ask a hook.
 */
export function openBindings(
  outline: Outline,
  { inlined, isReadByGetters, isRenewable }: BindingSettings,
  code: MagicString,
  generated: Generated,
): Map<string, string> {
  const pinned = new Set([...pinnedConstants(outline), ...pinnedRunes(outline)]);
  const openings = new Map<string, Opening>();
  for (const binding of outline.bindings.values()) {
    const { name, kind, declaration, isOpen } = binding;
    if (!isOpen || inlined?.has(name)) continue;
    const opening = openingOf(binding, outline, pinned);
    openings.set(name, opening);
    if (kind === 'const' && opening.isAssigned) code.update(declaration!.start, declaration!.start + 5, 'let  ');
  }

  const writers = new Map<Node, Set<string>>();
  const wrapped = new Set<Node>();
  for (const reference of outline.references) {
    const { name, writer, isDeferred } = reference;
    const { isAssigned, isRedirected, copiedEnum } = openings.get(name) ?? {};
    if (isDeferred && writer && isAssigned && !isReadByGetters)
      writers.set(writer, (writers.get(writer) ?? new Set<string>()).add(name));
    if (!isRedirected || !canRedirect(reference, isRenewable)) continue;
    const member = copiedEnum && memberRead(reference, copiedEnum);
    const original = member === undefined ? name : enumCopy(copiedEnum!, [member]);
    generated.isReading = true;
    if (reference.node.type === 'JSXIdentifier') redirectTag(reference, code, generated, wrapped);
    else redirect(reference, `${generated.names.read}(${quote(name)}, ${original})`, code);
  }
  // Innermost first, so that closing brackets at one position come in the right order.
  for (const [writer, written] of [...writers].toSorted(([a], [b]) => b.start - a.start)) {
    announce(writer, written, code, generated);
  }
  // Reading and writing all variables at once is far less code for Vite to compile. Each must be initialised by then.
  const canShare = isReadByGetters && !isRenewable && !outline.isCommonJs && !outline.source.hasRunes;
  const isShared = (name: string, { isAssigned, isRedirected }: Opening): boolean =>
    // A compiler may leave nothing of a namespace.
    !!canShare &&
    isAssigned &&
    !isRedirected &&
    outline.bindings.get(name)?.declaration?.type !== 'TSModuleDeclaration';
  return new Map([...openings].map(([name, one]) => [name, isShared(name, one) ? '' : recordOf(name, one, generated)]));
}
