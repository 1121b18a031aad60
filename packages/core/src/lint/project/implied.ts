import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { targetsIn } from '../../entries/exports-map.js';
import { isDeclarationFile, JAVASCRIPT, listFiles } from '../../files/paths.js';
import { readText } from '../../files/text.js';
import type { Manifest } from '../../manifest/manifest.js';
import { BUILD_FOLDER, CODE_EXTENSION, looksLikeTest } from './patterns.js';

/**
 * The files to lint in a package that no tsconfig describes: its TypeScript and its hand-written declarations, and the
 * JavaScript in src/ or at its entry points. What these import follows by itself.
 */
export function impliedFiles(dir: string, manifest: Manifest): string[] {
  const all = listFiles(dir);
  const nested = all
    .filter((file) => file.endsWith('/package.json') && /"name"\s*:/.test(readText(`${dir}/${file}`) ?? ''))
    .map((file) => `${posix.dirname(file)}/`);
  const entries = [...targetsIn(manifest.exports ?? null), manifest.main ?? 'index.js']
    .flatMap((target) => [target, `${target}.js`, `${target}/index.js`])
    .map((target) => posix.normalize(target));
  const isAside = (file: string): boolean =>
    /(?:^|\/)\.|^(?:coverage|examples?|docs?)\//.test(file) ||
    BUILD_FOLDER.test(file) ||
    looksLikeTest(file) ||
    nested.some((folder) => file.startsWith(folder));
  const isWanted = (file: string): boolean =>
    JAVASCRIPT.test(file)
      ? entries.includes(file) || file.startsWith('src/')
      : isDeclarationFile(file) || !/\.config\.[^/]+$/.test(file);
  return all
    .filter((file) => CODE_EXTENSION.test(file) && isWanted(file) && !isAside(file))
    .map((file) => `${dir}/${file}`)
    .filter((file) => existsSync(file));
}
