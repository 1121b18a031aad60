// Where a project's Changesets is not installed, the libraries of version 2 make the plan. Those of version 3 need
// Node 22, so a project on that version is first put in the terms of version 2.
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { GlassboxError, type Manifest } from '@glassbox/core/base';
import { isRecord, messageOf, readText } from '@glassbox/core/plumbing';
import { fetchLibrary } from '../libraries/fetch.js';
import { findLibrary } from '../libraries/find.js';
import { namesIn } from '../process/temporary.js';
import { throughCatalog, projectOf } from '../workspace/project.js';
import { dependenciesIn, peekManifest, workspaceAt } from '../workspace/workspace.js';
import type { ReleasePlan } from './installed.js';
import { quietly } from './quietly.js';

interface Libraries {
  assemble(this: void, ...args: unknown[]): ReleasePlan;
  parseConfig(this: void, json: unknown, packages: unknown): { ignore: string[] };
  parseChangeset(this: void, text: string): object;
}

/** The notes for coding agents, which version 3 does not take for changesets. */
const NOTES = new Set(['AGENTS.md', 'CLAUDE.md', 'GEMINI.md']);

/** The plan for the project whose `.changeset` is in `root`. */
export async function planWithPinned(root: string): Promise<ReleasePlan> {
  const { assemble, parseConfig, parseChangeset } = await loadLibraries(root);
  const folder = join(root, '.changeset');
  const [written = {}, pre] = ['config.json', 'pre.json'].map((file) => readJson(join(folder, file)));
  const isThree = usesVersionThree(root, written, pre);

  const released = isThree ? namesIn(join(folder, 'pre')).map((file) => `pre/${file}`) : [];
  const changesets = [...namesIn(folder), ...released]
    .filter((file) => file.endsWith('.md') && !/^(?:\.|readme\.md$)/i.test(basename(file)))
    .filter((file) => !(isThree && NOTES.has(basename(file))))
    .map((file) => ({ ...readChangeset(join(folder, file), parseChangeset), id: file.slice(0, -'.md'.length) }));
  const used = [pre?.['changesets'] ?? [], changesets.map(({ id }) => id).filter((id) => id.startsWith('pre/'))].flat();
  const preState = pre && { initialVersions: {}, ...pre, changesets: used };

  const entryOf = (dir: string, manifest: Manifest): object => ({
    dir,
    packageJson: isThree ? withoutPeers(manifest) : manifest,
  });
  const own = entryOf(root, peekManifest(root));
  const members = workspaceAt(root)?.members.map(({ dir, manifest }) => entryOf(dir, manifest));
  const packages = { tool: members ? 'yarn' : 'root', root: own, packages: members ?? [own] };
  const { fixed, linked, ignore, bumpVersionsWithWorkspaceProtocolOnly, privatePackages } = written;
  // Version 2 would refuse settings that only version 3 has. Those that it is given are all that decide a version.
  const deciding = {
    fixed,
    linked,
    ignore,
    bumpVersionsWithWorkspaceProtocolOnly,
    privatePackages: isThree
      ? { version: isRecord(privatePackages) ? privatePackages['version'] === true : privatePackages === true }
      : privatePackages,
    ___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH: written['___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH'],
  };
  const config = quietly(() => parseConfig(deciding, packages));
  const { releases } = quietly(() => assemble(changesets, packages, config, preState));
  // On leaving pre mode, version 2 releases ignored packages too.
  return { releases: releases.filter(({ name }) => !(isThree && config.ignore.includes(name))) };
}

async function loadLibraries(root: string): Promise<Libraries> {
  const { modules } = findLibrary('changesets', root) ?? (await fetchLibrary('changesets', root));
  const require = createRequire(join(modules, '../package.json'));
  return {
    assemble: require('@changesets/assemble-release-plan').default,
    parseConfig: require('@changesets/config').parse,
    parseChangeset: require('@changesets/parse').default,
  };
}

/** Version 3 gives a package a patch release for a peer, as for any dependency. Version 2 gives it a major one. */
function withoutPeers({ peerDependencies, ...rest }: Manifest): Manifest {
  return { ...rest, dependencies: { ...peerDependencies, ...rest.dependencies } };
}

function usesVersionThree(
  root: string,
  config: Record<string, unknown>,
  state: Record<string, unknown> | undefined,
): boolean {
  const [name, spec] =
    ['devDependencies', 'dependencies']
      .flatMap((field) => dependenciesIn(peekManifest(root), field))
      .find(([key]) => key === '@changesets/cli') ?? [];
  const declared = name && spec && /\d+/.exec(throughCatalog(projectOf(root), name, spec) ?? '')?.[0];
  if (declared) return Number(declared) >= 3;
  return state?.['changesets'] === undefined && !/@changesets\/config@[0-3]\./.test(String(config['$schema']));
}

function readChangeset(path: string, parseChangeset: Libraries['parseChangeset']): object {
  try {
    return parseChangeset(readText(path) ?? '');
  } catch (error) {
    throw new GlassboxError(`The changeset ${path} cannot be read: ${messageOf(error).split('\n')[0]}`, {
      fix: 'Start it with two lines of ---, and between them name each package as in: "pricing": minor',
    });
  }
}

function readJson(path: string): Record<string, unknown> | undefined {
  const text = readText(path);
  try {
    return text === undefined ? undefined : (JSON.parse(text) as Record<string, unknown>);
  } catch (error) {
    throw new GlassboxError(`${path} is not valid JSON: ${messageOf(error)}`, { fix: 'Correct it.' });
  }
}
