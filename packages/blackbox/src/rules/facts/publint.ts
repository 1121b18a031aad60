import { join } from 'node:path';
import type { Entry } from '@glassbox/core';
import { exportsMap, type Manifest } from '@glassbox/core/base';
import { isRecord, readText } from '@glassbox/core/plumbing';
import { publint, type Message } from 'publint';
import { formatMessage, getPkgPathValue } from 'publint/utils';
import type { PublishedPackage } from '../../target/published.js';
import type { Locate } from './manifest-file.js';
import type { PackageFacts } from './model.js';
import { localProtocol } from './protocols.js';
import { isSourceOnly } from './resolve.js';
import { filesOf, listTargets } from './targets.js';

const ROOT = '/package';

/** What the package turned out to offer, and whether it is for bundlers. */
interface Served {
  entries: readonly Entry[];
  bundlers: boolean;
}

/** publint's errors, without those that `missing-file` and `workspace-protocol` report. */
export async function lintManifest(
  pkg: PublishedPackage,
  served: Served,
  locate: Locate,
): Promise<PackageFacts['manifestErrors']> {
  // Packing is over: what npm left in `publishConfig` does not apply, although publint would apply it.
  const manifest = { ...pkg.manifest, publishConfig: undefined };
  const files = [
    { name: `${ROOT}/package.json`, data: JSON.stringify(manifest) },
    ...filesWithErrors(pkg).map((file) => ({ name: `${ROOT}/${file}`, data: readText(join(pkg.dir, file)) ?? '' })),
  ];
  const { messages } = await publint({ pkgDir: ROOT, pack: { files }, level: 'error' });
  const reportedElsewhere = ({ code, path }: Message): boolean =>
    code === 'FILE_DOES_NOT_EXIST' ||
    (code === 'LOCAL_DEPENDENCY' && localProtocol(getPkgPathValue(manifest, path)) !== undefined);
  return messages
    .filter((message) => !reportedElsewhere(message) && !isMistaken(message, manifest))
    .map((message) => ({
      code: message.code,
      message: formatMessage(message, manifest, { color: false }) ?? message.code,
      fix: `Correct package.json as https://publint.dev/rules#${message.code.toLowerCase()} describes.`,
      location: locate(message.path),
      harmless: worksAnyway(message, manifest, served),
    }))
    .toSorted(
      (a, b) => (a.location.line ?? 0) - (b.location.line ?? 0) || (a.location.column ?? 0) - (b.location.column ?? 0),
    );
}

/** What breaks a convention, and no consumer. */
function worksAnyway({ code, path }: Message, manifest: Manifest, { entries, bundlers }: Served): boolean {
  const subpath = path[1]?.startsWith('.') ? path[1] : '.';
  const served = entries.filter(({ entry, pattern, condition }) => (pattern ?? entry) === subpath && !condition);
  if (code === 'EXPORTS_TYPES_SHOULD_BE_FIRST') return served.every(({ types }) => types !== undefined);
  // A folder mapping serves older tools, beside the pattern that replaced it.
  if (code === 'EXPORTS_GLOB_NO_DEPRECATED_SUBPATH_MAPPING')
    return bundlers || Object.hasOwn(exportsMap(manifest.exports ?? {}), `${subpath}*`);
  // Bundlers go by the syntax.
  return code === 'MODULE_SHOULD_BE_ESM';
}

/** publint judges the order and the format of conditions by their names, without asking who gets to them. */
function isMistaken({ code, path }: Message, manifest: Manifest): boolean {
  const key = path.at(-1);
  const siblings: unknown = path.length > 1 ? getPkgPathValue(manifest, path.slice(0, -1)) : undefined;
  const conditions = Object.entries(isRecord(siblings) ? siblings : {});
  const earlier = conditions.slice(
    0,
    Math.max(
      0,
      conditions.findIndex(([condition]) => condition === key),
    ),
  );
  // Node passes over an invalid item of a fallback array, which is what such an array is for.
  if (/^(?:EX|IM)PORTS_VALUE_INVALID$/.test(code) && Array.isArray(siblings)) return Number(key) < siblings.length - 1;
  if (code === 'EXPORTS_TYPES_SHOULD_BE_FIRST') {
    return earlier.length > 0 && earlier.every(([condition, target]) => isSourceOnly(condition, String(target)));
  }
  // Under "module", a branch that only `require` reaches may be CommonJS.
  const forRequire = key === 'require' || (key === 'default' && earlier.some(([condition]) => condition === 'import'));
  return code === 'EXPORTS_MODULE_SHOULD_BE_ESM' && forRequire;
}

/** publint reads every file for its warnings. Its errors depend only on bins, `module` builds and JSX extensions. */
function filesWithErrors({ manifest, files }: PublishedPackage): string[] {
  const present = new Set(files);
  const named = listTargets(manifest)
    .filter(({ path }) => path[0] === 'bin' || path.includes('module'))
    .flatMap((target) => filesOf(target, manifest, present));
  return [...new Set([...named, ...files.filter((file) => /\.[cm][jt]sx$/.test(file))])];
}
