// What consumers miss only after the package has installed and loaded.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Entry } from '@glassbox/core';
import { readText } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import type { CodeGraph } from './code-graph.js';
import { isLeftOut, positionAt } from './manifest-file.js';
import type { MissingAsset, PeerInTypes } from './model.js';
import { findFile, hasInstallScript, lists, packageNameOf } from './resolve.js';
import { scanImports } from './scan.js';
import { reachedFrom } from './type-graph.js';

export function findMissingAssets(pkg: PublishedPackage, graph: CodeGraph): MissingAsset[] {
  const files = new Set(pkg.files);
  const isPacked = (path: string): boolean =>
    findFile(path, files, 'code') !== undefined || pkg.files.some((file) => file.startsWith(`${path}/`));
  return [...graph.files.values()].flatMap(({ named, avoidable, locate }) =>
    named.flatMap(({ file, offset, read, guard }): MissingAsset[] => {
      if (guard === 'caught' || /(?:^|\/)node_modules(?:\/|$)|\.node$|[*{]/.test(file) || isPacked(file)) return [];
      const leftOut = isLeftOut(pkg, file);
      const hasExtension = posix.extname(file) !== '';
      // A folder that is nowhere, and that nothing is seen to read, is most likely made at run time.
      if (!read && !leftOut && !hasExtension) return [];
      const needed = (read || (leftOut && hasExtension)) && !avoidable && (leftOut || guard === undefined);
      const made = hasInstallScript(pkg.manifest) || existsSync(join(pkg.dir, 'binding.gyp'));
      return [{ file, leftOut, location: locate(offset), certain: needed && !made }];
    }),
  );
}

export function findPeersInTypes(pkg: PublishedPackage, entries: readonly Entry[]): PeerInTypes[] {
  const { manifest } = pkg;
  const optional = new Set(
    Object.keys(manifest.peerDependenciesMeta ?? {}).filter(
      (name) => manifest.peerDependenciesMeta?.[name]?.optional === true && !lists(manifest, 'dependencies', name),
    ),
  );
  if (optional.size === 0) return [];
  const roots = entries.flatMap(({ entry, condition, types }) => (entry === '.' && !condition && types) || []);
  return [...reachedFrom(pkg, roots)].flatMap((file) => {
    const text = readText(join(pkg.dir, file)) ?? '';
    const references = [...text.matchAll(/(?<=^\/\/\/\s*<reference\s+types=)["']([^"']+)/gm)].map((match) => ({
      specifier: match[1] ?? '',
      offset: match.index,
    }));
    return [...references, ...scanImports(file, text).imports].flatMap(({ specifier, offset }) => {
      const name = packageNameOf(specifier);
      if (!optional.has(name)) return [];
      // The usual way to say that `any` will do without the peer.
      if (/@ts-ignore.*\n.*$/.test(text.slice(Math.max(0, offset - 1000), offset).replaceAll('\r', ''))) return [];
      return [{ name, location: { file, ...positionAt(text, offset) } }];
    });
  });
}
