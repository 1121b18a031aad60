import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { isRecord } from '@glassbox/core/plumbing';
import { cachedFolder } from '../../cache/folders.js';
import { peekManifest } from '../../workspace/workspace.js';
import type { TargetOptions } from '../published.js';
import { loadNpmOptions, sourcesOf, type NpmOptions } from './config.js';
import { codeOf, reasonOf, registryHostFor, throwIfRegistryFailed } from './failure.js';

/** The configuration for fetching `name`. The package in `cwd` is looked for where it is published. */
async function optionsFor(name: string, cwd: string): Promise<NpmOptions> {
  const { name: local, publishConfig } = peekManifest(cwd);
  const options = await loadNpmOptions(cwd, local === name ? name : undefined);
  if (local !== name || !isRecord(publishConfig)) return options;
  const scoped = `${name.split('/')[0]}:registry`;
  const registry = publishConfig[scoped] ?? publishConfig['registry'];
  if (typeof registry !== 'string') return options;
  // Only a scope's own setting chooses its registry, so the package's other dependencies are not affected.
  return { ...options, [name.startsWith('@') ? scoped : 'registry']: registry };
}

/**
 * The version of a package that the registry tags `latest`, or `undefined` where it was never published. A registry
 * that fails or refuses is an error. `publishConfig.registry` counts where `options.cwd` holds that package.
 */
export async function latestPublished(name: string, options: TargetOptions = {}): Promise<string | undefined> {
  const { latest, versions } = await releasesOf(name, options);
  return latest ?? (await import('semver')).default.rsort(versions)[0];
}

/** What a registry shows of a package. */
export interface Releases {
  /** None where it does not show the package at all. */
  versions: string[];
  latest?: string | undefined;
  /** Whether it says that the package was unpublished. */
  withdrawn: boolean;
  host: string;
  /** Whether it was asked with a credential. */
  authorised: boolean;
}

/** Asks the registry that {@link latestPublished} asks. */
export async function releasesOf(name: string, options: TargetOptions): Promise<Releases> {
  const npm = await optionsFor(name, resolve(options.cwd ?? '.'));
  const { default: pacote } = await import('pacote');
  const host = registryHostFor(name, npm);
  const authorised = Object.entries(npm).some(([key, value]) => key.startsWith(`//${host}/`) && Boolean(value));
  try {
    const { 'dist-tags': tags, versions = {}, time } = await pacote.packument(name, { ...npm, preferOnline: true });
    return {
      versions: Object.keys(versions),
      latest: tags?.['latest'],
      withdrawn: time?.unpublished !== undefined,
      host,
      authorised,
    };
  } catch (error) {
    if (codeOf(error) === 'E404') return { versions: [], withdrawn: false, host, authorised };
    throw explain(error, name, 'latest', npm);
  }
}

interface DownloadOptions {
  cache: boolean | undefined;
  /** Told the bytes so far. It stops the download by throwing. */
  onSize: (bytes: number) => void;
}

/** A tarball on disk, until it is released. */
interface Download {
  file: string;
  release(this: void): void;
}

/** Fetches a package by version, range or tag. An exact version is cached; the others are resolved every time. */
export async function download(
  name: string,
  range: string,
  cwd: string,
  { cache, onSize }: DownloadOptions,
): Promise<Download> {
  const npm = await optionsFor(name, cwd);
  const exact = /^\d+\.\d+\.\d+(?:-[\w.-]+)?$/.test(range);
  const folder = await cachedFolder(
    ['tarball', name, range, sourcesOf(npm)],
    { cache: exact && cache },
    async (dir) => {
      const { default: pacote } = await import('pacote');
      const save = (stream: AsyncIterable<Buffer>): Promise<void> =>
        writeFile(join(dir, 'package.tgz'), measured(stream, onSize));
      await pacote.tarball
        .stream(`${name}@${range}`, save, { ...npm, preferOnline: !exact })
        .catch((error: unknown) => {
          throw explain(error, name, range, npm);
        });
    },
  );
  return { file: join(folder.path, 'package.tgz'), release: folder.release };
}

async function* measured(stream: AsyncIterable<Buffer>, onSize: DownloadOptions['onSize']): AsyncIterable<Buffer> {
  let bytes = 0;
  for await (const chunk of stream) {
    onSize((bytes += chunk.length));
    yield chunk;
  }
}

function explain(error: unknown, name: string, range: string, npm: NpmOptions): GlassboxError {
  throwIfRegistryFailed(error, name, npm);
  const code = codeOf(error);
  if (code === 'E404' || code === 'ENOVERSIONS') {
    return new GlassboxError(
      `There is no folder ${name}, and the registry at ${registryHostFor(name, npm)} has no such package.`,
      {
        fix: 'Check the spelling. A private package needs a token in .npmrc.',
      },
    );
  }
  if (code === 'ETARGET') {
    return new GlassboxError(`${name} has no published version that matches ${range}.`, {
      fix: `\`npm view ${name} versions\` lists them.`,
    });
  }
  return new GlassboxError(`Cannot fetch ${name}@${range}: ${reasonOf(error, npm)}.`, {
    fix: `Check that \`npm pack ${name}\` works.`,
  });
}
