// Whose fault a failed load is. Only the package's own is a `load-failure`, and only if no other rule has named it.
import { existsSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import type { Location, Problem } from '@glassbox/core/base';
import { isRecord, toPosix } from '@glassbox/core/plumbing';
import satisfies from 'semver/functions/satisfies.js';
import type { PublishedPackage } from '../../target/published.js';
import { dependenciesIn, peekManifest } from '../../workspace/workspace.js';
import type { Audience } from '../facts/audience.js';
import type { BrokenImport, FailedLoad, Fault } from '../facts/model.js';
import { shortenPaths } from '../facts/paths.js';
import { hasInstallScript, isDeclared, isHostModule, isInstalled, packageNameOf } from '../facts/resolve.js';
import { isTestableImport } from '../facts/testable.js';
import { outcome as describe } from '../load-failure.js';
import { groupBy, listOf } from '../wording.js';
import type { Loadable, Loads } from './entries.js';
import { frontEndExcuse } from './front-end.js';

type Thrown = Extract<Fault, { kind: 'threw' }>;

const OTHER_RUNTIME =
  /(?:^|[/._-])(?:deno|bun|cloudflare|workerd?|workers|browser|web|dom|edge|fastly|native)(?:$|[/._-])/;
const NATIVE_ADDON = /\.node\b|bindings file|native build|native (?:binding|module|addon)|ERR_DLOPEN/i;

export function blameLoads(
  pkg: PublishedPackage,
  { attempts }: Loads,
  broken: readonly BrokenImport[],
  audienceOf: (entry: Loadable) => Audience,
): { failed: FailedLoad[]; gaps: Problem[] } {
  const failed: FailedLoad[] = [];
  const excused: { entry: Loadable; reason: string }[] = [];
  for (const { entry, outcome } of attempts) {
    if (outcome === undefined) excused.push({ entry, reason: 'other entry points hung before it' });
    if (outcome === undefined || !('fault' in outcome)) continue;
    const { fault } = outcome;
    if (fault.kind !== 'threw') {
      failed.push({ entry, fault, location: { file: entry.runtime } });
    } else if (!isReported(fault, pkg, broken)) {
      const reason =
        excuse(fault, entry, pkg) ??
        frontEndExcuse(
          { unresolved: unresolvedIn(fault), ...withoutPaths(fault, entry, pkg), raw: fault },
          pkg,
          audienceOf(entry),
        );
      if (reason === undefined) failed.push({ entry, ...withoutPaths(fault, entry, pkg) });
      else excused.push({ entry, reason });
    }
  }
  const gaps = groupBy(excused, ({ reason }) => reason).map((group) => ({
    entry: group[0].entry.entry,
    message: `${listOf(group.map(({ entry }) => `'${entry.specifier}'`))} could not be loaded here: ${group[0].reason}.`,
  }));
  return { failed, gaps };
}

/** What Node could not resolve: a package, a specifier as written, or an absolute path. */
function unresolvedIn({ code = '', message }: Thrown): string | undefined {
  if (!/MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT|IMPORT_NOT_DEFINED|PATH_NOT_EXPORTED/.test(code)) return undefined;
  return /(['"])(.+?)\1(?=\s|$|\.)/.exec(message)?.[2];
}

function isReported(fault: Thrown, pkg: PublishedPackage, broken: readonly BrokenImport[]): boolean {
  const unresolved = unresolvedIn(fault);
  if (unresolved === undefined) return false;
  if (isTestableImport(toPosix(unresolved), pkg)) return true;
  const name = packageNameOf(unresolved);
  if (pkg.missing?.includes(name)) return true;
  const own = toPosix(unresolved).replace(`${toPosix(pkg.dir)}/`, '');
  return broken.some(
    (found) =>
      [found.specifier, found.specifier.replace(pkg.name, '.')].includes(unresolved) ||
      (found.cause === 'no-package' && found.name === name) ||
      (found.cause === 'no-file' && found.file === own) ||
      posix.join(posix.dirname(found.location.file), found.specifier) === own,
  );
}

/** Why the failure says nothing about the package. */
function excuse(fault: Thrown, entry: Loadable, pkg: PublishedPackage): string | undefined {
  const { manifest } = pkg;
  const unresolved = unresolvedIn(fault) ?? '';
  const name = packageNameOf(unresolved);
  // A main entry point that cannot load without a package is wrong to call it optional.
  if (entry.entry !== '.' && isDeclared(manifest, name) && !isInstalled(pkg, name)) {
    return `it needs ${name}, which is optional and not installed`;
  }
  const lacking = packageNameOf(/module '([^']+)' does not provide an export named/.exec(fault.message)?.[1] ?? '');
  const range = new Map(dependenciesIn(manifest, 'peerDependencies')).get(lacking);
  if (entry.entry !== '.' && range?.includes('||'))
    return `it needs another of the versions of ${lacking} that "${range}" allows`;
  const unbuilt = packageThatThrew(fault, pkg).find(needsInstallScript);
  const wantsBuild = NATIVE_ADDON.test(`${fault.code} ${fault.message}`);
  if (unbuilt !== undefined && (unbuilt !== pkg.dir || wantsBuild || unresolved !== '' || fault.code === 'ENOENT')) {
    return `${peekManifest(unbuilt).name} has an install script, and Glassbox runs none`;
  }
  const engines = isRecord(manifest['engines']) ? manifest['engines'] : {};
  const notForNode = OTHER_RUNTIME.test(entry.entry) || (Object.keys(engines).some(isHostModule) && !engines['node']);
  if (
    (fault.code === 'ERR_UNSUPPORTED_ESM_URL_SCHEME' && entry.entry !== '.') ||
    (isHostModule(unresolved) && !/^(?:node:|[$_])/.test(unresolved) && !unresolved.includes(sep)) ||
    (notForNode && (fault.name === 'ReferenceError' || fault.code === 'ERR_UNSUPPORTED_ESM_URL_SCHEME'))
  ) {
    return `it is for another runtime, and in Node ${describe(withoutPaths(fault, entry, pkg).fault).replace(/\.$/, '')}`;
  }
  if (typeof engines['node'] === 'string' && !satisfies(process.version, engines['node'], { loose: true })) {
    return `it asks for Node ${engines['node']}, and this is ${process.version}`;
  }
  return undefined;
}

/** The folders of the packages that the error passed through or names. A helper such as `bindings` throws for its caller. */
function packageThatThrew({ message, stack }: Thrown, pkg: PublishedPackage): string[] {
  const places = `${message}\n${stack}`.matchAll(
    /(?:file:\/\/|(?<=^|[\s('"]))((?:\/|[a-z]:)[^\n()'"]*[\\/]node_modules[\\/](?:@[^\\/\n]+[\\/])?[^\\/\n]+)[\\/]/gim,
  );
  const dirs = [...places].map(([whole, dir = '']) => (whole.startsWith('file:') ? decodeURIComponent(dir) : dir));
  return [...new Set([...dirs.filter((dir) => dir !== pkg.dir), pkg.dir])];
}

function needsInstallScript(dir: string): boolean {
  return existsSync(join(dir, 'binding.gyp')) || hasInstallScript(peekManifest(dir));
}

/** The same on every run: paths are relative to the package, and the stack keeps only the frames of packages. */
function withoutPaths(fault: Thrown, entry: Loadable, pkg: PublishedPackage): { fault: Thrown; location: Location } {
  const shorten = (text: string): string => shortenPaths(text, pkg.dir).replace(/ (?:imported )?from \S*load\.mjs/, '');
  const lines = shorten(fault.stack).split('\n');
  const files = new Set(pkg.files);
  const places = lines.map((line) => /(?:^at (?:async )?|^|\()([^():]+):(\d+)(?::(\d+))?\)?$/.exec(line.trim()));
  const [, file = entry.runtime, line, column] = places.find((place) => files.has(toPosix(place?.[1] ?? ''))) ?? [];
  const frames = lines.filter((text) => /^\s+at .*:\d+:\d+\)?$/.test(text) && !/\bnode:|load\.mjs/.test(text));
  return {
    fault: { ...fault, message: shorten(fault.message), stack: frames.map((frame) => frame.trim()).join('\n') },
    location: { file: toPosix(file), ...(line ? { line: Number(line), column: Number(column ?? 1) } : {}) },
  };
}
