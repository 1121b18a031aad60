// Copies of installed packages whose declarations say the same in another way.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readManifest } from '@glassbox/core';
import { isDeclarationFile, listFiles } from '@glassbox/core/plumbing';
import ts from 'typescript';
import { readSide } from '../../../packages/blackbox/dist/drift/side.js';

const NODE_TYPES = fileURLToPath(new URL('../fixtures/node_modules/@types/node', import.meta.url));

/** Installs a package's declarations in a consumer, beside links to the dependencies that it was installed with. */
export function installCopy(source, consumerDir) {
  const { name } = readManifest(source);
  const modules = join(consumerDir, 'node_modules');
  const dir = join(modules, name);
  for (const file of listFiles(source).filter((path) => isDeclarationFile(path) || path.endsWith('package.json')))
    cpSync(join(source, file), join(dir, file));
  const installed = source.slice(0, -name.length);
  const neighbours = readdirSync(installed).flatMap((entry) =>
    entry.startsWith('@') ? readdirSync(join(installed, entry)).map((inner) => `${entry}/${inner}`) : [entry],
  );
  for (const [link, target] of [
    ...neighbours.map((other) => [other, join(installed, other)]),
    ['@types/node', NODE_TYPES],
  ]) {
    if (link.startsWith('.') || existsSync(join(modules, link))) continue;
    mkdirSync(dirname(join(modules, link)), { recursive: true });
    symlinkSync(target, join(modules, link), 'junction');
  }
  return { dir, consumerDir };
}

/** An installed copy, as the comparison takes it. */
export function read({ dir, consumerDir }) {
  return readSide({ manifest: readManifest(dir), files: listFiles(dir), dir, consumerDir });
}

function reprint(copy, transform) {
  const printer = ts.createPrinter({ newLine: ts.NewLineKind.CarriageReturnLineFeed });
  for (const file of listFiles(copy.dir).filter(isDeclarationFile)) {
    const path = join(copy.dir, file);
    const parsed = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
    const visitor = (context) => (root) => {
      const visit = (node) => transform(ts.visitEachChild(node, visit, context));
      return visit(root);
    };
    writeFileSync(path, printer.printFile(ts.transform(parsed, [visitor]).transformed[0]));
  }
  return copy;
}

/** Other line ends, quotes, parentheses and array syntax. */
export function reformat(copy) {
  return reprint(copy, (node) => {
    if (ts.isStringLiteral(node)) return ts.factory.createStringLiteral(node.text, true);
    if (
      ts.isArrayTypeNode(node) &&
      node.parent?.kind !== ts.SyntaxKind.TypeOperator &&
      !ts.getOriginalNode(node).parent?.operator
    )
      return ts.factory.createTypeReferenceNode('Array', [node.elementType]);
    return ts.isUnionTypeNode(node) ? ts.factory.createParenthesizedType(node) : node;
  });
}

/** Statements, members and unions in reverse. Overloads keep their order, since that has a meaning. */
export function reorder(copy) {
  const { factory } = ts;
  return reprint(copy, (node) => {
    if (ts.isSourceFile(node)) return factory.updateSourceFile(node, reversed(node.statements));
    if (ts.isUnionTypeNode(node))
      return factory.updateUnionTypeNode(node, factory.createNodeArray(node.types.toReversed()));
    if (ts.isTypeLiteralNode(node))
      return factory.updateTypeLiteralNode(node, factory.createNodeArray(reversed(node.members)));
    const update = ts.isClassDeclaration(node)
      ? 'updateClassDeclaration'
      : ts.isInterfaceDeclaration(node) && 'updateInterfaceDeclaration';
    return update
      ? factory[update](
          node,
          node.modifiers,
          node.name,
          node.typeParameters,
          node.heritageClauses,
          reversed(node.members),
        )
      : node;
  });
}

function reversed(nodes) {
  const groups = new Map();
  for (const node of nodes) {
    const key = node.name?.text ?? node.kind;
    groups.set(key, [...(groups.get(key) ?? []), node]);
  }
  return [...groups.values()].toReversed().flat();
}

/** The declarations of every entry point, rolled up into one file each and chunks for what they share. */
export async function rebundle(copy) {
  const [{ rollup }, { dts }] = await Promise.all([import('rollup'), import('rollup-plugin-dts')]);
  const { surface } = read(copy);
  const entries = [...new Set(surface.entries.flatMap(({ types }) => types ?? []))];
  // The plugin takes whatever is below a node_modules folder for a dependency.
  const work = join(copy.consumerDir, 'work');
  cpSync(copy.dir, work, { recursive: true });
  const input = Object.fromEntries(entries.map((types) => [types, join(work, types)]));
  const bundle = await rollup({
    input,
    plugins: [dts()],
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    onwarn() {},
  });
  for (const file of surface.files) rmSync(join(copy.dir, file));
  await bundle.write({
    dir: copy.dir,
    entryFileNames: '[name]',
    chunkFileNames: `${posix.dirname(entries[0])}/chunk-[hash].d.ts`.replace('./', ''),
  });
  return copy;
}
