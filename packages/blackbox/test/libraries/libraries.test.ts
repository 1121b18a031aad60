import { existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { project } from '@glassbox/fixtures';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { fetchLibrary } from '../../src/libraries/fetch.js';
import { findLibrary, libraryVersion } from '../../src/libraries/find.js';
import { LIBRARIES, pinnedVersion, pinsOf } from '../../src/libraries/pinned.js';
import { manifest, refusal, useRegistry } from '../target/registry.js';

vi.mock('../../src/libraries/pinned.js', { spy: true });

const registry = await useRegistry();
const own = realpathSync(fileURLToPath(new URL('../../node_modules', import.meta.url)));
const versionAt = (...path) => JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8')).version;

describe('the pins', () => {
  it.each(Object.entries(LIBRARIES))('of %s are what the tests run: see scripts/lock-libraries.js', (name, library) => {
    const pins = pinsOf(name);
    for (const one of library.packages) expect(pinnedVersion(pins, one)).toBe(versionAt(own, one));
    expect(pins.filter(({ integrity }) => !integrity?.startsWith('sha512-'))).toEqual([]);
  });

  it('leave out the builds for other systems', () => {
    const builds = pinsOf('vitest').filter(({ name }) => name.startsWith('@rolldown/binding-'));
    expect(new Set(builds.map(({ os, cpu }) => `${os} ${cpu}`))).toEqual(
      new Set([`${process.platform} ${process.arch}`]),
    );
  });
});

it.each([
  ['4.1.0', true],
  ['4.1.99', true],
  ['4.0.18', false],
  ['4.1.0-beta.1', false],
  ['5.1.0', false],
])("a workspace's Vitest %s is used: %s", (version, isUsed) => {
  const root = project({ 'node_modules/vitest/package.json': { name: 'vitest', version }, 'lib/package.json': {} });
  const dir = join(root, 'lib');
  expect(findLibrary('vitest', dir)).toEqual({ modules: isUsed ? join(root, 'node_modules') : own, isFetched: false });
  expect(libraryVersion('vitest', dir)).toBe(isUsed ? version : versionAt(own, 'vitest'));
});

describe('a library that is not installed', () => {
  let pins;
  beforeEach(async () => {
    const scripts = { postinstall: "node -e \"fs.writeFileSync('ran', '')\"" };
    registry.publish(manifest('tsd', { scripts, dependencies: { inner: '*' } }));
    for (const version of ['1.0.0', '2.0.0']) registry.publish(manifest('inner', { version }));
    const pin = async (path, name) => {
      const { versions } = await (await fetch(registry.url + name)).json();
      return { path, name, version: '1.0.0', integrity: versions['1.0.0'].dist.integrity };
    };
    pins = [await pin('node_modules/tsd/node_modules/inner', 'inner'), await pin('node_modules/tsd', 'tsd')];
    vi.mocked(pinsOf).mockReturnValue(pins);
    return () => vi.mocked(pinsOf).mockRestore();
  });

  it('is fetched as it is pinned, with no script run, and kept beyond the day', async () => {
    const dir = project();
    expect([findLibrary('tsd', dir), libraryVersion('tsd', dir)]).toEqual([undefined, '1.0.0']);
    const onProgress = vi.fn();
    const library = await fetchLibrary('tsd', dir, onProgress);
    expect(onProgress).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Fetching tsd'));
    expect(versionAt(library.modules, 'tsd/node_modules/inner')).toBe('1.0.0');
    expect(existsSync(join(library.modules, 'tsd/ran'))).toBe(false);
    vi.useFakeTimers({ now: Date.now() + 90 * 24 * 60 * 60 * 1000, toFake: ['Date'] });
    expect(findLibrary('tsd', dir)).toEqual(library);
  });

  it('is fetched again once it is damaged', async () => {
    const dir = project();
    rmSync(join((await fetchLibrary('tsd', dir)).modules, 'tsd/index.js'));
    expect(findLibrary('tsd', dir)).toBeUndefined();
    expect(existsSync(join((await fetchLibrary('tsd', dir)).modules, 'tsd/index.js'))).toBe(true);
  });

  it('is refused where its bytes are not the pinned ones', async () => {
    registry.publish(manifest('inner'), { 'index.js': 'changed' });
    const dir = project();
    expect(await refusal(fetchLibrary('tsd', dir))).toContain('inner@1.0.0 does not have the hash');
    expect(findLibrary('tsd', dir)).toBeUndefined();
  });

  it('is named, with the command that spares the fetch, when npm is offline', async () => {
    vi.stubEnv('npm_config_offline', 'true');
    expect(await refusal(fetchLibrary('tsd', project({ 'package.json': {}, 'pnpm-lock.yaml': '' })))).toMatch(
      /^This project needs tsd, which could not be fetched\..*offline\.\n.*`pnpm add -D tsd@1\.0\.0`/,
    );
  });
});
