import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { exportsMap, GlassboxError, resolveExport, type Manifest } from '@glassbox/core/base';
import { isRecord } from '@glassbox/core/plumbing';
import type { PackageManager } from '../../workspace/manager.js';
import { redirects } from './types-versions.js';

/** The script that builds a package, if it has one. */
export function buildScriptOf({ scripts }: Manifest): string | undefined {
  return ['build', 'compile', 'prepack', 'prepare', 'prepublishOnly'].find(
    (name) => typeof scripts?.[name] === 'string',
  );
}

/**
 * What a package offers, where none of it is in `dir`. If anything is there the package counts as built, and the rest
 * is for the `missing-file` rule.
 */
export function unbuiltTarget(manifest: Manifest, dir: string): string | undefined {
  const targets = codeTargets(manifest);
  const exists = (target: string): boolean =>
    target.includes('*')
      ? existsSync(join(dir, target.replace(/[^/]*\*.*/, '')))
      : ['', '.js', '.d.ts'].some((extension) => existsSync(join(dir, target + extension)));
  const { main, exports, types = manifest.typings } = manifest;
  // Files that are offered without being named.
  const implied = [
    ...(main === undefined && exports === undefined ? ['index.js'] : []),
    ...(typeof types === 'string' ? redirects(manifest, posix.join(types)) : []),
  ];
  return [...targets, ...implied].some(exists) ? undefined : targets[0];
}

/** The error for a package whose build output `missing` is absent. */
export function unbuiltError(source: Manifest, missing: string, manager: PackageManager): GlassboxError {
  const script = buildScriptOf(source);
  return new GlassboxError(`${source.name} is not built: ${missing} does not exist, nor does any other entry point.`, {
    fix:
      script === undefined
        ? 'Build it first (it has no "build" script), or correct the paths in its package.json.'
        : `Run \`${manager.name} run ${script}\` in its folder first. Glassbox does not run "prepack" or "prepare" for you.`,
  });
}

/** Only Node's conditions count: a custom one such as `source` names files that exist before any build. */
function codeTargets(manifest: Manifest): string[] {
  const map = exportsMap(manifest.exports ?? {});
  const exported = Object.keys(map).flatMap((subpath) =>
    [['import'], ['require'], ['import', 'types'], ['require', 'types']].flatMap(
      (conditions) => resolveExport(map, subpath, ['node', ...conditions]) ?? [],
    ),
  );
  const legacy = [manifest.main, manifest.types, manifest.typings];
  // `"./*": "./*"` offers every file, built or not.
  const importable = codeAmong([...exported, ...legacy]).filter((target) => target !== '*');
  const commands = codeAmong(isRecord(manifest.bin) ? Object.values(manifest.bin) : [manifest.bin]);
  // Where there is a build, a command is often a committed launcher of its output.
  return importable.length > 0 && buildScriptOf(manifest) !== undefined ? importable : [...importable, ...commands];
}

function codeAmong(paths: unknown[]): string[] {
  return paths.filter(
    (path): path is string => typeof path === 'string' && /\.[cm]?[jt]sx?$|(?:^|\/)[^./]+$/.test(path),
  );
}
