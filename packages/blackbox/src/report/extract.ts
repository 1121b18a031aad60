// API Extractor's work on some declaration files of a package. It needs no surface, and seldom a dependency.
import { join } from 'node:path';
import { isDeclarationFile, toPosix } from '@glassbox/core/plumbing';
import { read, type Read } from '../cache/reads.js';
import { stageOf } from '../cache/stages.js';
import type { PublishedPackage } from '../target/published.js';
import type { Extraction } from './extractor/job.js';
import { runExtractor } from './extractor/run.js';
import { forExtractor, readDeclarations } from './prepare.js';
import { TagCodes } from './tags.js';
import { listingCode } from './text.js';

/** What became of one root: API Extractor's code, or a listing and why it gave up. */
export type Extracted = Pick<Extraction, 'code' | 'ambient'> | { listing: string; reason: string };

export interface Extracts {
  /** One for each root, or none after a crash. */
  extracted: Extracted[];
  /** What the tags in the code stand for. */
  labels: readonly string[];
  crash?: string | undefined;
}

/** `roots` are relative to the package. The process has started by the time this returns its promise. */
export async function extract(
  pkg: PublishedPackage,
  roots: readonly string[],
  cache: boolean | undefined,
): Promise<{ value: Extracts; reads: readonly Read[] }> {
  if (roots.length === 0) return { value: { extracted: [], labels: [] }, reads: [] };
  const declarations = pkg.files.filter(isDeclarationFile);
  const stage =
    cache === false ? undefined : stageOf<Extracts>('reports', [pkg.name, declarations, roots], [pkg.consumerDir]);
  const known = stage?.recall();
  if (known) return known;

  const absolute = (file: string): string => toPosix(join(pkg.dir, file));
  const own = stage ? declarations.map((file) => read('contents', absolute(file))) : [];
  const tags = new TagCodes();
  const texts = readDeclarations(pkg.dir, declarations, tags);
  const written = new Map([...texts].map(([file, text]) => [absolute(file), text]));
  const files = Object.fromEntries([...forExtractor(texts, tags)].map(([file, text]) => [absolute(file), text]));
  const { extractions, reads, crash } = await runExtractor({ files, roots: roots.map(absolute), tags: tags.codes });
  const extracted = extractions.map(({ code, ambient, error, files: loaded }): Extracted => {
    if (error === undefined) return { code, ambient };
    const listed = loaded.map((file) => written.get(file) ?? '');
    return { listing: listingCode(listed, tags), reason: briefly(error, pkg) };
  });
  const value = { extracted, labels: tags.labels, crash };
  if (crash === undefined) stage?.remember(value, [...own, ...reads]);
  return { value, reads };
}

/** Without the request to file a bug, without temporary paths, and without positions, which are in the prepared text. */
function briefly(error: string, pkg: PublishedPackage): string {
  return toPosix(error.split('\n\n', 1).join(''))
    .replaceAll(`${toPosix(pkg.dir)}/`, '')
    .replace(/^Internal Error: |:\d+:\d+/g, '')
    .replaceAll('\n', ' ');
}
