import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { SyntaxKind, type SourceFile } from 'typescript/ast';
import type { API, Program } from 'typescript/sync';
import { exportsMap, resolveExport } from '../../entries/exports-map.js';
import { isDeclarationFile, relativePath, toPosix } from '../../files/paths.js';
import { readText } from '../../files/text.js';
import { unsealDeclarations } from '../../unseal/unseal.js';
import type { Syntax } from '../../syntax/nodes.js';
import type { Codebase } from './codebase.js';
import type { ProjectConfig } from './configs.js';
import { Draft } from './draft.js';
import type { Home } from './packages.js';
import { BUILD_FOLDER, CODE_EXTENSION, isDefaultLibrary, isTestableTypes, splitSpecifier } from './patterns.js';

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

/** A project's program. It can be edited and opened again, and then reads only what is new. */
export class ProjectProgram {
  readonly project: ProjectConfig;
  readonly #api: API;
  readonly #codebase: Codebase;
  readonly #draft: Draft;
  readonly #named: Set<string>;
  readonly #libraries = new Map<string, string>();
  readonly #edited = new Map<string, string>();
  /** Where each specifier that needed help leads, by folder. */
  readonly #resolved = new Map<string, string | undefined>();
  readonly #isOwn = new Map<string, boolean | undefined>();
  #open: OpenProgram | undefined;

  constructor(api: API, project: ProjectConfig, codebase: Codebase) {
    this.project = project;
    this.#api = api;
    this.#codebase = codebase;
    this.#draft = new Draft(api, project);
    this.#named = new Set(project.files);
    const homes = new Set(project.files.map((file) => codebase.packages.of(file)));
    for (const home of homes) for (const file of codebase.entryFilesOf(home)) this.#draft.addRoot(file);
  }

  hasSource(file: string): boolean {
    return this.#named.has(file) || this.#open?.sources.has(file) === true;
  }

  /** Gives a source another text. Nothing is written. */
  edit(file: string, text: string): void {
    if ((this.#edited.get(file) ?? this.#open?.sources.get(file)?.ast.text) === text) return;
    if (this.#libraries.has(file)) return;
    this.#edited.set(file, text);
    this.#draft.replace(file, text);
  }

  /** Takes in a file that the project does not name. */
  adopt(file: string): void {
    this.#draft.addRoot(file);
  }

  /** Each round can find files whose own imports need help, so the program is changed until nothing is new. */
  open(): OpenProgram {
    const draft = this.#draft;
    if (this.#open && !draft.changed) return this.#open;
    const { packages } = this.#codebase;
    // The imports of a file that is as it was lead where they did, unless they led nowhere.
    const settled = [...(this.#open?.sources ?? [])].filter(([, { imports }]) => !imports.some(({ lost }) => lost));
    for (;;) {
      const program = draft.open();
      const names = new Set<string>(program.getSourceFileNames().filter((name) => this.#ownership(name) !== undefined));
      const own = [...names].filter((name) => this.#ownership(name));
      const others = [...names].filter((name) => !this.#ownership(name) && !isTestableTypes(name));
      const libraries = new Map(others.map((name) => [name, this.#libraryText(name)]));
      if (draft.changed) continue;
      const sources = readSources(this.#api, program, own, names, new Map(settled));
      for (const [file, { imports }] of sources) {
        for (const found of imports) {
          if (found.lost) this.#help(found, file);
          const home = packages.of(found.target ?? file);
          if (home === packages.of(file) || !bypassesEntries(found.specifier, home)) continue;
          // To know what the entry points export, they must be in the program.
          for (const entry of this.#codebase.entryFilesOf(home, found.target)) {
            if (!names.has(entry)) draft.addRoot(entry);
          }
        }
      }
      if (!draft.changed) return (this.#open = { program, sources, libraries });
    }
  }

  /** True for a source, false for a library, and `undefined` for a file that can hold no contract. */
  #ownership(file: string): boolean | undefined {
    if (!this.#isOwn.has(file)) {
      const isCode = !isDefaultLibrary(file) && CODE_EXTENSION.test(file);
      this.#isOwn.set(
        file,
        isCode ? isSource(file, this.#codebase.packages.of(file), this.#named.has(file)) : undefined,
      );
    }
    return this.#isOwn.get(file);
  }

  #libraryText(file: string): string {
    if (!this.#libraries.has(file)) {
      const text = readText(file) ?? '';
      const unsealed = unsealDeclarations(text, file)?.text;
      if (unsealed !== undefined) this.#draft.replace(file, unsealed);
      this.#libraries.set(file, unsealed ?? text);
    }
    return this.#libraries.get(file) ?? '';
  }

  #help(found: Import, importer: string): void {
    const key = `${dirname(importer)}\0${found.specifier}`;
    const isNew = !this.#resolved.has(key);
    if (isNew) this.#resolved.set(key, this.#codebase.resolve(found.specifier, importer, this.project));
    const file = this.#resolved.get(key);
    if (file === undefined || !this.#codebase.isWorthReading(file)) return;
    found.lost = false;
    if (isNew) this.#draft.redirect(found.specifier, toPosix(dirname(importer)), file);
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

function readSources(
  api: API,
  program: Program,
  files: readonly string[],
  names: ReadonlySet<string>,
  settled: ReadonlyMap<string, Source>,
): Map<string, Source> {
  const { checker } = program.getProject();
  const byKey = new Map([...names].map((name) => [api.getCanonicalFileName(name), name]));
  // One at a time, a tree comes as bytes. In a batch it would be encoded as text, at twice the cost.
  const trees = files.flatMap((file) => program.getSourceFile(file) ?? []);
  const isSettled = (ast: SourceFile): boolean => settled.get(ast.fileName)?.ast === ast;
  const specifiers = trees
    .flatMap((ast): readonly Syntax[] => (isSettled(ast) ? [] : ast.imports))
    .filter(({ pos }) => pos >= 0);
  const modules = specifiers.length > 0 ? checker.getSymbolAtLocation(specifiers) : [];
  const sources = new Map(
    trees.map((ast): [string, Source] => [
      ast.fileName,
      (isSettled(ast) && settled.get(ast.fileName)) || { ast, imports: [] },
    ]),
  );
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
