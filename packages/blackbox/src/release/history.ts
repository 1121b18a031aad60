import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '@glassbox/core/plumbing';
import semver from 'semver';
import { releaseTags } from './tags.js';

/** What in a package's folder or repository shows a release before `version`, as a clause. */
export async function signOfRelease(
  dir: string,
  name: string,
  version: string | undefined,
): Promise<string | undefined> {
  // A first release is tagged, and has its entry in the changelog, before it is published.
  const isEarlier = (other: string): boolean => version === undefined || semver.lt(other, version, { loose: true });
  const tags = await releaseTags(dir, name);
  const ownsRepository = existsSync(join(dir, '.git'));
  const tag = tags.find((one) => (one.named || ownsRepository) && isEarlier(one.version));
  if (tag !== undefined) return `the repository has the tag ${tag.tag}`;
  const headings = (readText(join(dir, 'CHANGELOG.md')) ?? '').matchAll(/^#{1,3} \[?v?(\d+\.\d+\.\d+)(?![\w.-])/gm);
  const listed = [...headings].map(([, found]) => found!).find((one) => semver.valid(one) !== null && isEarlier(one));
  return listed && `its changelog lists ${listed}`;
}
