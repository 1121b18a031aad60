import { ModifierFlags, SyntaxKind as K } from 'typescript/ast';
import type { Declaration, Site } from '../model/facts.js';
import { canUse, isOutside } from '../model/visibility.js';
import { escapeRegExp } from '../project/patterns.js';
import { memberNodesOf, nameOf } from './declarations.js';
import type { Reader } from './reader.js';
import { has } from './syntax.js';

/** The names under which something restricted can appear. The checker is asked about no others. */
export interface RestrictedNames {
  /** Names that can stand alone. */
  bindings: Set<string>;
  members: Set<string>;
}

export function restrictedNames(reader: Reader): RestrictedNames {
  const names: RestrictedNames = { bindings: new Set(), members: new Set() };
  const sites = reader.linted.map(({ site }) => site);
  for (const declaration of reader.tagged) {
    if (declaration.kind === 'constructor' || !sites.some((site) => restricts(declaration, site))) continue;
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

/** Follows `a as b`, `import b = x.a` and default exports by text. A name too many costs one question, and no more. */
function addRenamings(names: Set<string>, texts: readonly string[]): void {
  const word = '([\\p{L}\\p{N}_$]+)';
  const seen = new Set<string>();
  for (let fresh = [...names]; fresh.length > 0; fresh = [...names].filter((name) => !seen.has(name))) {
    for (const name of fresh) seen.add(name);
    const known = anyOf(fresh);
    const forms = [
      `${known}\\s+as\\s+${word}\\s*[,}]`,
      `\\bimport\\s+(?:type\\s+)?${word}\\s*=\\s*[\\w$.]*${known}`,
      `\\bexport\\s*(?:default|=)\\s*${known}`,
      `\\bexports\\.${word}\\s*=\\s*${known}`,
    ];
    const pattern = new RegExp(forms.join('|'), 'gu');
    for (const text of texts) {
      for (const [, renamed, imported, assigned] of text.matchAll(pattern)) {
        names.add(renamed ?? imported ?? assigned ?? 'default');
      }
    }
  }
}
