import { isRecord } from '@glassbox/core/plumbing';

/** Registries and credentials from a manager's own files, under the names that npm's libraries know. */
export type Settings = Record<string, unknown>;

/** What a reader of one manager's files is given. */
export interface Context {
  /** The root of the project. */
  root: string;
  /** What npm's configuration says. */
  npm: Settings;
  /** The package that is looked for where the project publishes it, if any. */
  own: string | undefined;
}

/** A value's entries, where it is an object. */
export function recordIn(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

/** The key that names the registry of a scope, written with or without its `@`. No scope means the default. */
export function registryKey(scope: string): string {
  return scope === '' || scope === '@' ? 'registry' : `@${scope.replace(/^@/, '')}:registry`;
}

/** The scope of a package's name, or an empty text. */
export function scopeOf(name: string | undefined): string {
  return /^@([^/]+)\//.exec(name ?? '')?.[1] ?? '';
}

/** What the keys of a registry's credentials start with. */
export function credentialPrefix(registry: string): string {
  return `${registry.replace(/^https?:/, '').replace(/\/*$/, '/')}:`;
}

/** The setting for a token, or else for `user:password`, which may be in base 64 already. */
export function credential(registry: unknown, token: unknown, login?: unknown): Settings {
  if (typeof registry !== 'string') return {};
  const prefix = credentialPrefix(registry);
  if (typeof token === 'string' && token !== '') return { [`${prefix}_authToken`]: token };
  if (typeof login !== 'string' || login === '') return {};
  return {
    [`${prefix}_authToken`]: undefined,
    [`${prefix}_auth`]: login.includes(':') ? Buffer.from(login).toString('base64') : login,
  };
}

/** The settings that have a value. */
export function given(settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value != null && value !== ''));
}

/** A value with `${NAME}`, `${NAME-default}` and `${NAME:-default}` filled in, at any depth and in keys too. */
export function interpolated<T>(value: T, env: Record<string, string | undefined>): T {
  if (isRecord(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [interpolated(key, env), interpolated(item, env)]),
    ) as T;
  }
  if (typeof value !== 'string') return value;
  // An unset variable stays as it is written. The registry's refusal then shows the fault, and only if it is needed.
  return value.replace(/\$\{(\w+)(?:(:?)-([^}]*))?\}/g, (written, name: string, colon?: string, fallback?: string) =>
    colon ? env[name] || (fallback ?? '') : (env[name] ?? fallback ?? written),
  ) as T;
}
