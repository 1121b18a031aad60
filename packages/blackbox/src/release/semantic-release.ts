import { join } from 'node:path';
import type { Manifest } from '@glassbox/core/base';
import { readText } from '@glassbox/core/plumbing';
import { namesIn } from '../process/temporary.js';
import { gitLines } from '../process/git.js';
import { dependenciesIn, peekManifest, workspaceRootOf } from '../workspace/workspace.js';
import { releaseTags } from './tags.js';

const CONFIG_FILE = /^(?:\.releaserc(?:\.\w+)?|release\.config\.\w+)$/;

/** The text of a project's semantic-release configuration, which may be empty, if it uses that tool. */
export function semanticReleaseConfig(dir: string): string | undefined {
  const texts = [...new Set([dir, workspaceRootOf(dir) ?? dir])].flatMap((folder) => {
    const manifest = peekManifest(folder);
    const isNamed = [...dependenciesIn(manifest, 'devDependencies'), ...dependenciesIn(manifest, 'scripts')].some(
      (entry) => /(?:^|[\s/-])semantic-release(?:$|[\s@])/.test(entry.join(' ')),
    );
    return [
      ...namesIn(folder)
        .filter((name) => CONFIG_FILE.test(name))
        .map((name) => readText(join(folder, name)) ?? ''),
      ...(isNamed ? [JSON.stringify(manifest['release'] ?? '')] : []),
    ];
  });
  return texts.length === 0 ? undefined : texts.join('\n');
}

/** Whether semantic-release publishes a package without committing its version, so that the one in package.json is old. */
export function isVersionUnkept(dir: string | undefined): boolean {
  const config = dir === undefined ? undefined : semanticReleaseConfig(dir);
  return config !== undefined && !/@semantic-release\/git\b/.test(config);
}

/** Whether a package's version only stands in for the one that is chosen at release. */
export function hasPlaceholder({ version }: Manifest, dir: string | undefined): boolean {
  // A snapshot, such as 0.0.0-next-20260101, is a real version.
  if (/^0\.0\.0-\D+$|-(?:development|semantic(?:ally)?-released?)$/i.test(version ?? '')) return true;
  return /^0\.0\.0(?:$|-)/.test(version ?? '0.0.0') && dir !== undefined && semanticReleaseConfig(dir) !== undefined;
}

/**
 * The release that semantic-release's default rules make of the commits since a commit, or else since a version's tag.
 * Nothing comes back where neither is known, or the project does not use the tool.
 */
export async function releaseOfCommits(
  dir: string,
  name: string,
  since: { version: string; commit: string | undefined },
): Promise<'major' | 'minor' | 'patch' | 'none' | undefined> {
  const config = semanticReleaseConfig(dir);
  if (config === undefined) return undefined;
  const tags = since.commit === undefined ? await releaseTags(dir, name, '--merged=HEAD') : [];
  const tag = tags.find(({ version }) => version === since.version)?.tag;
  const start = tag === undefined ? since.commit : `refs/tags/${tag}`;
  if (start === undefined) return undefined;
  const isMember = (workspaceRootOf(dir) ?? dir) !== dir;
  const log = await gitLines(
    dir,
    'log',
    '--no-show-signature',
    '--format=%x00%B',
    `${start}..HEAD`,
    '--',
    ...(isMember ? ['.'] : []),
  );
  const messages = log
    .join('\n')
    .split('\0')
    .filter((message) => !/\[(?:skip\s+release|release\s+skip)\]/i.test(message));
  // Only this preset reads the `!` of `feat!:`. To the default one, such a commit is no release at all.
  const readsMark = config.includes('conventionalcommits');
  const has = (pattern: RegExp): boolean => messages.some((message) => pattern.test(message));
  if (has(readsMark ? /^\w*(?:\(.*\))?!: |\n[\s*|]*BREAKING[ -]CHANGE[:\s]/i : /\n[\s*|]*BREAKING CHANGE[:\s]/i))
    return 'major';
  if (has(/^feat(?:\(.*\))?: /)) return 'minor';
  return has(/^(?:fix|perf)(?:\(.*\))?: /) ? 'patch' : 'none';
}
