import semver from 'semver';
import { gitLines } from '../process/git.js';

/** A git tag that marks a release. */
export interface ReleaseTag {
  tag: string;
  version: string;
  /** Whether it holds the package's name. A bare `v1.2.0` may be that of another package of the repository. */
  named: boolean;
}

/** The tags that may be releases of a package, the newest first: `v1.2.0`, `name@1.2.0` and `name-v1.2.0`. */
export async function releaseTags(dir: string, name: string, ...filter: string[]): Promise<ReleaseTag[]> {
  const tags = (await gitLines(dir, 'tag', '--list', '--no-column', ...filter)).flatMap((tag) => {
    const prefix = [`${name}@v`, `${name}@`, `${name}-v`, 'v', ''].find((start) => tag.startsWith(start))!;
    const version = semver.valid(tag.slice(prefix.length));
    return version === null ? [] : { tag, version, named: prefix.length > 1 };
  });
  const named = tags.filter((tag) => tag.named);
  return (named.length > 0 ? named : tags).toSorted((a, b) => semver.rcompare(a.version, b.version));
}
