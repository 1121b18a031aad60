import { ModifierFlags, SyntaxKind as K } from 'typescript/ast';
import type { Declaration, Site } from '../model/facts.js';
import { canUse, isOutside } from '../model/visibility.js';
import { escapeRegExp } from '../../files/patterns.js';
import { memberNodesOf, nameOf } from '../../syntax/declarations.js';
import type { Reader } from './reader.js';
import { has } from '../../syntax/nodes.js';

/** The names under which something restricted can appear. The checker is asked about no others. */
export interface RestrictedNames {
  /** Names that can stand alone. */
  bindings: Set<string>;
  members: Set<string>;
}

const WORD = '[\\w$\\u0080-\\uffff]+';
/** `a as b`, `import b = x.a`, `exports.b = a` and `export default a`. */
const RENAMINGS = [
  `as(?<=(?<from>${WORD})\\s+as)\\s+(?<to>${WORD})\\s*[,}]`,
  `(?:import\\s+(?:type\\s+)?|exports\\.)(?<to>${WORD})\\s*=\\s*(?:${WORD}\\.)*(?<from>${WORD})`,
  `export\\s*(?:default|=)\\s*(?<from>${WORD})`,
].map((form) => new RegExp(form, 'g'));

export function restrictedNames(reader: Reader): RestrictedNames {
  const names: RestrictedNames = { bindings: new Set(), members: new Set() };

  for (const declaration of reader.tagged) {
    if (declaration.kind === 'constructor' || !reader.viewpoints.some((site) => restricts(declaration, site))) continue;
    const node = reader.declarations.nodeOf(declaration);
    // A member with a symbol for a key is reached through the symbol's name.
    const name = /^\[(?:.*\.)?(.+)\]$/.exec(declaration.name)?.[1] ?? declaration.name;
    (declaration.kind === 'member' ? names.members : names.bindings).add(name);
    if (has(node, ModifierFlags.Default) || node.kind === K.ExportAssignment) names.bindings.add('default');
    for (const member of memberNodesOf(node)) names.members.add(nameOf(member));
  }
  addRenamings(names.bindings, [
    ...reader.open.libraries.values(),
    ...[...reader.open.sources.values()].map(({ ast }) => ast.text),
  ]);
  return names;
}

/** A pattern for any of some names, as whole words. */
export function anyOf(names: Iterable<string>): string {
  return `(?<![\\w$])(?:${[...names].map(escapeRegExp).join('|')})(?![\\w$])`;
}

function restricts(declaration: Declaration, site: Site): boolean {
  return !canUse(site, declaration) || (declaration.tags.readonly === true && isOutside(site, declaration.package));
}

/** Follows renamings by their text. A name too many costs one question, and no more. */
function addRenamings(names: Set<string>, texts: readonly string[]): void {
  if (names.size === 0) return;
  const renamings = new Map<string, string[]>();
  for (const text of texts) {
    for (const { groups: { from = '', to = 'default' } = {} } of RENAMINGS.flatMap((form) => [
      ...text.matchAll(form),
    ])) {
      renamings.set(from, [...new Set([...(renamings.get(from) ?? []), to])]);
    }
  }
  for (const name of names) for (const other of renamings.get(name) ?? []) names.add(other);
}
