import { GlassboxError } from '@glassbox/core/base';
import { isRecord, messageOf } from '@glassbox/core/plumbing';
import { redact, type NpmOptions } from './config.js';

const UNREACHABLE =
  /^(?:ECONN|ENOTFOUND|EAI_|ENET|EHOST|EPIPE|EPROTO|ERR_SOCKET|EINVALIDPROXY|ERR_INVALID_(?:URL|PROTOCOL))/;

/** The code that npm's libraries gave an error. */
export function codeOf(error: unknown): string {
  return isRecord(error) && typeof error['code'] === 'string' ? error['code'] : '';
}

/** Whether the registry denied access. */
export function isRefusal(error: unknown): boolean {
  return /^E(?:40[137]|OTP|AUTH\w+|NEEDAUTH)$/.test(codeOf(error));
}

/**
 * Throws where the registry itself failed, as opposed to not having a package. The error is worded here and has no
 * `cause`, because npm's errors quote URLs, headers and the server's answer, any of which may hold a credential.
 */
export function throwIfRegistryFailed(error: unknown, name: string, options: NpmOptions): void {
  if (error instanceof GlassboxError) throw error;
  const code = codeOf(error);
  const { type, uri } = isRecord(error) ? error : {};
  const asked = typeof uri === 'string' ? uri : /https?:\/\/\S+/.exec(messageOf(error))?.[0];
  const registry = `The registry at ${hostOf(asked ?? registryFor(name, options))}`;
  const fail = (what: string, fix: string): never => {
    throw new GlassboxError(`${registry} ${what}.`, { fix });
  };
  if (isRefusal(error)) {
    fail(
      `refused access to ${name} (${code})`,
      "Run `npm login`, or correct the token in .npmrc or in your package manager's own settings.",
    );
  }
  if (/TIME(?:D)?OUT/.test(code) || String(type).endsWith('timeout')) {
    fail(`did not answer in time for ${name}`, 'Try again, or raise `fetch-timeout` in .npmrc.');
  }
  if (/CERT|SIGNATURE$|^ERR_(?:TLS|SSL)/.test(code)) {
    fail(`has a certificate that is not trusted (${code})`, 'Set `cafile` in .npmrc, or NODE_EXTRA_CA_CERTS.');
  }
  if (UNREACHABLE.test(code)) {
    fail(`cannot be reached for ${name} (${code})`, 'Check the network, and `registry` and `proxy` in .npmrc.');
  }
  if (code === 'ENOTCACHED') fail(`was not asked for ${name}, because npm is set to be offline`, 'Unset `offline`.');
  if (/^E(?:5\d\d|4(?!04|10)\d\d)$/.test(code) || type === 'invalid-json') {
    const answer = type === 'invalid-json' ? 'something that is not JSON' : `status ${code.slice(1)}`;
    fail(`answered the request for ${name} with ${answer}`, 'Try again later, or check `registry` in .npmrc.');
  }
}

/** Why a package could not be had, in one line that holds no credential. */
export function reasonOf(error: unknown, options: NpmOptions): string {
  const code = codeOf(error);
  const { pkgid } = isRecord(error) ? error : {};
  if (code === 'E404') return redact(`the registry does not have ${typeof pkgid === 'string' ? pkgid : 'it'}`, options);
  if (isRefusal(error)) return `the registry refused access (${code})`;
  if (code === 'EALLOWGIT') return 'it needs a package from git, and fetching one runs its scripts';
  return redact(messageOf(error).split('\n')[0] ?? '', options).replace(/\.$/, '');
}

/** The host that serves a package. */
export function registryHostFor(name: string, options: NpmOptions): string {
  return hostOf(registryFor(name, options));
}

function registryFor(name: string, options: NpmOptions): string {
  return String(options[`${name.split('/')[0]}:registry`] ?? options['registry']);
}

function hostOf(url: string): string {
  return URL.canParse(url) ? new URL(url).host : 'an invalid address';
}
