import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { PackageManager } from '../../workspace/manager.js';
import { ancestorsOf, dependenciesIn, peekManifest } from '../../workspace/workspace.js';
import type { Manifest } from '@glassbox/core/base';

/** A package manager that can be run. */
export interface Tool {
  version: string;
  command: [program: string, ...args: string[]];
  /** Its package, where it came as one. */
  dir?: string;
}

/** The package on the registry that holds a manager. */
export function packageOf({ name, berry }: PackageManager): string {
  return berry ? '@yarnpkg/cli-dist' : name;
}

/** For a manager that is a native program: the package with this system's build, and the program's path in it. */
export function nativePartOf(manifest: Manifest): { name: string; version: string; file: string } | undefined {
  const { platform, arch } = process;
  const isMusl = platform === 'linux' && ['x86_64', 'aarch64'].some((cpu) => existsSync(`/lib/ld-musl-${cpu}.so.1`));
  const [libc, extension] = [isMusl ? '-musl' : '', platform === 'win32' ? '.exe' : ''];
  const forBun = `@oven/bun-${platform === 'win32' ? 'windows' : platform}-${arch === 'arm64' ? 'aarch64' : arch}${libc}`;
  const files = new Map([
    [`@pnpm/exe.${platform}-${arch}${libc}`, `pnpm${extension}`],
    [forBun, `bin/bun${extension}`],
  ]);
  const [name, version = ''] = dependenciesIn(manifest, 'optionalDependencies').find(([key]) => files.has(key)) ?? [];
  return name === undefined ? undefined : { name, version, file: files.get(name)! };
}

/** The manager in an installed package. A native one is run directly: its launcher may install or download. */
export function toolIn(dir: string, name: PackageManager['name']): Tool | undefined {
  const manifest = peekManifest(dir);
  const { version } = manifest;
  if (typeof version !== 'string') return undefined;
  const native = nativePartOf(manifest);
  if (native !== undefined) {
    const program = [
      ...ancestorsOf(dir)
        .map((folder) => join(folder, 'node_modules', native.name))
        .filter((part) => peekManifest(part).version === native.version)
        .map((part) => join(part, native.file)),
      // Where Corepack keeps pnpm's.
      join(dir, native.file.replace('pnpm', 'pnpm-native')),
    ].find((path) => !path.startsWith(join(dir, 'bin')) && existsSync(path));
    return program === undefined ? undefined : { version, command: [program], dir };
  }
  const script = [`bin/${name}-cli.js`, `bin/${name}.js`, `bin/${name}.cjs`]
    .map((file) => join(dir, file))
    .find((path) => existsSync(path));
  return script === undefined ? undefined : { version, command: [process.execPath, script], dir };
}

/**
 * The environment in which a manager reads none of the user's settings, plugins or hooks, reaches no network, and
 * writes only below `home`.
 */
export function isolatedIn(home: string): Record<string, string | undefined> {
  const settings = Object.keys(process.env).filter((key) => /^(?:npm_|pnpm_|yarn_|bun_|xdg_)/i.test(key));
  return {
    ...Object.fromEntries(settings.map((key) => [key, undefined])),
    ...Object.fromEntries(['HOME', 'USERPROFILE', 'APPDATA', 'LOCALAPPDATA'].map((key) => [key, home])),
    NODE_OPTIONS: undefined,
    NODE_EXTRA_CA_CERTS: undefined,
    FORCE_COLOR: undefined,
    NO_COLOR: '1',
    COREPACK_ENABLE_NETWORK: '0',
    COREPACK_ENABLE_AUTO_PIN: '0',
    YARN_IGNORE_PATH: '1',
    YARN_ENABLE_NETWORK: '0',
    YARN_ENABLE_TELEMETRY: '0',
    DO_NOT_TRACK: '1',
  };
}
