import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { GlassboxError, isRecord, messageOf, readText } from '@glassbox/core/base';
import { ancestorsOf, workspaceRootOf } from '../../workspace/workspace.js';
import type { Bump } from '../result.js';
import { largest } from './steps.js';

const FRONT_MATTER = /^\s*---[ \t]*\n([^]*?)^\s*---/m;
const RELEASES: readonly unknown[] = ['major', 'minor', 'patch', 'none'];

/** The largest release that the pending Changesets of a package's folder or workspace ask for, if any names it. */
export async function pendingRelease(dir: string, name: string): Promise<Bump | undefined> {
  const ancestors = ancestorsOf(dir);
  const roots = ancestors.slice(0, ancestors.indexOf(workspaceRootOf(dir) ?? dir) + 1);
  const folder = roots
    .map((root) => join(root, '.changeset'))
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory());
  if (folder === undefined) return undefined;
  const { parse } = await import('yaml');
  const files = readdirSync(folder).filter((file) => file.endsWith('.md') && !/^(?:\.|readme\.md$)/i.test(file));
  const releases = files.flatMap((file): Bump[] => {
    const path = join(folder, file);
    const refuse = (cause: string): never => {
      throw new GlassboxError(`The changeset ${path} cannot be read: ${cause}`, {
        fix: `Between its two lines of ---, name each package as in: "${name}": minor`,
      });
    };
    let listed: unknown;
    try {
      listed = parse(FRONT_MATTER.exec(readText(path)?.replaceAll('\r', '') ?? '')?.[1] ?? '', { logLevel: 'error' });
    } catch (error) {
      refuse(messageOf(error).split(/:?\n/)[0]!);
    }
    if (!isRecord(listed) || !Object.hasOwn(listed, name)) return [];
    return RELEASES.includes(listed[name])
      ? [listed[name] as Bump]
      : refuse(`${JSON.stringify(listed[name])} is not a kind of release.`);
  });
  return releases.length === 0 ? undefined : largest(releases);
}
