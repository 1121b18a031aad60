import { isAbsolute } from 'node:path';
import type { Policy } from '../access/contract.js';
import { GlassboxError } from '../errors.js';
import { RULE_IDS } from './rule-ids.js';
import { isRecord, type Manifest } from './manifest.js';

/** Errors fail a run; warnings do not. */
export type Severity = 'error' | 'warning';

/** One API change that the author has decided to ship without the version step that it needs. */
export interface AcceptedChange {
  entry?: string;
  path: string;
  kind?: string;
  reason?: string;
}

/** The `"glassbox"` key of a package.json, with its defaults filled in. */
export interface Config {
  /** Whether the package has the key at all, which opts it into the stricter checks. */
  declared: boolean;
  public: Policy;
  reports: string;
  tests: string;
  rules: Record<string, Severity | 'off'>;
  accept: AcceptedChange[];
  /** Whether `diff` counts every change that can break some consumer as breaking. */
  strict?: boolean;
  /** The source file behind each entry point, by subpath, where it cannot be worked out. */
  sources?: Record<string, string>;
  /** The file of known findings, relative to the package. */
  baseline?: string;
}

const KEYS = ['$schema', 'public', 'reports', 'tests', 'rules', 'accept', 'strict', 'sources', 'baseline', 'testable'];
const POLICIES = ['open', 'sealed', 'explicit'] as const;
const SEVERITIES = ['off', 'warning', 'error'] as const;

/**
 * Reads a package's configuration. Someone else's package may be written for a later Glassbox, so `lenient` passes over
 * the keys and rules that this version does not know. In the user's own package they are misspellings.
 */
export function readConfig(manifest: Manifest, { lenient = false }: { lenient?: boolean } = {}): Config {
  const refuse = (key: string, value: unknown, expected: string): never => {
    const owner = manifest.name ? ` of ${manifest.name}` : '';
    throw new GlassboxError(`"${key}" in the package.json${owner} cannot be ${JSON.stringify(value)}.`, {
      fix: `Use ${expected}.`,
    });
  };
  const oneOf = <T extends string>(key: string, value: unknown, allowed: readonly T[]): T =>
    allowed.find((choice) => choice === value) ?? refuse(key, value, `one of: ${allowed.join(', ')}`);
  const inside = (what: 'file' | 'folder', key: string, value: unknown): string =>
    typeof value === 'string' && value !== '' && !isAbsolute(value) && !value.split(/[\\/]/).includes('..')
      ? value
      : refuse(key, value, `the relative path of a ${what} inside the package`);

  const raw = manifest.glassbox === undefined ? {} : manifest.glassbox;
  if (!isRecord(raw)) return refuse('glassbox', raw, 'an object, such as { "public": "open" }');
  const { rules = {}, accept = [], strict, sources, baseline } = raw;
  if (!isRecord(rules)) return refuse('glassbox.rules', rules, 'an object that maps rule ids to severities');
  if (!Array.isArray(accept)) return refuse('glassbox.accept', accept, 'an array');
  if (strict !== undefined && typeof strict !== 'boolean') return refuse('glassbox.strict', strict, 'true or false');
  if (sources !== undefined && !isRecord(sources)) {
    return refuse('glassbox.sources', sources, 'an object such as { ".": "src/main.ts" }');
  }
  if (!lenient) {
    refuseUnknown(Object.keys(raw), KEYS, 'glassbox');
    refuseUnknown(Object.keys(rules), RULE_IDS, 'glassbox.rules');
  }
  return {
    declared: manifest.glassbox !== undefined,
    public: oneOf('glassbox.public', raw['public'] ?? 'open', POLICIES),
    reports: inside('folder', 'glassbox.reports', raw['reports'] ?? 'api'),
    tests: inside('folder', 'glassbox.tests', raw['tests'] ?? 'blackbox'),
    rules: Object.fromEntries(
      Object.entries(rules).map(([id, level]) => [id, oneOf(`glassbox.rules.${id}`, level, SEVERITIES)]),
    ),
    accept: accept.map((item: unknown, index) =>
      isAcceptedChange(item)
        ? item
        : refuse(`glassbox.accept[${index}]`, item, 'an object of strings: "entry", "path", "kind" and "reason"'),
    ),
    ...(strict !== undefined && { strict }),
    ...(sources !== undefined && {
      sources: Object.fromEntries(
        Object.entries(sources).map(([entry, file]) => [entry, inside('file', `glassbox.sources["${entry}"]`, file)]),
      ),
    }),
    ...(baseline !== undefined && { baseline: inside('file', 'glassbox.baseline', baseline) }),
  };
}

function isAcceptedChange(item: unknown): item is AcceptedChange {
  return isRecord(item) && 'path' in item && Object.values(item).every((value) => typeof value === 'string');
}

function refuseUnknown(keys: string[], known: readonly string[], where: string): void {
  const unknown = keys.find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new GlassboxError(`"${where}" in package.json has the unknown key ${JSON.stringify(unknown)}.`, {
    fix: `Use one of: ${known.filter((key) => key !== '$schema').join(', ')}.`,
  });
}
