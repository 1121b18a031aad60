import { SyntaxKind as K } from 'typescript/ast';
import { parseTags } from '../../access/tags.js';
import { relativePath } from '../../files/paths.js';
import type { Grant, Role } from '../model/facts.js';
import type { Codebase } from '../project/codebase.js';
import type { Home } from '../project/packages.js';
import { isTestableTypes, looksLikeTest, TESTABLE_SUFFIX } from '../project/patterns.js';
import type { Import, OpenProgram, Source } from '../project/program.js';
import type { Linted } from './reader.js';
import { closest } from '../../syntax/nodes.js';

const STATEMENT_LISTS = new Set([K.SourceFile, K.Block, K.ModuleBlock, K.CaseClause, K.DefaultClause]);

/** Says of each file to lint what it is to its package, and what its imports grant it. */
export function describeSites(files: readonly Source[], open: OpenProgram, codebase: Codebase): Linted[] {
  const { packages } = codebase;
  const homes = new Set(files.map(({ ast }) => packages.of(ast.fileName)));
  const shipped = new Set([...homes].flatMap((home) => codebase.entryFilesOf(home)));
  for (const file of shipped) {
    for (const { target } of open.sources.get(file)?.imports ?? []) if (target) shipped.add(target);
  }
  return files.map((source) => {
    const file = source.ast.fileName;
    const home = packages.of(file);
    const grants = source.ast.text.includes('@spi')
      ? source.imports.flatMap((found) => {
          const from = found.target === undefined ? home : packages.of(found.target);
          return grantsOf(found, from === home ? undefined : from);
        })
      : [];
    const author = packages.authorOf(file);
    const isTest = !shipped.has(file) && looksLikeTest(relativePath(home.dir, file));
    const role: Role = author !== home ? 'black-box' : isTest ? 'white-box' : 'production';
    return { ...source, site: { file, package: author, role, grants, testable: source.imports.some(isTestable) } };
  });
}

/** A module that is really named `x.testable.ts` is an ordinary one. */
export function isTestable({ specifier, target }: Import): boolean {
  if (specifier === '@glassbox/testable') return true;
  if (!TESTABLE_SUFFIX.test(specifier)) return false;
  return target === undefined || isTestableTypes(target) || !TESTABLE_SUFFIX.test(target.replace('.d.', '.'));
}

/** The comment may stand before the statement, or anywhere in it up to the specifier. */
function grantsOf({ node }: Import, from: Home | undefined): Grant[] {
  const statement = closest(node, ({ parent }) => STATEMENT_LISTS.has(parent.kind)) ?? node;
  const { text } = node.getSourceFile();
  const start = statement.kind === K.JSImportDeclaration ? text.lastIndexOf('/**', statement.pos) : statement.pos;
  return [...text.slice(start).matchAll(/\/\/.*|\/\*[^]*?\*\//g)]
    .filter(({ 0: comment, index }) => start + index < node.end && comment.startsWith('/**'))
    .map(([comment]) => parseTags(comment))
    .filter(({ levels }) => levels.includes('spi'))
    .map(({ spi = [] }) => ({ groups: spi, from }));
}
