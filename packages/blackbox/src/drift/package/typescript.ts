// The least version of TypeScript that can read a package's declarations.
import { join } from 'node:path';
import { unsealDeclarations } from '@glassbox/core';
import { isRecord, readText } from '@glassbox/core/plumbing';
import semver from 'semver';
import { withoutComments } from '../edits/places.js';
import type { Change } from '../result.js';
import type { Side } from '../side.js';
import { risky } from './change.js';

/** What each version brought that can stand in a declaration file, newest first. */
const FEATURES: [version: string, name: string, pattern: RegExp][] = [
  [
    '5.7',
    'a typed array with a type argument',
    /\b(?:(?:Big)?(?:Uint|Int|Float)\d+(?:Clamped)?Array|DataView|ArrayBufferView)\s*</,
  ],
  [
    '5.6',
    'the iterator types of its standard library',
    /\b(?:(?:Async)?IteratorObject|(?:Array|Map|Set|String)Iterator|BuiltinIteratorReturn)\b/,
  ],
  ['5.6', 'a string as the name of an export', /\b(?:import|export)\s+(?:type\s+)?\{[^}]*?(?:\bas\s+['"]|['"]\s+as\s)/],
  ['5.4', '`NoInfer`', /(?<![.\w$])NoInfer\s*</],
  ['5.3', 'import attributes', /['"]\s*(?:,\s*\{\s*with\s*:|with\s*\{)/],
  ['5.2', 'disposables', /\bSymbol\.(?:dispose|asyncDispose)\]|\b(?:extends|implements)\s+(?:Async)?Disposable\b/],
  ['5.2', '`WeakKey`', /(?<![.\w$])WeakKey\b/],
  ['5.0', 'a `const` type parameter', /[<,]\s*const\s+[\w$]+\s*(?:[,>=]|extends\s)/],
  ['5.0', '`export type *`', /\bexport\s+type\s*\*/],
  [
    '5.0',
    'the types of standard decorators',
    /\b(?:Class(?:Method|Getter|Setter|Field|Accessor|Member)?)?DecoratorContext\b/,
  ],
  [
    '4.9',
    'the `accessor` keyword',
    /(?<=^|[{;])\s*(?:(?:public|protected|private|static|abstract|override)\s+)*accessor\s+[\w$#[]/m,
  ],
  ['4.7', 'a variance annotation', /[<,]\s*(?:in\s+out|in|out)\s+[\w$]+\s*(?:[,>=]|extends\s)/],
  ['4.7', '`infer` with a constraint', /\binfer\s+[\w$]+\s+extends\s/],
  ['4.7', '`typeof` with type arguments', /\btypeof\s+[\w$.]+<\S/],
  [
    '4.5',
    '`type` on a single import or export',
    /\b(?:import|export)\s+(?:[\w$]+\s*,\s*)?\{(?:[^}]*,)?\s*type\s+(?!as\b)[\w$]+\W/,
  ],
  ['4.5', '`Awaited`', /(?<![.\w$])Awaited\s*</],
  ['4.4', 'a symbol or a template as an index signature', /\[\s*[\w$]+\s*:\s*(?:symbol|`)[^\]]*\]\s*:/],
  ['4.2', 'an abstract construct signature', /\babstract\s+new\s*[(<]/],
  ['4.1', 'a template literal type', /`[^`\n]*\$\{/],
  ['4.1', '`as` in a mapped type', /\[\s*[\w$]+\s+in\s+[^\]]*\bas\s/],
  ['4.0', 'a variadic tuple', /\[\s*\.\.\.[\w$]+\s*,/],
];

/** The newest feature that a version's declarations use, and where. */
function floorOf({ dir, surface }: Side): { version: string; name: string; file: string } | undefined {
  // What `seal` wrote is no syntax of the author's.
  const declaredIn = (file: string): string => {
    const text = readText(join(dir, file)) ?? '';
    return unsealDeclarations(text, file)?.text ?? text;
  };
  const texts = surface.files.map((file) => ({ file, text: withoutComments(declaredIn(file)) }));
  const declared = new Set(
    Object.values(surface.symbols).flatMap(({ name, platform }) => (platform === undefined ? [name] : [])),
  );
  for (const [version, name, pattern] of FEATURES) {
    for (const { file, text } of texts) {
      const used = pattern.exec(text)?.[0];
      // A package may declare a type of the same name itself.
      if (used !== undefined && !declared.has(/([\w$]{4,})\s*<?$/.exec(used)?.[1] ?? ''))
        return { version, name, file };
    }
  }
  return undefined;
}

/** Whether a version of the compiler is served other declarations than the newest is. */
function hasOwnFor({ manifest }: Side, version: string): boolean {
  const conditions = JSON.stringify(manifest.exports ?? null).match(/(?<="types@)[^"]+/g) ?? [];
  const ranges = [...Object.keys(isRecord(manifest['typesVersions']) ? manifest['typesVersions'] : {}), ...conditions];
  return ranges.some((range) => semver.satisfies(`${version}.0`, range) !== semver.satisfies('99.0.0', range));
}

export function typescriptChanges(before: Side, after: Side): Change[] {
  const [was, is] = [floorOf(before), floorOf(after)];
  if (!is || before.surface.files.length === 0) return [];
  const older = [...new Set(FEATURES.map(([version]) => version)), '3.9'].filter(
    (version) => Number(version) < Number(is.version),
  );
  const lost = older.filter(
    (version) => isServed(before, was?.version, version) && !isServed(after, is.version, version),
  );
  if (lost.length === 0) return [];
  const earlier =
    was?.version === is.version
      ? ' Older compilers had declarations of their own.'
      : was
        ? ` They needed ${was.version}.`
        : '';
  const message = `The declarations now need TypeScript ${is.version} or later, for ${is.name}.${earlier}`;
  return [risky('.', 'typescript-raised', message, { who: 'toolchains', file: is.file })];
}

function isServed(side: Side, floor: string | undefined, version: string): boolean {
  return Number(version) >= Number(floor ?? 0) || hasOwnFor(side, version);
}
