import { join } from 'node:path';
import type * as ts from 'typescript/ast';
import type { API } from 'typescript/sync';
import { isDeclarationFile, relativePath, toPosix } from '../../files/paths.js';
import { readText } from '../../files/text.js';
import { isOwn, type PackageFiles } from '../package-files.js';
import type { Declarations } from '../program.js';
import { isRemovable } from '../prune/hidden.js';
import { References, unitOf } from '../prune/references.js';
import { ancestry, descendants, limitsExports, nameOf } from '../syntax.js';
import { buildSettings, fixForBuild } from './build.js';
import { TAG } from './comments.js';
import { rootOf, rootsOf, sortOf } from './declared.js';
import { declaredIn, droppedTags, type Dropped, type Sources } from './dropped.js';
import { FAULTS, misplacedTags, type Misplaced } from './placement.js';

const NO_SOURCE =
  /(?:^|\/)(?:\.[^/]+|__\w+__|tests?|specs?|e2e|blackbox|fixtures?|examples?|bench(?:marks?)?|docs|coverage)\/|\.(?:test|test-d|spec|bench|stories|config)\.\w+$/;
/** How many declarations a note names. */
const NAMED = 5;

/** Says which tags of the sources and of the declarations will not reach consumers. */
export function ineffectiveTags(api: API, declarations: Declarations, files: PackageFiles): string[] {
  const { dir } = declarations;
  const sources = sourcesOf(api, dir, files);
  const tagged = [...sources.texts].filter(([, text]) => TAG.test(text)).map(([path]) => sources.parse(path));
  const misplaced = [...tagged, ...declarations.files].flatMap(misplacedTags);
  const lostFrom = (units: readonly ts.Node[]): Dropped[] => (tagged.length > 0 ? droppedTags(sources, units) : []);
  const all = declarations.files.flatMap(({ statements }) =>
    statements.flatMap((statement) => (limitsExports(statement) ? descendants(statement) : statement)),
  );
  if (misplaced.length === 0 && lostFrom(all).length === 0) return [];

  // Only now is it worth asking what consumers can get at.
  const entries = files.entries.map((file) => toPosix(join(dir, file)));
  const reachable = new References(declarations).reachable(entries, (node) => ancestry(node).some(isRemovable));
  const names = new Set([...reachable].flatMap(rootsOf).map((root) => nameOf(root)?.replace(/\$\d+$/, '')));
  const isPublished = (node: ts.Node): boolean => {
    if (node.getSourceFile().isDeclarationFile) return reachable.has(unitOf(node));
    const root = rootOf(node);
    return root
      ? names.has(nameOf(root) ?? '_default') || nameOf(root) === undefined
      : ancestry(node).some(limitsExports);
  };
  const placeOf = (node: ts.Node): string => {
    const file = node.getSourceFile();
    if (file.isDeclarationFile) return declarations.placeOf(node);
    return `${relativePath(dir, file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
  };

  const units = all.filter((unit) => reachable.has(unit));
  const isDeclared = declaredIn(units);
  const wasStripped = ({ node, tag, fault }: Misplaced): boolean =>
    tag === 'internal' && fault !== 'class-expression' && sortOf(node) !== undefined && !isDeclared(node);
  const said = new Set<string>();
  const isNew = ({ path, tag }: Dropped): boolean => !said.has(`${path} ${tag}`) && said.add(`${path} ${tag}`).size > 0;
  const notes = misplaced
    .filter((found) => isPublished(found.node) && !wasStripped(found) && isNew(found))
    .map(
      ({ tag, path, node, fault }) =>
        `@${tag} on ${path} (${placeOf(node)}) is not enforced, because ${FAULTS[fault].join('. ')}`,
    );
  const dropped = lostFrom(units).filter(isNew);
  if (dropped.length === 0) return notes;
  const list = dropped.slice(0, NAMED).map(({ tag, path, node }) => `@${tag} on ${path} (${placeOf(node)})`);
  const more = dropped.length > NAMED ? ` and ${dropped.length - NAMED} more` : '';
  const fix = fixForBuild(buildSettings(api, dir).remover);
  return [`The build dropped tags, which are therefore not enforced: ${list.join(', ')}${more}. ${fix}`, ...notes];
}

/** The package's TypeScript, or where it has none, its JavaScript outside the output. No tsconfig need name them. */
function sourcesOf(api: API, dir: string, { all, built }: PackageFiles): Sources {
  const candidates = all.filter((file) => !isDeclarationFile(file) && !NO_SOURCE.test(file));
  const typed = candidates.filter((file) => /\.[cm]?tsx?$/.test(file));
  const outputs = new Set(built.map((file) => file.split('/')[0]));
  const plain = candidates.filter((file) => /\.[cm]?jsx?$/.test(file) && !outputs.has(file.split('/')[0]));
  const paths = (typed.length > 0 ? typed : plain).map((file) => `${dir}/${file}`).filter((path) => isOwn(dir, path));
  const texts = new Map(paths.map((path) => [path, readText(path) ?? '']));
  const parsed = new Map<string, ts.SourceFile>();
  const parse = (path: string): ts.SourceFile => {
    const file = parsed.get(path) ?? api.createSourceFile(path, texts.get(path) ?? '').sourceFile;
    parsed.set(path, file);
    return file;
  };
  return { texts, parse };
}
