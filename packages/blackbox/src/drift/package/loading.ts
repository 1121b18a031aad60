// What keeps a package from being loaded where it was. Its code is parsed, and never run.
import { join, posix } from 'node:path';
import { exportsMap, resolveExport, type ExportsField } from '@glassbox/core';
import { isRecord, readText } from '@glassbox/core/plumbing';
import { parseSync } from 'oxc-parser';
import type { Change } from '../result.js';
import type { Side } from '../side.js';
import { foldedBy } from '../verdicts/fold.js';
import { risky } from './change.js';

const FUNCTIONS = /^(?:FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/;

/**
 * `require` loads an ES module too, if a condition leads to it and nothing that it imports has a top-level `await`.
 * `told` has the changes that were found in the declarations.
 */
export function loadingChanges(before: Side, after: Side, told: readonly Change[]): Change[] {
  const [wasAwaiting, isAwaiting] = [awaitFinder(before), awaitFinder(after)];
  const remaining = new Set(after.surface.entries.map(({ entry }) => entry));
  const entries = new Set(before.surface.entries.map(({ entry }) => entry).filter((entry) => remaining.has(entry)));
  const lost: [why: string, Change][] = [];
  for (const entry of entries) {
    const [was, is] = [required(before, entry), required(after, entry)];
    const awaiting = is === undefined ? undefined : isAwaiting(is);
    if (was === undefined || (is !== undefined && awaiting === undefined) || wasAwaiting(was) !== undefined) continue;
    if (awaiting === undefined && told.some((change) => change.entry === entry && change.kind === 'condition-removed'))
      continue;
    const why =
      awaiting === undefined ? 'no condition of "exports" leads it there' : `${awaiting} has a top-level \`await\``;
    const message = `\`require\` can no longer load "${entry}": ${why}.`;
    const file = awaiting ?? 'package.json';
    lost.push([why, risky(entry, 'require-lost', message, { who: 'toolchains', file, mode: 'require' })]);
  }
  return foldedBy(lost);
}

function required({ manifest, surface }: Side, entry: string): string | undefined {
  if (manifest.exports != null)
    return resolveExport(exportsMap(manifest.exports), entry, ['require', 'node', 'module-sync']);
  return surface.entries.find((one) => one.entry === entry)?.runtime;
}

/** Gives, for a module, the first that it loads which has a top-level `await`. */
function awaitFinder({ dir, files, manifest }: Side): (file: string) => string | undefined {
  const present = new Set(files);
  const modules = new Map<string, { awaits: boolean; imports: string[] }>();
  const imports = Object.entries(isRecord(manifest['imports']) ? manifest['imports'] : {}).map(([key, value]) => [
    `./${key}`,
    value as ExportsField,
  ]);
  const resolve = (from: string, specifier: string): string | undefined => {
    const conditions = ['import', 'node', 'module-sync'];
    if (specifier.startsWith('.')) return posix.join(posix.dirname(from), specifier);
    if (specifier.startsWith('#')) return resolveExport(Object.fromEntries(imports), `./${specifier}`, conditions);
    const isOwn = manifest.exports != null && `${specifier}/`.startsWith(`${manifest.name}/`);
    return isOwn
      ? resolveExport(exportsMap(manifest.exports!), `.${specifier.slice(manifest.name!.length)}`, conditions)
      : undefined;
  };
  const read = (file: string): { awaits: boolean; imports: string[] } => {
    const text = present.has(file) && /\.m?js$/.test(file) ? (readText(join(dir, file)) ?? '') : '';
    if (!/(?<![.\w$])(?:import|export|await)\b/.test(text)) return { awaits: false, imports: [] };
    const parsed = parseSync(file, text, { sourceType: 'module' });
    const { staticImports, staticExports } = parsed.module;
    const requests = [...staticImports, ...staticExports.flatMap(({ entries }) => entries)].flatMap(
      ({ moduleRequest }) => moduleRequest?.value ?? [],
    );
    // A tree is costly to make, so only a file that does not parse as CommonJS for its `await` gets one.
    const mayAwait =
      /\bawait\b/.test(text) && parseSync(file, text, { sourceType: 'commonjs' }).errors.length > parsed.errors.length;
    return {
      awaits: mayAwait && hasAwait(parsed.program),
      imports: requests.flatMap((specifier) => resolve(file, specifier) ?? []),
    };
  };
  const clear = new Set<string>();
  return (start) => {
    const reached = new Set([start]);
    for (const file of reached) {
      if (!modules.has(file)) modules.set(file, read(file));
      if (modules.get(file)!.awaits) return file;
      for (const next of modules.get(file)!.imports) if (!clear.has(next)) reached.add(next);
    }
    for (const file of reached) clear.add(file);
    return undefined;
  };
}

function hasAwait(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  const { type = '', await: loops, kind } = node as { type?: string; await?: boolean; kind?: string };
  if (type === 'AwaitExpression' || loops === true || kind === 'await using') return true;
  return !FUNCTIONS.test(type) && Object.values(node).some(hasAwait);
}
