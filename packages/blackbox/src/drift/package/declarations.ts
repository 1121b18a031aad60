// Declarations that no longer parse, resolve or compile, which concerns every importer.
import { join } from 'node:path';
import { compileEach, importName, type CompileError } from '@glassbox/core';
import type { Change } from '../result.js';
import type { Side } from '../side.js';
import { quote } from '../types/print.js';
import { withEcho } from '../verdicts/fold.js';
import { errorText, withoutFolders } from '../verdicts/prove.js';

/** The compiler's errors for a module or a name that leads nowhere. */
const UNRESOLVED = new Set([
  2304, 2305, 2306, 2307, 2459, 2460, 2503, 2552, 2614, 2688, 2694, 2724, 2834, 2835, 6053, 7016,
]);
/** Its errors for a name that is declared twice. */
const CLASHING = new Set([2300, 2374, 2403, 2451, 2717]);

/** The errors that a version's own declaration files have, with `skipLibCheck` off. */
function errorsIn({ dir, consumerDir, surface, loadersOf }: Side, bundler: boolean): CompileError[] {
  const among = (files: readonly string[]): CompileError[] => {
    const check = files.map((file) => join(dir, file));
    return compileEach({ dir: consumerDir, check, condition: bundler ? 'node' : undefined }, (errorsOf) =>
      check.flatMap((path, index) => (errorsOf(path) ?? []).map((error) => ({ ...error, file: files[index]! }))),
    );
  };
  const errors = among(surface.files);
  if (!errors.some(({ code }) => CLASHING.has(code))) return errors;
  // The two halves of a dual package each declare its globals, and a consumer loads one.
  const halves = (['import', 'require'] as const).map((mode) => {
    const roots = surface.entries.flatMap((entry) => (entry.mode === mode && !entry.condition && entry.types) || []);
    return surface.files.filter((file) => loadersOf(file).some((root) => roots.includes(root)));
  });
  const clashes = new Set(halves.flatMap(among).map(({ file, code }) => `${file} ${code}`));
  return errors.filter(({ file, code }) => !CLASHING.has(code) || clashes.has(`${file} ${code}`));
}

/** The errors of the new declarations that the old did not have, under the resolution that the old ones need. */
export function declarationErrors(before: Side, after: Side): CompileError[] {
  const isExcused = ({ message }: CompileError): boolean =>
    (after.missing ?? []).some((name) => message.includes(`'${name}`));
  const now = errorsIn(after, before.needsBundler).filter((error) => !isExcused(error));
  const known = new Set(now.length > 0 ? errorsIn(before, before.needsBundler).map(keyOf) : []);
  return now.filter((error) => !known.has(keyOf(error)));
}

/** Consumers who had one error of a kind have had to turn `skipLibCheck` on, and notice only a name that is now `any`. */
function keyOf({ code, message }: CompileError): string {
  return `${code} ${UNRESOLVED.has(code) ? message.split(/(?<=['"])\./)[0]!.replace(/'"?[./][^']*'/g, '') : ''}`;
}

/** The error of a name that leads nowhere, in the file of a change and nearest to its line. */
export function errorAt(
  errors: readonly CompileError[],
  { file, line = 0, path }: Change,
  after: Side,
): string | undefined {
  const away = (error: CompileError): number =>
    error.file === file ? Math.abs(error.line - line) : error.message.includes(`'${path}'`) ? 1e6 : 2e6;
  const [nearest] = errors.filter((error) => UNRESOLVED.has(error.code)).toSorted((a, b) => away(a) - away(b));
  return nearest && textOf(nearest, after);
}

function textOf(error: CompileError, after: Side): string {
  return errorText({ ...error, file: `node_modules/${after.surface.name}/${error.file}` }, after);
}

/** The names that an `export *` gave are missed because it leads nowhere now, and that is the one change. */
export function withLostStars(changes: readonly Change[], { surface, loadersOf }: Side): Change[] {
  const head = changes.find(
    ({ kind, entry, path, witness }) => kind === 'declaration-missing' && entry === path && witness,
  );
  const roots = surface.gaps.flatMap(({ location, path }) =>
    location && path === undefined ? loadersOf(location.file) : [],
  );
  const entries = new Set(surface.entries.flatMap(({ entry, types }) => (roots.includes(types ?? '') ? entry : [])));
  const lost = changes.filter(({ kind, entry }) => head && kind === 'export-removed' && entries.has(entry));
  return changes.flatMap((change) =>
    change === head ? lost.reduce(withEcho, head) : lost.includes(change) ? [] : change,
  );
}

/** One change for declarations that do not parse, or else for those that do not resolve, or else for any other error. */
export function declarationChanges(
  errors: readonly CompileError[],
  told: readonly Change[],
  before: Side,
  after: Side,
): Change[] {
  const unparsed = errors.filter(({ syntax }) => syntax);
  const unresolved = errors.filter(({ code }) => UNRESOLVED.has(code));
  if (unparsed.length === 0 && told.some(({ kind, witness }) => kind === 'declaration-missing' && witness)) return [];
  const [first, ...rest] = [unparsed, unresolved, errors].find((some) => some.length > 0) ?? [];
  if (!first) return [];
  const why = withoutFolders(first.message.split('\n')[0]!, after);
  const [kind, message] = first.syntax
    ? ['declarations-invalid', 'The declarations no longer parse, so every importer fails, with `skipLibCheck` too.']
    : unresolved.length > 0
      ? ['declaration-missing', `The declarations no longer resolve. ${why}`]
      : ['declarations-invalid', `The declarations no longer compile with \`skipLibCheck\` off. ${why}`];

  const loaders = after.loadersOf(first.file);
  const loading = after.surface.entries.filter(
    ({ types, condition }) => condition === undefined && loaders.includes(types ?? ''),
  );
  // What only a new entry point loads breaks no one who is there already.
  const point = loading.find(({ entry }) => before.surface.entries.some((was) => was.entry === entry));
  const { entry = '.', mode = 'import' } = point ?? loading[0] ?? {};
  const specifier = quote(importName(before.surface.name) + entry.slice(1));
  const witness = {
    filename: mode === 'import' ? ('witness.mts' as const) : ('witness.cts' as const),
    source: mode === 'import' ? `import ${specifier};\n` : `import lib = require(${specifier});\n`,
    error: textOf(first, after),
    ...(before.needsBundler && { moduleResolution: 'bundler' as const }),
  };
  const verdict =
    point && unparsed.length + unresolved.length > 0
      ? ({ severity: 'breaking', bump: 'major', who: 'callers' } as const)
      : ({ severity: 'risky', bump: 'patch', who: 'toolchains' } as const);
  const { file, line, column } = first;
  const head: Change = { entry, path: entry, kind, message, ...verdict, ...(point && { witness }), file, line, column };
  return [
    rest
      .filter((error) => error.file !== file)
      .reduce((all, other) => withEcho(all, { entry, path: other.file, kind }), head),
  ];
}
