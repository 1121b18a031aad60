import { withoutExport } from './declarations.js';
import type { Outline } from './outline.js';
import { targetOf } from './references.js';
import type { Reference } from './references.js';

/** Part of the language or of the module system, or recognised by name by the runners. */
const FIXED = new Set(
  'undefined NaN Infinity arguments eval require module exports globalThis jest vi then'.split(' '),
);
const GLOBAL_OBJECTS = new Set(['globalThis', 'global', 'self', 'window']);

/** A read of a global: `fetch` has a `name`, `globalThis.fetch` a `member`, and `window.fetch` both. */
export interface GlobalUse {
  reference: Reference;
  name: string | undefined;
  member: string | undefined;
}

/** Svelte's compiler reads these as syntax. */
export function isRune(name: string, { source }: Outline): boolean {
  return source.hasRunes && /^\$[a-z]+$/.test(name);
}

function memberOf({ name, node, ancestors }: Reference): string | undefined {
  let index = ancestors.length - 1;
  while (/^TS(As|NonNull)Expression$/.test(ancestors[index]!.type)) index--;
  const parent = ancestors[index]!;
  if (!GLOBAL_OBJECTS.has(name) || parent.type !== 'MemberExpression') return undefined;
  const outer = ancestors[index - 1]!;
  const isWritten = targetOf(parent, ancestors.slice(0, index)) || ('operator' in outer && outer.operator === 'delete');
  if (parent.object !== (ancestors[index + 1] ?? node) || isWritten) return undefined;
  const { property, computed } = parent;
  const key = computed
    ? property.type === 'Literal' && property.value
    : property.type === 'Identifier' && property.name;
  return typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key) && !(key in Object.prototype) ? key : undefined;
}

/** The reads of globals that a test could replace. */
export function globalUses(outline: Outline): GlobalUse[] {
  const { bindings, references, exports, source } = outline;
  const ambientEnums = source.program.body
    .map(withoutExport)
    .flatMap((node) => (node.type === 'TSEnumDeclaration' ? [node.id.name] : []));
  const tags = references.filter(({ node }) => node.type === 'JSXIdentifier').map(({ name }) => name);
  const closed = new Set([...FIXED, ...ambientEnums, ...tags]);
  const open = (name: string | undefined): string | undefined =>
    name === undefined || closed.has(name) || bindings.has(name) || exports.has(name) || isRune(name, outline)
      ? undefined
      : name;
  return references.flatMap((reference) => {
    const parent = reference.ancestors.at(-1)!;
    const isDeleted = 'operator' in parent && parent.operator === 'delete';
    if (bindings.has(reference.name) || reference.writer || isDeleted) return [];
    const [name, member] = [open(reference.name), open(memberOf(reference))];
    return name || member ? [{ reference, name, member }] : [];
  });
}

/** Each global, with its first use. */
export function globalNames(uses: readonly GlobalUse[]): Map<string, Reference> {
  const names = new Map<string, Reference>();
  for (const { reference, name, member } of uses) {
    for (const used of [name, member]) if (used !== undefined && !names.has(used)) names.set(used, reference);
  }
  return names;
}
