import { dirname, join } from 'node:path';
import * as ts from 'typescript/ast';
import type { Checker, Symbol } from 'typescript/sync';
import type { Policy } from '../access/contract.js';
import { relativePath } from '../files/paths.js';
import { readText } from '../files/text.js';
import { readConfig } from '../manifest/config.js';
import { parseManifest } from '../manifest/manifest.js';

/** Whose a file is. */
export interface Origin {
  /** `lib` is the standard library; `node` is Node's types. */
  kind: 'own' | 'dependency' | 'lib' | 'node';
  /** The file as a location spells it. */
  file: string;
  policy: Policy;
  dependency?: string;
}

interface Owner {
  dir: string;
  name: string;
  policy: Policy;
}

/** Tells, for the package in `dir`, whose each file of its program is. */
export function originsFor(dir: string, policy: Policy): (path: string) => Origin {
  const owners = new Map<string, Owner | undefined>();
  const ownerOf = (folder: string): Owner | undefined => {
    if (!owners.has(folder)) {
      owners.set(folder, readOwner(folder) ?? (dirname(folder) === folder ? undefined : ownerOf(dirname(folder))));
    }
    return owners.get(folder);
  };
  const classify = (path: string): Origin => {
    const file = relativePath(dir, path);
    if (!/^\.\.\/|^\w:|(?:^|\/)node_modules\//.test(file)) return { kind: 'own', file, policy };
    if (/\/@typescript\/[^/]+\/lib\/lib\.[^/]*$/.test(path)) return { kind: 'lib', file, policy: 'open' };
    const owner = ownerOf(dirname(path));
    if (!owner) return { kind: 'dependency', file, policy: 'open', dependency: file };
    return {
      kind: owner.name === '@types/node' ? 'node' : 'dependency',
      file: `node_modules/${owner.name}/${relativePath(owner.dir, path)}`,
      policy: owner.policy,
      dependency: owner.name,
    };
  };
  const origins = new Map<string, Origin>();
  return (path) => {
    const origin = origins.get(path) ?? classify(path);
    origins.set(path, origin);
    return origin;
  };
}

function readOwner(dir: string): Owner | undefined {
  const path = join(dir, 'package.json');
  const text = readText(path);
  const manifest = text === undefined ? undefined : parseManifest(text, path);
  // A package.json without a name or a version only sets the module format of a folder.
  if (!manifest?.name || !manifest.version) return undefined;
  return { dir, name: manifest.name, policy: readConfig(manifest, { lenient: true }).public };
}

/** How any file can spell what the standard library or Node declares: `Map`, or `import("node:stream").Readable`. */
export function platformNameOf(
  symbol: Symbol,
  checker: Checker,
  originOf: (path: string) => Origin,
): string | undefined {
  const declared = (kind: Origin['kind']): Symbol['valueDeclaration'] =>
    symbol.declarations.find(({ path }) => originOf(path).kind === kind);
  if (declared('lib')) return checker.getFullyQualifiedName(symbol).replace(/^global\./, '');
  const node = declared('node')?.resolve();
  if (!node) return undefined;
  const { scope, names } = qualify(node);
  const from =
    typeof scope === 'object' ? [`import(${JSON.stringify(`node:${scope.module.replace(/^node:/, '')}`)})`] : [];
  return [...from, ...names].join('.');
}

/** The names that lead to a declaration, from the top of its file, from the globals, or from a `declare module`. */
export function qualify(declaration: ts.Node): { scope: 'file' | 'global' | { module: string }; names: string[] } {
  const names: string[] = [];
  let node = declaration;
  for (; !ts.isSourceFile(node); node = node.parent) {
    if (ts.isModuleDeclaration(node) && node.name.text === 'global') return { scope: 'global', names };
    if (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name)) {
      const statements = node.body && ts.isModuleBlock(node.body) ? [...node.body.statements] : [];
      const assigned = statements.find(ts.isExportAssignment)?.expression.getText();
      return { scope: { module: node.name.text }, names: names.slice(names[0] === assigned ? 1 : 0) };
    }
    const { name } = node as Partial<ts.ClassDeclaration>;
    if (name) names.unshift(name.text);
  }
  return { scope: node.externalModuleIndicator ? 'file' : 'global', names };
}
