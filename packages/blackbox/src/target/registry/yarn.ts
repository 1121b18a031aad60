import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { isRecord, readSettings, readText } from '@glassbox/core/plumbing';
import { ancestorsOf } from '../../workspace/workspace.js';
import { variablesIn } from './dotenv.js';
import {
  credential,
  credentialPrefix,
  given,
  interpolated,
  recordIn,
  registryKey,
  scopeOf,
  type Context,
  type Settings,
} from './settings.js';

/** The settings that `YARN_` variables override. */
const FROM_ENVIRONMENT = [
  'npmRegistryServer',
  'npmPublishRegistry',
  'npmAuthToken',
  'npmAuthIdent',
  'httpProxy',
  'httpsProxy',
  'httpsCaFilePath',
];

/** The folders whose files Yarn reads, the weakest first. */
function foldersFor(root: string): string[] {
  return [homedir(), ...ancestorsOf(root).toReversed()];
}

/** What Yarn 1 reads in `.yarnrc`. Its credentials are in `.npmrc`. */
export function classicSettings({ root }: Context): Settings {
  const text = foldersFor(root)
    .map((dir) => readText(join(dir, '.yarnrc')) ?? '')
    .join('\n');
  const lines = [...text.matchAll(/^"?((?:@[^\s":]+:)?registry)"?:? +"?([^\s"]+)/gm)];
  return {
    ...Object.fromEntries(lines.map(([, key, url]) => [key, url])),
    ...given({ registry: process.env['YARN_REGISTRY'] }),
  };
}

/** What Yarn 2 and later read in `.yarnrc.yml`. */
export function berrySettings({ root, npm, own }: Context): Settings {
  const config = configOf(root);
  const registry = config['npmRegistryServer'];
  const ownScope = scopeOf(own);
  const scopes = recordIn(config['npmScopes']);
  const byRegistry = Object.entries(recordIn(config['npmRegistries']));
  /** A scope's credential comes first, then its registry's, then the general one. */
  const access = (url: unknown, scope: unknown): Settings => {
    const listed = byRegistry.find(([key]) => credentialPrefix(key) === credentialPrefix(String(url)))?.[1];
    const [first = {}] = [scope, listed ?? config]
      .map(recordIn)
      .filter((level) => level['npmAuthToken'] || level['npmAuthIdent']);
    return credential(url, first['npmAuthToken'], first['npmAuthIdent']);
  };
  // The general credential is not for a registry that only npm's files name.
  const general =
    registry ?? (String(npm['registry']).startsWith('https://registry.npmjs.org') ? npm['registry'] : undefined);
  const route = (scope: string, url: unknown): Settings => ({
    ...given({ [registryKey(scope)]: url }),
    ...access(url ?? general, scopes[scope]),
  });
  const mine = recordIn(scopes[ownScope]);
  const published = mine['npmPublishRegistry'] ?? config['npmPublishRegistry'] ?? mine['npmRegistryServer'];
  const { httpProxy, httpsProxy, httpsCaFilePath, enableStrictSsl } = config;
  return Object.assign(
    given({
      proxy: httpProxy,
      httpsProxy,
      ca: typeof httpsCaFilePath === 'string' ? readText(resolve(root, httpsCaFilePath)) : undefined,
      strictSSL: enableStrictSsl === false ? false : undefined,
    }),
    ...byRegistry.map(([url]) => access(url, undefined)),
    route('', registry),
    ...Object.entries(scopes).map(([scope, entry]) => route(scope, recordIn(entry)['npmRegistryServer'])),
    own === undefined ? {} : route(ownScope, published),
  ) as Settings;
}

function configOf(root: string): Settings {
  const name = process.env['YARN_RC_FILENAME'] ?? '.yarnrc.yml';
  const written = foldersFor(root)
    .map((dir) => readSettings(join(dir, name)) ?? {})
    .reduce(merged);
  const files = [written['injectEnvironmentFiles'] ?? '.env.yarn']
    .flat()
    .map((file) => resolve(root, String(file).replace(/\?$/, '')));
  return {
    ...interpolated(written, { ...process.env, ...variablesIn(files) }),
    ...given(Object.fromEntries(FROM_ENVIRONMENT.map((key) => [key, variableOf(key)]))),
  };
}

function variableOf(key: string): string | undefined {
  return process.env[`YARN_${key.replace(/[A-Z]/g, '_$&').toUpperCase()}`];
}

function merged(weak: Settings, strong: Settings): Settings {
  const both = Object.entries(strong).map(([key, value]) => [
    key,
    isRecord(value) ? merged(recordIn(weak[key]), value) : value,
  ]);
  return { ...weak, ...Object.fromEntries(both) };
}
