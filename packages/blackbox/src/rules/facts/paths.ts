import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { toPosix } from '@glassbox/core/plumbing';

/** A message of Node's or the compiler's without the installation's paths, which differ on every run. */
export function shortenPaths(text: string, packageDir: string): string {
  return [`${pathToFileURL(packageDir).href}/`, packageDir + sep, `${toPosix(packageDir)}/`]
    .reduce((result, prefix) => result.replaceAll(prefix, ''), text)
    .replace(/(?:file:\/\/)?(?<![\w.])(?:\/|[a-z]:[\\/])[^\n()'":]*[\\/]node_modules[\\/]/gi, 'node_modules/');
}
