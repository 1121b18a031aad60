import { posix } from 'node:path';
import * as ts from 'typescript/ast';
import { isTaggedHidden } from '../../levels/levels.js';
import { tagsOf } from '../../levels/written.js';
import { isImplementation, namesakesOf } from '../../syntax/declarations.js';
import { ancestry, descendants, has, nameOf } from '../syntax.js';
import { namesOf, TAG, taggedComments } from './comments.js';
import { declaredPath, isBody, rootsOf, sortOf } from './declared.js';

/** A tag of the sources that the built declarations lack. */
export interface Dropped {
  node: ts.Node;
  path: string;
  tag: string;
}

/** The sources of a package by path, which are parsed only if they matter. */
export interface Sources {
  texts: ReadonlyMap<string, string>;
  parse(path: string): ts.SourceFile;
}

/** Bundlers tell namesakes apart as `Cart$1` or `Cart_2`. */
const RENAMED = /^([^.]+?)(?:\$\d+|_\d+)(?=\.|$)/;

/**
 * Holds the sources against the statements that were built from them. No map leads from one to the other after every
 * build, so they are matched by name: a tag was dropped if more declarations of a name lack it than did in the sources.
 */
export function droppedTags(sources: Sources, built: readonly ts.Node[]): Dropped[] {
  const published = index(built);
  const filesWith = (test: (text: string) => boolean): ts.SourceFile[] =>
    [...sources.texts].filter(([, text]) => test(text)).map(([path]) => sources.parse(path));
  const tagged = filesWith((text) => TAG.test(text)).flatMap((file) =>
    taggedComments(file).flatMap(({ node, isLeading }) => (isLeading ? [rootsOf(node)[0] ?? node] : [])),
  );
  const indexes = new Map<ts.SourceFile, Map<string, ts.Node[]>>();
  const written = (node: ts.Node): ts.Node[] => {
    const root = declaredPath(node).split('.')[0] ?? '';
    return filesWith((text) => text.includes(root)).flatMap((file) => {
      if (!indexes.has(file)) indexes.set(file, index(file.statements));
      return indexes.get(file)?.get(keyOf(node)) ?? [];
    });
  };

  return [...new Set(tagged)].flatMap((node): Dropped[] => {
    if (ts.isExportDeclaration(node) || ts.isExportSpecifier(node)) return droppedExports(node, sources, built);
    if (!sortOf(node) || ancestry(node).some(isBody) || isImplementation(node) || has(node, 'private')) return [];
    const path = declaredPath(node);
    const found = published.get(keyOf(node)) ?? [];
    return namesOf(tagsOf(node)).flatMap((tag) => {
      const lacking = (nodes: readonly ts.Node[]): ts.Node[] =>
        nodes.filter((each) => !namesOf(tagsOf(each)).includes(tag) && !(tag === 'readonly' && isReadonly(each)));
      // Each half of a dual package is a build of its own.
      const files = lacking(found).map((each) => each.getSourceFile());
      const most = Math.max(0, ...files.map((file) => files.filter((other) => other === file).length));
      const isLost =
        most > 0 ? most > lacking(written(node)).length : found.length === 0 && isStripped(node, published);
      return isLost ? { node, path, tag } : [];
    });
  });
}

/** Tells whether built statements declare what a node of the sources does. */
export function declaredIn(built: readonly ts.Node[]): (node: ts.Node) => boolean {
  const published = index(built);
  return (node) => published.has(keyOf(node));
}

function isReadonly(node: ts.Node): boolean {
  const isLone = (): boolean => !namesakesOf(node).some(ts.isSetAccessorDeclaration);
  if (ts.isGetAccessorDeclaration(node)) return ts.isObjectLiteralExpression(node.parent) || isLone();
  return has(node, 'readonly') || !['member', 'static'].includes(sortOf(node) ?? '');
}

function index(statements: readonly ts.Node[]): Map<string, ts.Node[]> {
  const nodes = new Map<string, ts.Node[]>();
  for (const node of statements.flatMap((statement) => [
    statement,
    ...descendants(statement, (inner) => !isBody(inner)),
  ])) {
    if (!sortOf(node) || isImplementation(node)) continue;
    const key = keyOf(node);
    nodes.set(key, [...(nodes.get(key) ?? []), node]);
  }
  return nodes;
}

function keyOf(node: ts.Node): string {
  return `${sortOf(node)} ${declaredPath(node).replace(RENAMED, '$1')}`;
}

/** `stripInternal` takes a hidden constructor away, which leaves the class a public one. */
function isStripped(node: ts.Node, published: ReadonlyMap<string, ts.Node[]>): boolean {
  const isOfClass = ts.isConstructorDeclaration(node) && ts.isClassDeclaration(node.parent);
  return isOfClass && isTaggedHidden(node) && published.has(keyOf(node.parent));
}

/** A bundler writes one list of exports, without their comments, to a file that is named as the source is. */
function droppedExports(node: ts.Node, sources: Sources, built: readonly ts.Node[]): Dropped[] {
  if (!isTaggedHidden(node)) return [];
  const offered = built
    .filter(
      (unit) =>
        ts.isExportSpecifier(unit) && fileStemOf(unit) === fileStemOf(node) && !ancestry(unit).some(isTaggedHidden),
    )
    .filter((unit) => specifierOf(unit) === undefined || specifierOf(unit) === specifierOf(node))
    .map(nameOf);
  const [tag = 'internal'] = namesOf(tagsOf(node));
  return exportedBy(node, sources).flatMap((path) => (offered.includes(path) ? { node, path, tag } : []));
}

function fileStemOf(each: ts.Node): string | undefined {
  return posix.basename(each.getSourceFile().fileName).split('.')[0];
}

function specifierOf(each: ts.Node): string | undefined {
  return ancestry(each).find(ts.isExportDeclaration)?.moduleSpecifier?.getText();
}

function exportedBy(node: ts.Node, sources: Sources): string[] {
  if (!ts.isExportDeclaration(node)) return [nameOf(node) ?? []].flat();
  if (node.exportClause) return descendants(node).flatMap((inner) => nameOf(inner) ?? []);
  const specifier = node.moduleSpecifier?.getText().slice(1, -1) ?? '';
  const stem = posix.join(node.getSourceFile().fileName, '..', specifier).replace(/\.[cm]?[jt]sx?$/, '');
  const path = [...sources.texts.keys()].find((each) => [stem, `${stem}/index`].includes(each.replace(/\.\w+$/, '')));
  return (path === undefined ? [] : sources.parse(path).statements).flatMap((statement) => {
    if (ts.isExportDeclaration(statement)) return statement.exportClause ? exportedBy(statement, sources) : [];
    return has(statement, 'export') ? rootsOf(statement).flatMap((root) => nameOf(root) ?? []) : [];
  });
}
