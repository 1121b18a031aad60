import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GlassboxError, type Manifest } from '@glassbox/core/base';
import { compareText, relativePath } from '@glassbox/core/plumbing';
import Arborist from '@npmcli/arborist';
import pacote from 'pacote';
import { hashOf } from '../../cache/key.js';
import { discard, namesIn } from '../../process/temporary.js';
import type { NpmOptions } from '../registry/config.js';
import { isRefusal, reasonOf, throwIfRegistryFailed } from '../registry/failure.js';
import type { Gap, Request } from './plan.js';
import { DocumentCache, prefetch } from './prefetch.js';

/** What was installed for each unit's requests. */
export interface Installed {
  units: { links: [name: string, path: string][]; gaps: Gap[] }[];
  /** A hash of every version in the tree. */
  digest: string;
}

/** A request on its way to being installed. */
interface Wanted extends Request {
  unit: number;
  spec?: string;
  manifest?: Manifest;
  failure?: string;
}

/** The user's settings for their own node_modules must not shape this one. `force` settles conflicts between peers. */
const LAYOUT = {
  force: true,
  omit: [],
  include: [],
  installStrategy: 'hoisted',
  legacyPeerDeps: false,
  strictPeerDeps: false,
  engineStrict: false,
  packageLock: false,
  packageLockOnly: false,
  workspacesEnabled: true,
  binLinks: false,
  save: false,
};

/**
 * Installs the registry dependencies of all units into `dir` as one npm project, so that a package that two of them
 * need is one copy with one set of types. What cannot be had is left out and named.
 */
export async function installDependencies(dir: string, requests: Request[][], npm: NpmOptions): Promise<Installed> {
  const options = { ...npm, ...LAYOUT, packumentCache: new DocumentCache() };
  const wanted = requests.flatMap((listed, unit) => listed.map((request): Wanted => ({ ...request, unit })));
  const registryOnly = { ...options, allowFile: 'none', allowDirectory: 'none' };
  await Promise.all(wanted.map((item) => choose(item, registryOnly)));
  await prefetch(
    wanted.flatMap(({ manifest }) => (manifest ? [manifest] : [])),
    registryOnly,
  );

  const attempt = async (items: Wanted[], settings: object = {}): Promise<{ digest: string } | { failure: string }> => {
    writeProject(dir, items);
    try {
      const all = { ...options, ...settings, path: dir };
      const { inventory } = await interruptibly(() => new Arborist(all).reify(all));
      const versions = [...inventory].map(([place, node]) => `${place} ${node.version} ${node.integrity}`);
      return { digest: hashOf(versions.toSorted(compareText)) };
    } catch (error) {
      throwIfRegistryFailed(error, items.length === 1 && items[0] ? items[0].name : 'a dependency', options);
      return { failure: reasonOf(error, options) };
    }
  };
  const viable = (): Wanted[] => wanted.filter(({ failure }) => failure === undefined);
  // A dependency may have the package under test, which need not be published, as a peer.
  const withoutPeers = { legacyPeerDeps: true };
  const attemptAll = async (): ReturnType<typeof attempt> => {
    const outcome = await attempt(viable());
    return 'failure' in outcome ? attempt(viable(), withoutPeers) : outcome;
  };
  let outcome = await attemptAll();
  if ('failure' in outcome) {
    // npm does not say which dependency led to the failure, so each is tried alone.
    for (const item of viable()) Object.assign(item, await attempt([item], withoutPeers));
    outcome = await attemptAll();
  }
  if ('failure' in outcome) {
    throw new GlassboxError(`Cannot install the dependencies: ${outcome.failure}.`, {
      fix: 'Check that `npm install` works for this package, and that the disk has room.',
    });
  }

  const units = requests.map((): Installed['units'][number] => ({ links: [], gaps: [] }));
  for (const { name, unit, failure, optional, guessed, manifest = {} } of wanted) {
    const forOtherSystems = optional && ['os', 'cpu', 'libc'].some((field) => field in manifest);
    const places = [unitDir(dir, unit), dir].map((folder) => join(folder, 'node_modules', name));
    const path = failure === undefined ? places.find((place) => existsSync(join(place, 'package.json'))) : undefined;
    if (path !== undefined) units[unit]?.links.push([name, relativePath(dir, path)]);
    else if (!forOtherSystems && !guessed)
      units[unit]?.gaps.push({ name, reason: failure ?? 'it is optional, and npm left it out' });
  }
  return { units, digest: outcome.digest };
}

/** Finds the first spec that the registry can serve. npm would pass over a failing registry for an optional package. */
async function choose(item: Wanted, options: NpmOptions): Promise<void> {
  for (const spec of item.specs) {
    try {
      const manifest = await pacote.manifest(`${item.name}@${spec}`, options);
      Object.assign(item, { spec, manifest, failure: undefined });
      return;
    } catch (error) {
      if (!(item.optional && isRefusal(error))) throwIfRegistryFailed(error, item.name, options);
      item.failure = reasonOf(error, options);
    }
  }
}

/** The installer catches these signals and carries on with its downloads. Sent again, they end the run as usual. */
async function interruptibly<T>(install: () => Promise<T>): Promise<T> {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.once(signal, raiseAgain);
  try {
    return await install();
  } finally {
    for (const signal of signals) process.off(signal, raiseAgain);
  }
}

function raiseAgain(signal: NodeJS.Signals): void {
  setImmediate(() => process.kill(process.pid, signal));
}

/** The target's dependencies are the root's; each other unit is a workspace, free to need other versions. */
function writeProject(dir: string, items: Wanted[]): void {
  for (const name of namesIn(dir)) discard(join(dir, name));
  for (const unit of new Set([0, ...items.map((item) => item.unit)])) {
    const field = (optional: boolean): object =>
      Object.fromEntries(
        items.filter((item) => item.unit === unit && item.optional === optional).map(({ name, spec }) => [name, spec]),
      );
    const manifest = {
      name: `glassbox-unit-${unit}`,
      dependencies: field(false),
      optionalDependencies: field(true),
      ...(unit === 0 && { workspaces: ['units/*'] }),
    };
    mkdirSync(unitDir(dir, unit), { recursive: true });
    writeFileSync(join(unitDir(dir, unit), 'package.json'), JSON.stringify(manifest));
  }
}

function unitDir(dir: string, unit: number): string {
  return unit === 0 ? dir : join(dir, 'units', String(unit));
}
