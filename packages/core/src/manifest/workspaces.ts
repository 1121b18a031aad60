import { createRequire } from 'node:module';
import { join } from 'node:path';
import { GlassboxError, messageOf } from '../errors.js';
import { readText } from '../files/text.js';
import { isRecord, type Manifest } from './manifest.js';

// The parser is loaded on demand, so that a project with no YAML does not pay for it.
const require = createRequire(import.meta.url);

/** The settings in a YAML file, if there is such a file. */
export function readSettings(path: string): Record<string, unknown> | undefined {
  const text = readText(path);
  if (text === undefined) return undefined;
  try {
    const value: unknown = (require('yaml') as typeof import('yaml')).parse(text, { logLevel: 'error', merge: true });
    return isRecord(value) ? value : {};
  } catch (error) {
    throw new GlassboxError(`${path} is not valid YAML: ${messageOf(error).split(/:?\n/)[0]}`, { fix: 'Correct it.' });
  }
}

/** The globs of the member folders, if `root` is the root of a workspace of pnpm, npm or yarn. */
export function workspacePatterns(root: string, { workspaces }: Manifest): string[] | undefined {
  const declared =
    readSettings(join(root, 'pnpm-workspace.yaml'))?.['packages'] ??
    (isRecord(workspaces) ? workspaces['packages'] : workspaces);
  if (!Array.isArray(declared)) return undefined;
  return declared
    .filter((pattern): pattern is string => typeof pattern === 'string')
    .map((pattern) => pattern.replaceAll('\\', '/').replace(/\/+$/, ''));
}
