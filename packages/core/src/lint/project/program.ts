import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { SyntaxKind, type SourceFile } from 'typescript/ast';
import { createFileSystemLayer } from 'typescript/fs';
import type { API, Program } from 'typescript/sync';
import { batch } from '../../compiler/batch.js';
import { exportsMap, resolveExport } from '../../entries/exports-map.js';
import { isDeclarationFile, relativePath, toPosix } from '../../files/paths.js';
import { readText } from '../../files/text.js';
import { unsealDeclarations } from '../../seal/unseal.js';
import { isDefaultLibrary } from '../read/declarations.js';
import type { Syntax } from '../read/syntax.js';
import type { Codebase } from './codebase.js';
import type { ProjectConfig } from './configs.js';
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

/** Each round can find files whose own imports need help, so the program is opened until nothing is new. */
export function openProgram(api: API, project: ProjectConfig, codebase: Codebase): OpenProgram {
  const { packages } = codebase;
  const homes = new Set(project.files.map((file) => packages.of(file)));
  const roots = new Set([...project.files, ...[...homes].flatMap((home) => codebase.entryFilesOf(home))]);
  const redirects = new Map<string, Redirect>();
  const tried = new Map<string, string | undefined>();
  const texts = new Map<string, string>();
  const overlay = new Map<string, string>();
  for (;;) {
    const before = roots.size + redirects.size + overlay.size;
    const program = createProgram(api, [...roots], project, [...redirects.values()], overlay);
    const names: string[] = program
      .getSourceFileNames()
      .filter((name) => !isDefaultLibrary(name) && CODE_EXTENSION.test(name));
    const named = new Set(project.files);
    const own = new Set(names.filter((name) => isSource(name, packages.of(name), named.has(name))));
    const libraries = new Map<string, string>();
    for (const name of names) {
      if (own.has(name) || isTestableTypes(name)) continue;
      const text = texts.get(name) ?? readText(name) ?? '';
      const unsealed = texts.has(name) ? undefined : unsealDeclarations(text, name)?.text;
      if (unsealed !== undefined) overlay.set(name, unsealed);
      texts.set(name, unsealed ?? text);
      libraries.set(name, unsealed ?? text);
    }
    if (roots.size + redirects.size + overlay.size > before) continue;
    const sources = readSources(api, program, [...own], names);
    for (const [file, { imports }] of sources) {
      for (const found of imports) {
        const { specifier, target } = found;
        if (found.lost) {
          const containingDirectory = toPosix(dirname(file));
          const key = `${containingDirectory}\0${specifier}`;
          if (!tried.has(key)) tried.set(key, codebase.resolve(specifier, file, project));
          const resolvedFileName = tried.get(key);
          if (resolvedFileName === undefined || !codebase.isWorthReading(resolvedFileName)) continue;
          found.lost = false;
          roots.add(resolvedFileName);
          redirects.set(key, { moduleName: specifier, containingDirectory, result: { resolvedFileName } });
        } else if (target !== undefined && bypassesEntries(specifier, packages.of(target))) {
          if (packages.of(target) === packages.of(file)) continue;
          for (const entry of codebase.entryFilesOf(packages.of(target), target))
            if (!names.includes(entry)) roots.add(entry);
        }
      }
    }
    if (roots.size + redirects.size + overlay.size === before) return { program, sources, libraries };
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

interface Redirect {
  moduleName: string;
  containingDirectory: string;
  result: { resolvedFileName: string };
}

function createProgram(
  api: API,
  rootFiles: string[],
  { options: compilerOptions }: ProjectConfig,
  entries: Redirect[],
  overlay: ReadonlyMap<string, string>,
): Program {
  const moduleResolver =
    entries.length === 0
      ? undefined
      : api.createModuleResolver(compilerOptions, { moduleResolutions: { fallback: 'resolve', entries } });
  return api.createSnapshot({
    createPrograms: [{ rootFiles, compilerOptions, options: { moduleResolver } }],
    fileSystem: createFileSystemLayer([...overlay]),
  }).operation.createdPrograms[0];
}

/** Whether a person wrote the file, in a package of the user's. A loose `include` takes in build output too. */
function isSource(file: string, home: Home, named: boolean): boolean {
  if (isTestableTypes(file) || home.installed) return false;
  const path = relativePath(home.dir, file);
  if (isDeclarationFile(file)) return named && !BUILD_FOLDER.test(path);
  return !BUILD_FOLDER.test(path) || (named && !path.startsWith('dist/'));
}

function readSources(api: API, program: Program, files: string[], names: readonly string[]): Map<string, Source> {
  const { checker } = program.getProject();
  const byKey = new Map(names.map((name) => [api.getCanonicalFileName(name), name]));
  const trees = batch(api, files, (file) => program.getSourceFile.gen(file)).filter((ast) => ast !== undefined);
  const specifiers = trees.flatMap(({ imports }): readonly Syntax[] => imports).filter(({ pos }) => pos >= 0);
  const modules = specifiers.length > 0 ? checker.getSymbolAtLocation(specifiers) : [];
  const sources = new Map(trees.map((ast): [string, Source] => [ast.fileName, { ast, imports: [] }]));
  specifiers.forEach((node, index) => {
    const specifier = node.text ?? '';
    const module = modules[index];
    const handle = module?.declarations.find(({ kind }) => kind === SyntaxKind.SourceFile);
    const forEffect =
      node.parent.kind === SyntaxKind.ImportDeclaration && !('importClause' in node.parent && node.parent.importClause);
    sources.get(node.getSourceFile().fileName)?.imports.push({
      node,
      specifier,
      target: handle && byKey.get(handle.path),
      lost: !module && !forEffect && !isBuiltin(specifier) && !ASSET.test(specifier),
    });
  });
  return sources;
}
