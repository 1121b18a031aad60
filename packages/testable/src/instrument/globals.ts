import type MagicString from 'magic-string';
import { globalNames } from '../syntax/globals.js';
import type { GlobalUse } from '../syntax/globals.js';
import type { Reference } from '../syntax/references.js';
import type { Generated } from './generated.js';
import { canRedirect, redirect } from './uses.js';

const quote = JSON.stringify;

export interface GlobalSettings {
  /** The names that tests ask for. Other globals stay as written, and so do the functions that use only those. */
  globals?: readonly string[];
  /** Paths such as `process.env.NODE_ENV`, which the bundler replaces by their text. */
  defined?: readonly string[];
  /** Lets the top level run with replacements in force, for `fresh`. */
  isRenewable?: boolean;
}

function isRecognised({ node, ancestors }: Reference, text: string, defined: readonly string[]): boolean {
  const parent = ancestors.at(-1)!;
  // Vite finds assets and workers by `new URL('./name', import.meta.url)`.
  if (parent.type === 'NewExpression' && parent.callee === node) {
    const asset = /^new\s+(\w*Worker\s*\(\s*new\s+)?URL\s*\(\s*['"`].*\bimport\.meta\.url/s;
    if (asset.test(text.slice(parent.start, parent.end))) return true;
  }
  return defined.some(
    (path) => text.startsWith(path, node.start) && !/[\w$]/.test(text[node.start + path.length] ?? ''),
  );
}

/** Makes the globals that tests ask for replaceable, and returns the code of each one's `BindingRecord`. */
export function openGlobals(
  uses: readonly GlobalUse[],
  { globals = [], defined = [], isRenewable }: GlobalSettings,
  code: MagicString,
  generated: Generated,
): Map<string, string> {
  const { read, on } = generated.names;
  const opened = [...globalNames(uses).keys()].filter((name) => globals.includes(name));
  const isReplaced = (name: string): string => `${read}.has && ${read}.has(${name})`;
  for (const { reference, name, member } of opened.length > 0 ? uses : []) {
    if (!canRedirect(reference, isRenewable) || isRecognised(reference, code.original, defined)) continue;
    let call = reference.name;
    if (name !== undefined && opened.includes(name)) {
      // The global itself is read inside a function, since one that does not exist must throw only when not replaced.
      const reader = `${generated.prefix}_${name}`;
      const own = `asked && typeof ${name} === "undefined" ? void 0 : ${name}`;
      generated.functions.add(
        `function ${reader}(asked) { return ${isReplaced(quote(name))} ? ${read}.read(${quote(name)}) : ${own}; }`,
      );
      const parent = reference.ancestors.at(-1)!;
      call = `${reader}(${'operator' in parent && parent.operator === 'typeof' ? 1 : ''})`;
    }
    if (member !== undefined && opened.includes(member)) {
      generated.functions.add(
        `function ${on}(all, name) { return ${isReplaced('name')} ? { [name]: ${read}.read(name) } : all; }`,
      );
      call = `${on}(${call}, ${quote(member)})`;
    }
    if (call !== reference.name) redirect(reference, call, code);
  }
  return new Map(opened.map((name) => [name, `[() => ${name}, 0, "global"]`]));
}
