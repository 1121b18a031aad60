import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { messageOf, readText } from '@glassbox/core/plumbing';
import { parse } from 'smol-toml';
import { variablesIn } from './dotenv.js';
import { credential, given, recordIn, registryKey, type Context, type Settings } from './settings.js';

/** What Bun reads in the user's `.bunfig.toml` and the project's `bunfig.toml`. */
export function bunSettings({ root, npm }: Context): Settings {
  const env = { ...variablesIn(['.env', '.env.local'].map((file) => join(root, file))), ...process.env };
  const text = (value: unknown): string | undefined =>
    typeof value === 'string'
      ? value.replace(/^\$\{?(\w+)\}?$/, (written, name: string) => env[name] ?? written)
      : undefined;
  const settings: Settings = {};
  const route = (scope: string, entry: unknown): void => {
    const fields = typeof entry === 'string' ? { url: entry } : recordIn(entry);
    const written = text(fields['url']);
    const url = written !== undefined && URL.canParse(written) ? new URL(written) : undefined;
    const [username, password] = [text(fields['username']) ?? url?.username, text(fields['password']) ?? url?.password];
    const address = url === undefined ? written : url.origin + url.pathname;
    // A password without a name is a token.
    const token = text(fields['token']) ?? (username ? undefined : password);
    Object.assign(
      settings,
      given({ [registryKey(scope)]: address }),
      credential(address ?? settings['registry'] ?? npm['registry'], token, username && `${username}:${password}`),
    );
  };
  for (const path of [join(process.env['XDG_CONFIG_HOME'] ?? homedir(), '.bunfig.toml'), join(root, 'bunfig.toml')]) {
    const { registry, scopes, ca, cafile } = recordIn(readToml(path)['install']);
    route('', registry);
    for (const [scope, entry] of Object.entries(recordIn(scopes))) route(scope, entry);
    Object.assign(settings, given({ ca: typeof cafile === 'string' ? readText(resolve(root, cafile)) : ca }));
  }
  route('', {
    url: env['BUN_CONFIG_REGISTRY'] ?? env['NPM_CONFIG_REGISTRY'] ?? env['npm_config_registry'],
    token: env['BUN_CONFIG_TOKEN'] ?? env['NPM_CONFIG_TOKEN'],
  });
  return settings;
}

function readToml(path: string): Settings {
  try {
    return parse(readText(path) ?? '');
  } catch (error) {
    // The rest of the message quotes the file, which may hold a token.
    throw new GlassboxError(`${path} is not valid TOML: ${messageOf(error).split('\n')[0]}`, { fix: 'Correct it.' });
  }
}
