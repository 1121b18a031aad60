// What a package asks of the project that installs it: a version of Node, and its peers.
import { isRecord } from '@glassbox/core/plumbing';
import semver from 'semver';
import type { Change } from '../result.js';
import type { Side } from '../side.js';
import { foldedBy } from '../verdicts/fold.js';
import { risky } from './change.js';

function raised(path: string, kind: string, message: string): Change {
  return risky('.', kind, message, { path, who: 'toolchains' });
}

export function requirementChanges(before: Side, after: Side): Change[] {
  const [ran, runs] = [before, after].map(({ manifest: { engines } }) =>
    isRecord(engines) ? engines['node'] : undefined,
  );
  const message = `The package now needs Node ${runs}. ${ran === undefined ? 'It named no version' : `It ran on ${ran}`}.`;
  const engines = isNarrowed(ran ?? '*', runs) ? [raised('engines.node', 'engine-raised', message)] : [];
  const peers = Object.entries(after.manifest.peerDependencies ?? {}).flatMap(([name, is]) => {
    const was = before.manifest.peerDependencies?.[name];
    if (!isOptional(after, name) && (was === undefined || isOptional(before, name)))
      return [raised(name, 'peer-added', `Consumers must now install the peer ${name} (${is}).`)];
    const told = name === 'typescript' ? 'TypeScript' : name;
    return isNarrowed(was, is)
      ? [raised(name, 'peer-narrowed', `The range of the peer ${told} narrowed from ${was} to ${is}.`)]
      : [];
  });
  // A package of adapters raises its optional peers together.
  return [...engines, ...foldedBy(peers.map((peer) => [isOptional(after, peer.path) ? '' : peer.path, peer]))];
}

function isOptional({ manifest }: Side, name: string): boolean {
  return manifest.peerDependenciesMeta?.[name]?.optional === true;
}

/** Whether a range no longer has all that it had. One that cannot be read is not judged. */
function isNarrowed(was: unknown, is: unknown): boolean {
  if (typeof was !== 'string' || typeof is !== 'string' || !semver.validRange(was) || !semver.validRange(is))
    return false;
  // `subset` does not see that several ranges together cover one. A version that is lost lies at an end of one of them.
  const ends = [was, is]
    .flatMap((range) => new semver.Range(range).set.flat())
    .flatMap(({ semver: end }) => {
      const { major = 0, minor = 0, patch = 0 } = end;
      return [`${major}.${minor}.${patch}`, `${major}.${minor}.${patch + 1}`];
    });
  return ['0.0.0', ...ends].some((version) => semver.satisfies(version, was) && !semver.satisfies(version, is));
}
