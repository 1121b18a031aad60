// What a listing depends on, as far as it can be told without reading the project.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { readText, toPosix } from '@glassbox/core/plumbing';
import { namesIn } from '../process/temporary.js';
import { ancestorsOf, workspaceRootOf } from '../workspace/workspace.js';

const IMPORTED =
  /(?:\bfrom|\bimport\s*\(?|\b(?:require|mock|doMock|importActual)\s*\()\s*['"`][^'"`\n]+|import\.meta\.vitest/g;

/** Changes when a text imports something else. */
export function importsIn(text: string): string[] {
  return text.match(IMPORTED) ?? [];
}

/** Changes when a file is written, and when a package is added to a node_modules or taken from it. */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isDirectory() && !path.endsWith('node_modules')
      ? path
      : `${path} ${stats.ctimeMs} ${stats.mtimeMs} ${stats.size}`;
  } catch {
    return '';
  }
}

/** What lies directly in the package's folder and those above it in its workspace, and the variables that it names. */
export function settingsOf(dir: string): unknown[] {
  const folders = ancestorsOf(dir);
  const settings = folders
    .slice(0, folders.map(toPosix).indexOf(toPosix(workspaceRootOf(dir) ?? dir)) + 1)
    .flatMap((folder) => namesIn(folder).map((name) => join(folder, name)));
  const scripts = settings
    .filter((path) => /(?:config|rc)\.[^/]*[jt]s$/.test(path))
    .map((path) => readText(path) ?? '');
  const named = new Set([...(scripts.join(' ').match(/\w+/g) ?? []), 'NODE_OPTIONS', 'MOCHA_OPTIONS']);
  return [
    process.version,
    settings.map(stampOf),
    Object.entries(process.env).filter(([name]) => named.has(name) && name !== '_'),
  ];
}
