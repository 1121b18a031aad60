// Node's resolution of `exports`, over a manifest alone. Resolver libraries answer only for files that exist, and the
// files that do not exist are the ones worth reporting.
import { isRecord, type ExportsField } from '../manifest/manifest.js';

/** `exports` by subpath, with its short forms written out. */
export function exportsMap(field: ExportsField): Record<string, ExportsField> {
  const bySubpath = isRecord(field) && Object.keys(field).every((key) => key.startsWith('.'));
  return bySubpath ? field : { '.': field };
}

/** Every target below a value, under any condition. */
export function targetsIn(value: ExportsField): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(targetsIn) : [];
}

/** Every condition below a value. */
export function conditionsIn(value: ExportsField): string[] {
  if (Array.isArray(value)) return value.flatMap(conditionsIn);
  return isRecord(value) ? Object.entries(value).flatMap(([key, inner]) => [key, ...conditionsIn(inner)]) : [];
}

/** The file that a subpath leads to under some conditions, relative to the package. */
export function resolveExport(
  map: Record<string, ExportsField>,
  subpath: string,
  conditions: readonly string[],
): string | undefined {
  if (Object.hasOwn(map, subpath)) return pick(map[subpath] ?? null, conditions)?.slice(2);
  const [key] = Object.keys(map)
    .filter((candidate) => starOf(candidate, subpath) !== undefined)
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  if (key === undefined) return undefined;
  return pick(map[key] ?? null, conditions)
    ?.slice(2)
    .replaceAll('*', () => starOf(key, subpath) ?? '');
}

function starOf(key: string, subpath: string): string | undefined {
  const [prefix = '', suffix] = key.split('*');
  if (suffix === undefined || subpath.length < key.length) return undefined;
  if (!subpath.startsWith(prefix) || !subpath.endsWith(suffix)) return undefined;
  return subpath.slice(prefix.length, subpath.length - suffix.length);
}

/** `null` is an explicit refusal, which ends the search; `undefined` lets the next condition try. */
function pick(value: ExportsField, conditions: readonly string[]): string | null | undefined {
  if (typeof value === 'string') return value.startsWith('./') && !value.split('/').includes('..') ? value : null;
  if (Array.isArray(value)) return value.map((item) => pick(item, conditions)).find(Boolean) ?? null;
  if (!isRecord(value)) return null;
  for (const [condition, inner] of Object.entries(value)) {
    const target = condition === 'default' || conditions.includes(condition) ? pick(inner, conditions) : undefined;
    if (target !== undefined) return target;
  }
  return undefined;
}
