// Node's resolution of `exports` and `imports`, over a manifest alone. Resolver libraries answer only for files that
// exist, and the files that do not exist are the ones worth reporting. A test compares it with Node on generated maps.
import { isRecord, type ExportsField } from '../manifest/manifest.js';

/** What Node sets besides `import` or `require`. Of these, the compiler sets only `node`. */
export const NODE_CONDITIONS: readonly string[] = ['node', 'node-addons', 'module-sync'];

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
  return resolveIn(map, subpath, conditions, false)?.slice(2);
}

/** What a `#name` leads to under some conditions: a path that starts with `./`, or a specifier of another package. */
export function resolveImport(imports: unknown, specifier: string, conditions: readonly string[]): string | undefined {
  if (!isRecord(imports) || specifier === '#') return undefined;
  return resolveIn(imports as Record<string, ExportsField>, specifier, conditions, true);
}

/** The key of `exports` or `imports` that serves a subpath or a `#name`: itself, or else the most specific pattern. */
export function keyFor(map: object, request: string): string | undefined {
  if (Object.hasOwn(map, request) && !request.endsWith('/')) return request;
  return Object.keys(map)
    .filter((candidate) => starOf(candidate, request) !== undefined)
    .toSorted((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length)[0];
}

function resolveIn(
  map: Record<string, ExportsField>,
  request: string,
  conditions: readonly string[],
  allowsPackages: boolean,
): string | undefined {
  const key = keyFor(map, request);
  if (key === undefined) return undefined;
  const target = pick(map[key] ?? null, conditions, allowsPackages);
  if (typeof target !== 'string') return undefined;
  const star = key === request ? undefined : starOf(key, request);
  const filled = star === undefined ? target : target.replaceAll('*', () => star);
  if (!target.startsWith('./')) return filled;
  return star !== undefined && hasForbiddenSegment(star) ? undefined : unescapeUrl(filled);
}

function starOf(key: string, request: string): string | undefined {
  const [prefix = '', suffix, more] = key.split('*');
  if (suffix === undefined || more !== undefined || request.length < key.length) return undefined;
  if (!request.startsWith(prefix) || !request.endsWith(suffix)) return undefined;
  return request.slice(prefix.length, request.length - suffix.length);
}

/** `null` is a refusal or an invalid target, which only an array gets past; `undefined` lets the next condition try. */
function pick(value: ExportsField, conditions: readonly string[], allowsPackages: boolean): string | null | undefined {
  if (typeof value === 'string') {
    if (value.startsWith('./')) return hasForbiddenSegment(value.slice(2)) ? null : value;
    return allowsPackages && !/^\.{0,2}\//.test(value) && !URL.canParse(value) ? value : null;
  }
  if (Array.isArray(value)) {
    const picked = value.map((item) => pick(item, conditions, allowsPackages));
    return picked.find(Boolean) ?? (picked.length === 0 || picked.includes(null) ? null : undefined);
  }
  if (!isRecord(value)) return null;
  for (const [condition, inner] of Object.entries(value)) {
    if (condition !== 'default' && !conditions.includes(condition)) continue;
    const target = pick(inner, conditions, allowsPackages);
    if (target !== undefined) return target;
  }
  return undefined;
}

function hasForbiddenSegment(path: string): boolean {
  return /(?:^|[\\/])(?:\.\.?|node_modules)(?:$|[\\/])/i.test(unescapeUrl(path));
}

/** The path of a relative URL, which may have a query and escapes. Targets and the specifiers of `import` are URLs. */
export function unescapeUrl(url: string): string {
  const path = url.replace(/[?#].*/, '');
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}
