import { decodeText, isDeclarationFile } from '@glassbox/core/plumbing';
import { manifestFile } from '../pack/contents.js';
import type { PackedPackage, PublishedPackage } from '../published.js';
import { buildConsumer, openStore, type Store } from './consumer.js';
import type { Request, Unit } from './plan.js';
import { recipes, type Recipe } from './recipe.js';
import { forTypesOnly, hostsOf } from './types-only.js';

const NODE_TYPES = '@types/node';

/**
 * Installs two versions of a package for their types, each in a consumer of its own. Their dependencies are one tree,
 * so one that they share is the same folder for both wherever their ranges allow it, at any depth. Close both.
 */
export async function installPair(
  before: PackedPackage,
  after: PackedPackage,
): Promise<[before: PublishedPackage, after: PublishedPackage]> {
  const [was, is] = [recipeOf(before), recipeOf(after)];
  // A consumer keeps the host that it has, so both versions get the old one's.
  const hosts = hostsOf(was.units[0]!);
  const oldUnits = withPolicyOf(after, withHosts(hosts, forTypesOnly(was.units)));
  const newUnits = withHosts(hosts, forTypesOnly(is.units));
  const requests = await requestsOf(withNodeTypesOf(newUnits, oldUnits), withNodeTypesOf(oldUnits, newUnits));
  const store = await openStore(after.name, requests, is.configDir, { ...is.options, dedupe: true });

  let users = 0;
  const share = (start: number): Store | undefined => {
    if (store === undefined) return undefined;
    let released = false;
    users += 1;
    const release = (): void => {
      if (!released && --users === 0) store.release();
      released = true;
    };
    return { ...store, value: { ...store.value, units: store.value.units.slice(start) }, release };
  };
  const [forNew, forOld] = [share(1), share(1 + newUnits.length)];
  let installed: PublishedPackage | undefined;
  try {
    installed = was.publish(buildConsumer(oldUnits, forOld));
    return [installed, is.publish(buildConsumer(newUnits, forNew))];
  } catch (error) {
    forNew?.release();
    await installed?.close();
    throw error;
  }
}

function recipeOf(packed: PackedPackage): Recipe {
  const recipe = recipes.get(packed);
  if (recipe === undefined) throw new TypeError(`${packed.name} did not come from packTarget.`);
  return recipe;
}

/**
 * A build that writes the published package.json may leave the configuration out. A release that was sealed, and states
 * no policy, is then read under the author's.
 */
function withPolicyOf({ packedDir, config }: PackedPackage, units: Unit[]): Unit[] {
  const [own, ...rest] = units as [Unit, ...Unit[]];
  const { manifest, contents } = own.archive;
  if (packedDir === undefined || manifest.glassbox !== undefined) return units;
  const isSealed = [...contents].some(
    ([path, { bytes }]) => isDeclarationFile(path) && decodeText(bytes).includes('// glassbox-sealed '),
  );
  if (!isSealed) return units;
  const stated = new Map(contents).set(
    'package.json',
    manifestFile({ ...manifest, glassbox: { public: config.public } }),
  );
  return [{ ...own, archive: { ...own.archive, contents: stated } }, ...rest];
}

function withHosts(hosts: readonly Request[], units: Unit[]): Unit[] {
  const [own, ...rest] = units as [Unit, ...Unit[]];
  const has = new Set([...own.requests.map(({ name }) => name), ...own.links.map(([name]) => name)]);
  const added = hosts.filter(({ name }) => !has.has(name)).map((request) => ({ ...request }));
  return [{ ...own, requests: [...own.requests, ...added] }, ...rest];
}

/** A version that does not ask for Node's types accepts any, so it takes those that the other asks for. */
function withNodeTypesOf(units: Unit[], others: Unit[]): Request[][] {
  const [own = [], ...rest] = units.map((unit) => unit.requests);
  const borrowed = own.some(isNodeTypes) ? [] : (others[0]?.requests.filter(isNodeTypes) ?? []);
  return [[...own, ...borrowed.map((request) => ({ ...request }))], ...rest];
}

function isNodeTypes({ name }: Request): boolean {
  return name === NODE_TYPES;
}

/**
 * The requests of the tree's root, then of the new version's units, then of the old one's. The root asks for each name
 * once, which puts that version where the dependencies of dependencies find it.
 */
async function requestsOf(after: Request[][], before: Request[][]): Promise<Request[][]> {
  const byWeight = [after[0] ?? [], before[0] ?? [], ...after.slice(1), ...before.slice(1)].flat();
  if (byWeight.length === 0) return [];
  const aligned = (await import('./align.js')).align(byWeight);
  const root = byWeight.filter((request) => byWeight.find(({ name }) => name === request.name) === request);
  return [root, ...after, ...before].map((listed) => listed.map((request) => aligned.get(request) ?? request));
}
