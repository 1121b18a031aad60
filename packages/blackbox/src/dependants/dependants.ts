// `diff --consumer`: what a release does to named dependants.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { compileDependant, type Dependant } from '@glassbox/core';
import { GlassboxError } from '@glassbox/core/base';
import { isDeclarationFile, listFiles, relativePath, toPosix } from '@glassbox/core/plumbing';
import type { Change, ConsumerError } from '../drift/result.js';
import { packTarget } from '../target/open.js';
import { parseTarget } from '../target/parse.js';
import type { PackedPackage, PublishedPackage, TargetOptions } from '../target/published.js';
import { ancestorsOf, peekManifest } from '../workspace/workspace.js';
import { blame } from './blame.js';

/** The changes with what they do to the dependants, and what a reader should know besides. */
export interface WithDependants {
  changes: Change[];
  notes: string[];
}

/** Compiles each dependant against both versions, and lists its new errors on the changes that caused them. */
export async function compileDependants(
  before: PackedPackage,
  after: PackedPackage,
  given: readonly Change[],
  consumers: readonly string[],
  options: TargetOptions,
): Promise<WithDependants> {
  const installed: PublishedPackage[] = [];
  const install = async (packed: PackedPackage): Promise<PublishedPackage> => {
    installed.push(await packed.install());
    return installed.at(-1)!;
  };
  const changes = given.map((change) => ({ ...change }));
  const notes: string[] = [];
  try {
    const [was, is] = [await install(before), await install(after)];
    for (const consumer of new Set(consumers)) {
      const { name, gaps, ...dependant } = await open(consumer, install, options);
      options.onProgress?.(`Compiling ${name} against both versions`);
      const { errors, imports, existing } = compileDependant(dependant, before.name, was, is);
      if (!imports) {
        const what = dependant.declarations ? 'published declarations' : 'sources';
        notes.push(`The ${what} of ${name} do not import ${before.name}, so they show nothing.`);
      } else if (existing > 0) {
        notes.push(
          `${name} has ${existing === 1 ? 'an error' : `${existing} errors`} with the old version too, which may hide new ones.`,
        );
      } else if (errors.length === 0) notes.push(`${name} compiles against both versions.`);
      notes.push(...gaps);
      for (const error of errors) {
        const clean = (text: string): string =>
          [was, is].reduce((all, { consumerDir }) => all.replaceAll(`${toPosix(consumerDir)}/`, ''), text);
        const listed: ConsumerError = {
          name,
          file: relativePath(dependant.dir, error.file),
          line: error.line,
          error: `TS${error.code}: ${clean(error.message).replaceAll(`${toPosix(dependant.dir)}/`, '')}`,
        };
        const change = blame(error, changes, before.name) ?? unexplained(changes, name);
        Object.assign(change, {
          severity: 'breaking',
          bump: 'major',
          consumers: [...(change.consumers ?? []), listed],
        });
      }
    }
    return { changes, notes };
  } finally {
    await Promise.all(installed.map((pkg) => pkg.close()));
  }
}

/** The one change that holds the errors of a dependant which no other explains. */
function unexplained(changes: Change[], name: string): Change {
  const known = changes.find(({ kind, path }) => kind === 'consumer-broken' && path === name);
  if (known) return known;
  const message = `${name} compiles against the old version and not against the new, and no other change says why.`;
  changes.push({ entry: '.', path: name, kind: 'consumer-broken', severity: 'breaking', message, bump: 'major' });
  return changes.at(-1)!;
}

async function open(
  consumer: string,
  install: (packed: PackedPackage) => Promise<PublishedPackage>,
  options: TargetOptions,
): Promise<Dependant & { name: string; gaps: string[] }> {
  const target = parseTarget(consumer, resolve(options.cwd ?? '.'));
  if (target.kind === 'git') {
    throw new GlassboxError(`${consumer} cannot be a consumer, since a git ref would have to be built.`, {
      fix: 'Name a folder, a tarball or a published package.',
    });
  }
  if (target.kind === 'directory') {
    const dir = target.path;
    const name = peekManifest(dir).name ?? basename(dir);
    // An installed package has the declarations that it was published with, and perhaps a tsconfig for sources that it lacks.
    if (!toPosix(dir).includes('/node_modules/') && ancestorsOf(dir).some(isConfigured)) return { dir, name, gaps: [] };
    return {
      dir,
      name,
      gaps: [],
      declarations: declarationsIn(dir, listFiles(dir), `${name} has no tsconfig.json, and no`),
    };
  }
  const { dir, name, files, gaps } = await install(await packTarget(consumer, options));
  return { dir, name, gaps, declarations: declarationsIn(dir, files, `${name} publishes no`) };
}

function isConfigured(folder: string): boolean {
  return ['tsconfig.json', 'jsconfig.json'].some((file) => existsSync(join(folder, file)));
}

function declarationsIn(dir: string, files: readonly string[], lack: string): string[] {
  const found = files.filter(isDeclarationFile).map((file) => join(dir, file));
  if (found.length > 0) return found;
  throw new GlassboxError(`${lack} declarations, so there is nothing of it to compile.`, {
    fix: 'Name a folder that holds its sources and a tsconfig.json.',
  });
}
