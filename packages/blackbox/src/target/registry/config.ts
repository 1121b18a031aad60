import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GlassboxError } from '@glassbox/core/base';
import { messageOf } from '@glassbox/core/plumbing';
import { hashOf } from '../../cache/key.js';
import type { PackageManager } from '../../workspace/manager.js';
import type { Context, Settings } from './settings.js';

/** The user's npm configuration, as npm's libraries take it. It holds credentials. */
export type NpmOptions = Record<string, unknown>;

/** npm waits five minutes for an answer and a minute between tries, which in a check looks like a hang. */
const PATIENCE = {
  'fetch-timeout': 30_000,
  'fetch-retries': 1,
  'fetch-retry-mintimeout': 500,
  'fetch-retry-maxtimeout': 2000,
};

/** Settings that no configuration may change. Fetching a git dependency would run its `prepare` script. */
const FIXED = { ignoreScripts: true, allowGit: 'none', audit: false, fund: false, global: false, dryRun: false };

/**
 * Reads every level of npm's configuration for the project in `dir`, and over it the registries that the project's own
 * manager names. The package `own` is looked for where that manager publishes it.
 */
export async function loadNpmOptions(dir: string, own?: string): Promise<NpmOptions> {
  const [{ default: Config }, { default: schema }, { packageManagerOf }] = await Promise.all([
    import('@npmcli/config'),
    import('@npmcli/config/lib/definitions/index.js'),
    import('../../workspace/manager.js'),
  ]);
  try {
    const manager = packageManagerOf(dir);
    const config = new Config({
      ...schema,
      npmPath: fileURLToPath(new URL('.', import.meta.url)),
      argv: [],
      // npm finds the root of its own workspaces, but not of pnpm's.
      cwd: manager.root,
      // A copy, because loading writes to it.
      env: { ...process.env },
    });
    await config.load();
    const patience = Object.entries(PATIENCE).filter(([key]) => config.isDefault(key));
    const npm = schema.flatten(Object.fromEntries(patience), config.flat);
    // Only npm 12 knows this setting.
    const globalIgnoreFile = config.get('global-ignore-file') ?? join(String(config.get('prefix')), 'etc/npmignore');
    // pnpm and Yarn know where JSR is without being told.
    const jsr = manager.name === 'pnpm' || manager.berry ? { '@jsr:registry': 'https://npm.jsr.io/' } : {};
    return {
      ...jsr,
      ...npm,
      globalIgnoreFile,
      ...(await settingsOf(manager, { root: manager.root, npm, own })),
      ...FIXED,
    };
  } catch (error) {
    if (error instanceof GlassboxError) throw error;
    throw new GlassboxError(`Cannot read the npm configuration: ${redact(messageOf(error), {})}`, {
      fix: 'Correct the .npmrc file or the npm_config_ variable.',
    });
  }
}

async function settingsOf({ name, berry }: PackageManager, context: Context): Promise<Settings> {
  if (name === 'pnpm') return (await import('./pnpm.js')).pnpmSettings(context);
  if (name === 'bun') return (await import('./bun.js')).bunSettings(context);
  if (name === 'yarn') return (await import('./yarn.js'))[berry ? 'berrySettings' : 'classicSettings'](context);
  return {};
}

/** A hash of the settings that decide what a spec resolves to. */
export function sourcesOf(options: NpmOptions): string {
  const sources = Object.entries(options).filter(([key]) => /(?:^|:)registry$|^defaultTag$/.test(key));
  // `min-release-age` gives a cut-off that moves with the clock, so only its day counts.
  return hashOf([sources, options['before'] instanceof Date && options['before'].toISOString().slice(0, 10)]);
}

/** Text without the credentials of any URL in it, nor any credential of the configuration. */
export function redact(text: string, options: NpmOptions): string {
  const secrets = Object.entries(options).flatMap(([key, value]) =>
    /(?:^|:)_(?:auth|authToken|password)$/.test(key) && typeof value === 'string' && value !== '' ? [value] : [],
  );
  return secrets
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), text)
    .replace(/\/\/[^\s/]*@/g, '//')
    .replace(/(\/\/[^\s?]*)\?\S*/g, '$1');
}
