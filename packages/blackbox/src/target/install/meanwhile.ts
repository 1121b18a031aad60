import type { PackedPackage, PublishedPackage } from '../published.js';
import { buildConsumer, openStore } from './consumer.js';
import { recipes } from './recipe.js';

/**
 * Installs a package. Where its dependencies are not in the cache, which costs seconds, `meanwhile` first gets a second
 * installation without them, and must close it.
 */
export async function installWith(
  packed: PackedPackage,
  meanwhile: (alone: PublishedPackage) => void,
): Promise<PublishedPackage> {
  const { units, configDir, options, publish } = recipes.get(packed)!;
  const onFill = (): void => meanwhile(publish(buildConsumer(units, undefined)));
  const requests = units.map((unit) => unit.requests);
  return publish(buildConsumer(units, await openStore(packed.name, requests, configDir, { ...options, onFill })));
}
