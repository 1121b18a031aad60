import { statSync } from 'node:fs';
import { isConstructorDeclaration, isFunctionDeclaration, type Node, type SourceFile } from 'typescript/ast';
import { isLessVisible } from '../../access/contract.js';
import { GlassboxError } from '../../errors.js';
import { readText } from '../../files/text.js';
import { tagsOf } from '../../levels/written.js';
import { findDeclarations } from '../../seal/package-files.js';
import { ancestry, descendants, has, limitsExports } from '../../seal/syntax.js';
import { buildSettings, fixForBuild, type BuildSettings } from '../../seal/tags/build.js';
import { namesOf, TAG, taggedComments } from '../../seal/tags/comments.js';
import { declaredPath, isBody, rootOf, rootsOf, sortOf } from '../../seal/tags/declared.js';
import { droppedTags, type Dropped } from '../../seal/tags/dropped.js';
import { FAULTS, misplacedTags, type Misplaced } from '../../seal/tags/placement.js';
import { repairOf } from '../../seal/tags/repairs.js';
import { unseal } from '../../unseal/unseal.js';
import type { IneffectiveTag } from '../model/facts.js';
import type { Home } from '../project/packages.js';
import type { Reader } from './reader.js';

/** What a package's build does to comments. */
interface Build extends BuildSettings {
  /** The declaration files that it last wrote. */
  files: string[];
  keepsTags: boolean;
}

const builds = new WeakMap<Home, Build>();

/** The tags of published declarations that will not reach consumers. The entry points must have been followed. */
export function readIneffectiveTags(reader: Reader): IneffectiveTag[] {
  const { own } = reader.codebase.packages;
  const files = reader.linted
    .filter(({ ast, site }) => site.role === 'production' && site.package === own && TAG.test(ast.text))
    .map(({ ast }) => ast);
  if (files.length === 0) return [];
  const isPublished = ({ node }: { node: Node }): boolean => {
    const root = rootOf(node);
    if (!root) return ancestry(node).some(limitsExports);
    return !isLessVisible(reader.declarations.of(root).reach ?? 'internal', 'package');
  };
  const build = builds.get(own) ?? readBuild(reader, own);
  builds.set(own, build);
  const misplaced = files
    .flatMap(misplacedTags)
    .filter(isPublished)
    .filter(({ tag, node }) => !(build.stripsInternal && tag === 'internal' && sortOf(node)));
  const dropped = droppedBy(build, files, reader)
    .filter(isPublished)
    .filter(({ node }) => !misplaced.some((other) => other.node === node));
  const at = (node: Node): Pick<IneffectiveTag, 'location'> => ({
    location: reader.declarations.locate((node as { name?: Node }).name ?? node),
  });
  return [
    ...misplaced.filter(isLintsToSay).map((found) => {
      const { node, path, tag, fault } = found;
      const [why, fix] = FAULTS[fault];
      return { ...at(node), path, tag, why, fix, byBuild: false, repair: repairOf(found) };
    }),
    ...dropped.map(({ node, path, tag }) => {
      const why = build.remover ? `"removeComments" keeps it out of the declarations` : 'the build dropped it';
      return { ...at(node), path, tag, why, fix: fixForBuild(build.remover), byBuild: true };
    }),
  ];
}

/** `lint` itself enforces a sealed alias, and `conflicting-tags` reports a final function or constructor. */
function isLintsToSay({ fault, tag, node }: Misplaced): boolean {
  const isFunction = isFunctionDeclaration(node) || isConstructorDeclaration(node);
  return fault !== 'alias' && !(fault === 'not-closable' && tag === 'final' && isFunction);
}

function readBuild({ api }: Reader, { dir, manifest }: Home): Build {
  let files: string[] = [];
  try {
    files = findDeclarations(dir, manifest).built.map((file) => `${dir}/${file}`);
  } catch (error) {
    // It is not built, and need not be.
    if (!(error instanceof GlassboxError)) throw error;
  }
  const keepsTags = files.some((file) => TAG.test(readText(file) ?? ''));
  const settings = buildSettings(api, dir);
  // A flag on the command line may overrule the tsconfig.
  return { ...settings, files, keepsTags, ...(keepsTags && { remover: undefined }) };
}

/** A setting says what the next build will drop. Otherwise the last build shows it, for sources that are older. */
function droppedBy(
  { remover, stripsInternal, files: built, keepsTags }: Build,
  files: readonly SourceFile[],
  reader: Reader,
): Dropped[] {
  const sources = files.filter(({ isDeclarationFile }) => !isDeclarationFile);
  if (remover !== undefined) {
    return sources.flatMap(taggedComments).flatMap(({ node: next, isLeading }) => {
      const node = rootsOf(next)[0] ?? next;
      if (!isLeading || !sortOf(node) || has(node, 'private') || ancestry(node).some(isBody)) return [];
      const tags = namesOf(tagsOf(node)).filter((tag) => !stripsInternal || tag !== 'internal');
      return tags.map((tag) => ({ node, tag, path: declaredPath(node) }));
    });
  }
  const older = sources.filter(
    ({ fileName, text }) =>
      // A bundler that keeps the other comments still drops those of export statements.
      (!keepsTags || reader.taggedExports.has(fileName)) &&
      built.length > 0 &&
      built.every((file) => changedAt(file) >= changedAt(fileName)) &&
      readText(fileName) === text,
  );
  if (older.length === 0) return [];
  const leases = built.map((file) => reader.api.createSourceFile(file, unseal(readText(file) ?? '', file).text));
  const units = leases
    .flatMap(({ sourceFile }) => [...sourceFile.statements])
    .flatMap((statement) => (limitsExports(statement) ? descendants(statement) : statement));
  const all = reader.open.sources;
  const texts = new Map([...all].map(([path, { ast }]) => [path, ast.text]));
  const dropped = droppedTags({ texts, parse: (path) => all.get(path)?.ast as SourceFile }, units);
  for (const lease of leases) lease.dispose();
  return dropped.filter(({ node }) => older.includes(node.getSourceFile()));
}

function changedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? NaN;
}
