import { homedir } from 'node:os';
import { join } from 'node:path';
import { readSettings, readText } from '@glassbox/core/plumbing';
import { credential, given, interpolated, recordIn, registryKey, type Context, type Settings } from './settings.js';

/** What pnpm reads besides `.npmrc`: the user's own files, `pnpm-workspace.yaml` and `pnpm_config_registry`. */
export function pnpmSettings({ root, npm }: Context): Settings {
  const user = readInterpolated(join(configDir(), 'config.yaml'));
  const logins = ['rc', 'auth.ini'].flatMap((file) => [
    ...(readText(join(configDir(), file)) ?? '').matchAll(/^((?:\/\/|@)\S+?:\w+)\s*=\s*"?([^\s"]+)/gm),
  ]);
  const tokens = Object.entries(recordIn(user['_auth'])).flatMap(([url, scopes]) =>
    Object.entries(recordIn(scopes)).map(([scope, entry]) => ({
      [registryKey(scope)]: url,
      ...credential(url, recordIn(entry)['authToken']),
    })),
  );
  const users = Object.assign(
    {},
    ...tokens,
    routesIn(user),
    Object.fromEntries(logins.map(([, key, value]) => [key, value])),
  ) as Settings;
  // An .npmrc is taken to be the project's, which counts for more than the user's files.
  const isOpen = ([key]: [string, unknown]): boolean =>
    npm[key] === undefined || (key === 'registry' && npm[key] === 'https://registry.npmjs.org/');
  return {
    ...interpolated(Object.fromEntries(Object.entries(users).filter(isOpen)), process.env),
    ...routesIn(readInterpolated(join(root, 'pnpm-workspace.yaml'))),
    ...given({ registry: process.env['pnpm_config_registry'] ?? process.env['PNPM_CONFIG_REGISTRY'] }),
  };
}

function readInterpolated(path: string): Settings {
  return interpolated(readSettings(path) ?? {}, process.env);
}

/** `registries` maps each scope to a URL, or each URL to its scopes. */
function routesIn({ registry, registries }: Settings): Settings {
  const routes = Object.entries(recordIn(registries)).flatMap(([key, value]) =>
    typeof value === 'string'
      ? [[registryKey(key === 'default' ? '' : key), value]]
      : [recordIn(value)['scopes'] ?? []].flat().map((scope) => [registryKey(String(scope)), key]),
  );
  return { ...given({ registry }), ...Object.fromEntries(routes) };
}

function configDir(): string {
  const { XDG_CONFIG_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CONFIG_HOME) return join(XDG_CONFIG_HOME, 'pnpm');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Preferences/pnpm');
  return process.platform === 'win32' && LOCALAPPDATA
    ? join(LOCALAPPDATA, 'pnpm/config')
    : join(homedir(), '.config/pnpm');
}
