// What a project's api-extractor.json says that Glassbox has a setting for.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { RuleId, Severity } from '@glassbox/core/base';
import { isRecord, readText, relativePath } from '@glassbox/core/plumbing';
import { parse } from 'jsonc-parser';

/** The settings to take over. */
export interface ExtractorSettings {
  /** The configuration, relative to the package. */
  file: string;
  /** The folder of its reports, relative to the package, which it may lie outside. Absent where it writes none. */
  reports?: string;
  rules: Partial<Record<RuleId, Severity | 'off'>>;
}

/** The messages of API Extractor that are rules here. */
const RULES: Record<string, RuleId> = {
  'ae-forgotten-export': 'unnameable-type',
  'ae-incompatible-release-tags': 'exposes-less-visible',
};
const SEVERITIES: Record<string, Severity | 'off'> = {
  error: 'error',
  warning: 'warning',
  none: 'off',
  info: 'off',
  verbose: 'off',
};

/** Reads the configuration from where API Extractor looks for it, or from where a script says that it is. */
export function readExtractor(dir: string, scripts: Iterable<string>): ExtractorSettings | undefined {
  const named = [...scripts].flatMap(
    (script) => /\bapi-extractor\b[^&|;]*\s(?:--config|-c)[= ]["']?([^\s"']+)/.exec(script)?.[1] ?? [],
  );
  const file = [...named, 'config/api-extractor.json', 'api-extractor.json'].find((path) =>
    existsSync(join(dir, path)),
  );
  if (file === undefined) return undefined;
  const chain = chainOf(join(dir, file));
  /** The nearest value, with the folder that a path in it is relative to. */
  const setting = (...keys: string[]): { value: unknown; from: string } | undefined =>
    chain
      .map(({ path, config }) => ({
        value: keys.reduce((at: unknown, key) => (isRecord(at) ? at[key] : undefined), config),
        from: dirname(path),
      }))
      .find(({ value }) => value !== undefined);
  const pathAt = (project: string, ...keys: string[]): string | undefined => {
    const { value, from = dir } = setting(...keys) ?? {};
    if (typeof value !== 'string' || value === '<lookup>') return undefined;
    return resolve(
      from,
      value.replace(/^<projectFolder>/, () => project),
    );
  };
  const project = pathAt(dir, 'projectFolder') ?? dir;
  const folder = relativePath(dir, pathAt(project, 'apiReport', 'reportFolder') ?? join(project, 'etc')) || '.';
  const rules = Object.entries(RULES).flatMap(([id, rule]) => {
    const severity = SEVERITIES[String(setting('messages', 'extractorMessageReporting', id, 'logLevel')?.value)];
    return severity ? [[rule, severity]] : [];
  });
  return {
    file,
    ...(setting('apiReport', 'enabled')?.value !== false && { reports: folder }),
    rules: Object.fromEntries(rules) as ExtractorSettings['rules'],
  };
}

/** A file and those that it extends, as far as they can be found. */
function chainOf(first: string): { path: string; config: unknown }[] {
  const paths = new Set([first]);
  const chain: { path: string; config: unknown }[] = [];
  for (const path of paths) {
    const config: unknown = parse(readText(path) ?? '', [], { allowTrailingComma: true });
    chain.push({ path, config });
    const parent = isRecord(config) ? config['extends'] : undefined;
    try {
      if (typeof parent === 'string') paths.add(createRequire(path).resolve(parent));
    } catch {
      // API Extractor cannot run either, and its defaults are the best guess.
    }
  }
  return chain;
}
