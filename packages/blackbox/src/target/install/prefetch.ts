import type { Manifest } from '@glassbox/core/base';
import pacote from 'pacote';
import { aliasOf, CONSUMER_FIELDS, dependenciesIn } from '../../workspace/workspace.js';
import type { NpmOptions } from '../registry/config.js';
import { isRefusal, throwIfRegistryFailed } from '../registry/failure.js';

const urlOf = (key: string): string => key.replace(/^(?:full|corgi):/, '');

/**
 * The registry's documents, for npm's `packumentCache` option. The installer asks for full documents, which can be many
 * times the size, only to learn `libc`. This answers with the abbreviated ones that `prefetch` has read.
 */
export class DocumentCache extends Map<string, unknown> {
  override has(key: string): boolean {
    return super.has(urlOf(key));
  }
  override get(key: string): unknown {
    return super.get(urlOf(key));
  }
  override set(key: string, document: unknown): this {
    return super.set(urlOf(key), document);
  }
}

/** Reads the documents of everything below `manifests` in parallel. The installer would read most of them one by one. */
export async function prefetch(manifests: Manifest[], options: NpmOptions): Promise<void> {
  const documents = new Map<string, Promise<unknown>>();
  const seen = new Set<string>();
  const visit = async ([alias, spec]: [string, string]): Promise<void> => {
    const { name, range } = aliasOf(spec) ?? { name: alias, range: spec };
    if (seen.has(`${name}@${range}`) || /[:/\\]/.test(range)) return;
    seen.add(`${name}@${range}`);
    try {
      if (!documents.has(name)) documents.set(name, pacote.packument(`${name}@*`, options));
      await documents.get(name);
      await below(await pacote.manifest(`${name}@${range}`, options));
    } catch (error) {
      // Whether a missing or forbidden package matters is the installer's to say: it may be optional.
      if (!isRefusal(error)) throwIfRegistryFailed(error, name, options);
    }
  };
  const below = (manifest: Manifest): Promise<unknown> =>
    Promise.all(
      CONSUMER_FIELDS.flatMap((field) =>
        dependenciesIn(manifest, field).filter(([name]) => !manifest.peerDependenciesMeta?.[name]?.optional),
      ).map(visit),
    );
  await Promise.all(manifests.map(below));
}
