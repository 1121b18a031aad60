import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { SyntaxKind, type SourceFile } from 'typescript/ast';
import type { API, Program } from 'typescript/sync';
import { exportsMap, resolveExport } from '../../entries/exports-map.js';
import { isDeclarationFile, relativePath, toPosix } from '../../files/paths.js';
import { readText } from '../../files/text.js';
import { unsealDeclarations } from '../../seal/unseal.js';
import { isDefaultLibrary } from '../read/declarations.js';
import type { Syntax } from '../read/syntax.js';
import type { Codebase } from './codebase.js';
import type { ProjectConfig } from './configs.js';
import { Draft } from './draft.js';
import type { Home } from './packages.js';
import { BUILD_FOLDER, CODE_EXTENSION, isTestableTypes, splitSpecifier } from './patterns.js';

/** A module specifier in one of the user's files. */
export interface Import {
  node: Syntax;
  specifier: string;
  /** The file that it leads to. */
  target: string | undefined;
  /** Whether it leads nowhere, where it might have led to a contract. */
  lost: boolean;
}

/** One of the user's files, in any package. */
export interface Source {
  ast: SourceFile;
  imports: Import[];
}

/** A project as the compiler sees it once unbuilt packages resolve and sealed declarations are read back. */
export interface OpenProgram {
  program: Program;
  sources: Map<string, Source>;
  /** The text of every other file but the compiler's own. */
  libraries: Map<string, string>;
}

/** A stylesheet, an image or data declares nothing. */
const ASSET = /\.(?:css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|json|txt|md|html|wasm|node)$|\?/;

/** Each round can find files whose own imports need help, so the program is changed until nothing is new. */
export function openProgram(api: API, project: ProjectConfig, codebase: Codebase): OpenProgram {
  const { packages } = codebase;
  const named = new Set(project.files);
  const homes = new Set(project.files.map((file) => packages.of(file)));
  const draft = new Draft(api, project);
  for (const home of homes) for (const file of codebase.entryFilesOf(home)) draft.addRoot(file);
  const texts = new Map<string, string>();
  const resolved = new Map<string, string | undefined>();
  const textOf = (file: string): string => {
    if (!texts.has(file)) {
      const text = readText(file) ?? '';
      const unsealed = unsealDeclarations(text, file)?.text;
      if (unsealed !== undefined) draft.replace(file, unsealed);
      texts.set(file, unsealed ?? text);
    }
    return texts.get(file) ?? '';
  };
  const help = (found: Import, importer: string): void => {
    const key = `${dirname(importer)}\0${found.specifier}`;
    const isNew = !resolved.has(key);
    if (isNew) resolved.set(key, codebase.resolve(found.specifier, importer, project));
    const file = resolved.get(key);
    if (file === undefined || !codebase.isWorthReading(file)) return;
    found.lost = false;
    if (isNew) draft.redirect(found.specifier, toPosix(dirname(importer)), file);
  };
  for (;;) {
    const program = draft.open();
    const names = new Set<string>(
      program.getSourceFileNames().filter((name) => !isDefaultLibrary(name) && CODE_EXTENSION.test(name)),
    );
    const own = new Set([...names].filter((name) => isSource(name, packages.of(name), named.has(name))));
    const others = [...names].filter((name) => !own.has(name) && !isTestableTypes(name));
    const libraries = new Map(others.map((name) => [name, textOf(name)]));
    if (draft.changed) continue;
    const sources = readSources(api, program, own, names);
    for (const [file, { imports }] of sources) {
      for (const found of imports) {
        if (found.lost) help(found, file);
        const home = packages.of(found.target ?? file);
        if (home === packages.of(file) || !bypassesEntries(found.specifier, home)) continue;
        // To know what the entry points export, they must be in the program.
        for (const entry of codebase.entryFilesOf(home, found.target)) if (!names.has(entry)) draft.addRoot(entry);
      }
    }
    if (!draft.changed) return { program, sources, libraries };
  }
}

/**
 * Whether an import may reach what a package does not offer. Without `exports`, deep imports are ordinary, so there only
 * a package that has opted in is held to its entry points. So is an installed one, which the user cannot put right.
 */
export function bypassesEntries(specifier: string, { manifest, name, installed }: Home): boolean {
  if (manifest.glassbox === undefined && (installed || manifest.exports == null)) return false;
  const { name: named, subpath = '.' } = splitSpecifier(specifier) ?? {};
  if (named !== name) return true;
  const offered = (mode: string): boolean =>
    resolveExport(exportsMap(manifest.exports ?? null), subpath, [mode, 'node', 'types']) !== undefined;
  return subpath !== '.' && !offered('import') && !offered('require');
}

/** Whether a person wrote the file, in a package of the user's. A loose `include` takes in build output too. */
function isSource(file: string, home: Home, named: boolean): boolean {
  if (isTestableTypes(file) || home.installed) return false;
  const path = relativePath(home.dir, file);
  if (isDeclarationFile(file)) return named && !BUILD_FOLDER.test(path);
  return !BUILD_FOLDER.test(path) || (named && !path.startsWith('dist/'));
}

function readSources(api: API, program: Program, files: Set<string>, names: Set<string>): Map<string, Source> {
  const { checker } = program.getProject();
  const byKey = new Map([...names].map((name) => [api.getCanonicalFileName(name), name]));
  // One at a time, a tree comes as bytes. In a batch it would be encoded as text, at twice the cost.
  const trees = [...files].flatMap((file) => program.getSourceFile(file) ?? []);
  const specifiers = trees.flatMap(({ imports }): readonly Syntax[] => imports).filter(({ pos }) => pos >= 0);
  const modules = specifiers.length > 0 ? checker.getSymbolAtLocation(specifiers) : [];
  const sources = new Map(trees.map((ast): [string, Source] => [ast.fileName, { ast, imports: [] }]));
  specifiers.forEach((node, index) => {
    const specifier = node.text ?? '';
    const module = modules[index];
    const handle = module?.declarations.find(({ kind }) => kind === SyntaxKind.SourceFile);
    const forEffect = node.parent.kind === SyntaxKind.ImportDeclaration && !node.parent.importClause;
    sources.get(node.getSourceFile().fileName)?.imports.push({
      node,
      specifier,
      target: handle && byKey.get(handle.path),
      lost: !module && !forEffect && !isBuiltin(specifier) && !ASSET.test(specifier),
    });
  });
  return sources;
}
