// Real uses: the README's code blocks and the `@example`s that compile against the old version.
import { join } from 'node:path';
import { importName, type CompileError } from '@glassbox/core';
import { escapeRegExp, readText } from '@glassbox/core/plumbing';
import type { Change } from '../result.js';
import type { Side } from '../side.js';
import type { Consumer } from '../witness/suspicions.js';
import { compiling, witnessOf, type Setting } from './prove.js';

/** How many uses are compiled, the README's first, and how long one may be. */
const MAX_USES = 120;
const MAX_LENGTH = 2500;

const FENCED = /^([ \t]*)(`{3,}|~{3,})[ \t]*(?:ts|typescript|js|javascript|mts|mjs)\b.*\n([^]*?)^\1\2/gim;
const UNFENCED = /^\s*@example.*\n((?:(?!\s*(?:@\w|```|~~~)).*\n)+)/gm;
/** What a fragment takes from the text around it. */
const UNDECLARED = /^(?:Cannot find name|No value exists in scope for the shorthand property) '([\w$]+)'/;

/** The changes, with each that a real use shows proven by that. A use that no change explains is a change of its own. */
export function withRealUses(changes: readonly Change[], setting: Setting, sides: readonly [Side, Side]): Change[] {
  const uses = usesIn(sides[0]);
  // A fragment is only made whole where it fails, and did not.
  const suspects = compiling(uses, setting, sides, (before, after) =>
    uses.flatMap((use): Consumer[] => {
      const errors = after(use)?.some(isOwn) ? before(use) : undefined;
      if (!errors || errors.some(isOwn)) return [];
      const undeclared = new Set(errors.map(({ message }) => UNDECLARED.exec(message)![1]!));
      const declared = [...undeclared].map(
        (name) => `declare const ${name}: any;\n${/^[A-Z]/.test(name) ? `type ${name} = any;\n` : ''}`,
      );
      return [(name) => use(name) + declared.join('')];
    }),
  );
  const result = [...changes];
  const shown = new Set<number>();
  compiling(suspects, setting, sides, (before, after) => {
    for (const use of suspects.toSorted((a, b) => a('').length - b('').length)) {
      const [error] = (before(use)?.length === 0 && after(use)) || [];
      if (!error) continue;
      const witness = witnessOf(use, error, setting, sides);
      const proven = { severity: 'breaking', bump: 'major', witness } as const;
      const unexplained = {
        entry: '.',
        path: '.',
        kind: 'example-broken',
        message: "An example in the old version's documentation no longer compiles.",
      };
      const index = causeOf(result, error, witness.source) ?? result.push({ ...unexplained, ...proven }) - 1;
      const { message, who = 'callers' } = result[index]!;
      if (!shown.has(index))
        result[index] = {
          ...result[index]!,
          message: message.replace(/ No (?:consumer|sample) [^]*$/, ''),
          ...proven,
          who,
        };
      shown.add(index);
    }
  });
  return result;
}

function isOwn({ message }: CompileError): boolean {
  return !UNDECLARED.test(message);
}

/** The index of the change that best explains an error, by the names in it and near it. */
function causeOf(changes: readonly Change[], error: CompileError, source: string): number | undefined {
  const line = source.split('\n')[error.line - 1] ?? '';
  const scores = changes.map((change) => {
    if (change.kind === 'example-broken') return 1;
    if (
      change.mode === 'require' ||
      change.condition !== undefined ||
      /^(?:export|entry|member|overload)-added$/.test(change.kind)
    )
      return 0;
    const evidence = [change, ...(change.also ?? [])].map(({ path }) => {
      const [last = '', holder = ''] = path
        .replace(/\.constructor$/, '')
        .split(/\.\/?/)
        .toReversed();
      const near = 4 * names(error.message, last) + 3 * names(line, last) + 2 * names(source, last);
      return near + (near && names(error.message + source, holder));
    });
    const alike = change.witness?.error.includes(`TS${error.code}:`) ?? false;
    const best = Math.max(...evidence, Number(alike));
    return (
      best &&
      best + 3 * Number(change.witness !== undefined) + 2 * Number(change.severity !== 'compatible') + 2 * Number(alike)
    );
  });
  const best = Math.max(0, ...scores);
  return best === 0 ? undefined : scores.indexOf(best);
}

function names(text: string, name: string): number {
  return Number(name !== '' && new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`).test(text));
}

function usesIn({ dir, files, surface }: Side): Consumer[] {
  const read = (file: string): string => (readText(join(dir, file)) ?? '').replaceAll('\r', '');
  const comments = surface.files
    .flatMap((file) => read(file).match(/\/\*\*[^]*?\*\//g) ?? [])
    .filter((comment) => /```|@example/.test(comment))
    .map((comment) => `${comment.slice(3, -2).replace(/^[ \t]*\* ?/gm, '')}\n`);
  const blocks = [
    ...files.filter((file) => /^readme\.(?:md|markdown)$/i.test(file)).flatMap((file) => fenced(read(file))),
    ...comments.flatMap((text) => [
      ...fenced(text.replace(/(@example.*\n\s*```)\n/g, '$1ts\n')),
      ...[...text.matchAll(UNFENCED)].map(([, code]) => code!),
    ]),
  ];
  const main = surface.entries.find(
    ({ entry, mode, condition }) => entry === '.' && mode === 'import' && condition === undefined,
  );
  const exported = new Set(main?.exports.map((binding) => binding.name).filter((one) => one !== 'default'));
  const specifier = new RegExp(
    `(?<=(?:from|import|require)\\s*\\(?['"])${escapeRegExp(importName(surface.name))}(?=['"/])`,
    'g',
  );
  const uses = [...new Set(blocks)]
    .filter((code) => code.length <= MAX_LENGTH && !/@ts-|\bdeclare\s+(?:global|module)\b/.test(code))
    .flatMap((written) => {
      const code = written
        .replace(/^(?:const|let|var) (\{[\w$,\s]+\}|[\w$]+) = require\((['"][^'"]+['"])\);?$/gm, 'import $1 from $2;')
        .replace(specifier, '\0');
      const declared = [
        ...code.matchAll(
          /\b(?:import\s[^;'"]*from|(?:const|let|var|function|class|interface|type|enum)\s+(?:[\w$]+|[{[][^=]*))/g,
        ),
      ]
        .join(' ')
        .match(/[\w$]+/g);
      const missing = [...new Set(code.match(/(?<![.\w$'"])[\w$]+/g))].filter(
        (word) => exported.has(word) && !declared?.includes(word),
      );
      const text = (missing.length > 0 ? `import { ${missing.join(', ')} } from '\0';\n\n` : '') + code.trim();
      return text.includes('\0') ? [(name: string) => `${text.replaceAll('\0', name)}\n`] : [];
    });
  return uses.slice(0, MAX_USES);
}

function fenced(text: string): string[] {
  return [...text.matchAll(FENCED)].map(([, indent, , code]) => code!.replace(new RegExp(`^${indent}`, 'gm'), ''));
}
