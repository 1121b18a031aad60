import { join } from 'node:path';
import { isRecord, readText, type Manifest } from '@glassbox/core/base';
import { publint, type Message } from 'publint';
import { formatMessage, getPkgPathValue } from 'publint/utils';
import type { PublishedPackage } from '../../target/published.js';
import { localProtocol } from '../workspace-protocol.js';
import type { Locate } from './manifest-file.js';
import type { PackageFacts } from './model.js';
import { isSourceOnly } from './resolve.js';
import { filesOf, listTargets } from './targets.js';

const ROOT = '/package';

/** publint's errors, without those that `missing-file` and `workspace-protocol` report. */
export async function lintManifest(pkg: PublishedPackage, locate: Locate): Promise<PackageFacts['manifestErrors']> {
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
    .filter((message) => !reportedElsewhere(message) && !isHarmless(message, manifest))
    .map((message) => ({
      code: message.code,
      message: formatMessage(message, manifest, { color: false }) ?? message.code,
      fix: `Correct package.json as https://publint.dev/rules#${message.code.toLowerCase()} describes.`,
      location: locate(message.path),
    }))
    .sort(
      (a, b) => (a.location.line ?? 0) - (b.location.line ?? 0) || (a.location.column ?? 0) - (b.location.column ?? 0),
    );
}

/** publint judges the order and the format of conditions by their names, without asking who gets to them. */
function isHarmless({ code, path }: Message, manifest: Manifest): boolean {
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
