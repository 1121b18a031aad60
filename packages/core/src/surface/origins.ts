import { dirname, join } from 'node:path';
import * as ts from 'typescript/ast';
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

/** How any file can spell a declaration of Node's types: `Buffer`, or `import("node:stream").Readable`. */
export function spellNodeType(declaration: ts.Node): string {
  const names: string[] = [];
  for (let node = declaration; !ts.isSourceFile(node); node = node.parent) {
    if (ts.isModuleDeclaration(node) && node.name.text === 'global') break;
    if (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name)) {
      const statements = node.body && ts.isModuleBlock(node.body) ? [...node.body.statements] : [];
      const assigned = statements.find(ts.isExportAssignment)?.expression.getText();
      const specifier = JSON.stringify(`node:${node.name.text.replace(/^node:/, '')}`);
      return [`import(${specifier})`, ...names.slice(names[0] === assigned ? 1 : 0)].join('.');
    }
    const { name } = node as Partial<ts.ClassDeclaration>;
    if (name) names.unshift(name.text);
  }
  return names.join('.');
}
