// A git dependency is one package. This lays the built packages out as one, in which they import one another by path.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { parseSync } from 'oxc-parser';
import { packages } from './workspace-packages.js';

/** Replaces the folder `output` by one that has a folder for each package. */
export function writeSinglePackage(output) {
  const targets = new Map(
    packages.flatMap(({ folder, manifest }) =>
      Object.entries(manifest.exports)
        .filter(([, target]) => typeof target === 'string')
        .map(([subpath, target]) => [manifest.name + subpath.slice(1), join(output, folder, target)]),
    ),
  );
  rmSync(output, { recursive: true, force: true });
  for (const { folder, dir, manifest } of packages) {
    for (const path of ['package.json', ...manifest.files]) {
      cpSync(join(dir, path), join(output, folder, path), { recursive: true });
    }
  }
  for (const file of readdirSync(output, { recursive: true })) {
    if (file.endsWith('.js')) importByPath(join(output, file), targets);
  }
}

/** A node_modules folder would spare this, but Yarn leaves it out when it packs, and `exports` cannot name it. */
function importByPath(file, targets) {
  const text = readFileSync(file, 'utf8');
  const { staticImports, staticExports, dynamicImports } = parseSync(file, text).module;
  const requests = [...staticImports, ...staticExports.flatMap(({ entries }) => entries), ...dynamicImports].flatMap(
    ({ moduleRequest }) => (moduleRequest ? [[moduleRequest.start + 1, moduleRequest.end - 1]] : []),
  );
  const resolved = [...text.matchAll(/\.resolve\(['"](@glassbox\/[^'"]+)['"]\)/dg)].map(({ indices }) => indices[1]);
  const edited = [...new Map([...requests, ...resolved])]
    .toSorted(([a], [b]) => b - a)
    .reduce((result, [start, end]) => {
      const target = targets.get(text.slice(start, end));
      const path = target && `./${relative(dirname(file), target).replaceAll(sep, '/')}`;
      return path ? result.slice(0, start) + path + result.slice(end) : result;
    }, text);
  if (edited !== text) writeFileSync(file, edited);
}
