import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import * as ts from 'typescript/ast';
import { ModuleKind, type Checker, type Symbol } from 'typescript/sync';
import { batch } from '../compiler/batch.js';
import { consumerOptions, type Options } from '../compiler/consumer.js';
import { withCompiler } from '../compiler/session.js';
import { createUnsealedProgram, type UnsealedProgram } from '../compiler/unsealed.js';
import { importName, listEntryPoints, type EntryPoint } from '../entries/entry-points.js';
import { compareText, isDeclarationFile, listFiles, toPosix } from '../files/paths.js';
import { readText } from '../files/text.js';
import type { Problem } from '../findings/rule.js';
import { readConfig } from '../manifest/config.js';
import { readManifest } from '../manifest/manifest.js';
import { starExportsIn } from './aliases.js';
import { bindDeclared, globalsIn, modulesIn, statementsOf } from './ambient.js';
import { evaluatorFor } from './evaluate.js';
import { loadersAmong } from './loaders.js';
import type { Ambient, Entry, OpenSurface, Surface } from './model.js';
import { originsFor } from './origins.js';
import { resolveTypes } from './resolve-entries.js';
import { SymbolTable, type Sources } from './symbol-table.js';

/** Which package to read. */
export interface SurfaceOptions {
  /** The package's folder, installed or not. */
  dir: string;
  /** A project that has it installed, where Node's types are looked for. Default: `dir`. */
  consumerDir?: string;
  /** Follow the types of dependencies to any depth. Otherwise only those that are exported or inherited are read. */
  dependencies?: boolean;
}

/** How many modules that no entry point loads are read for a comparison. */
const MAX_DEEP_MODULES = 30;

let opened = 0;

/** Reads what a package's declarations offer, through every entry point. None of its code is loaded. */
export function readSurface(options: SurfaceOptions): Surface {
  return read(options, false).surface;
}

/** Reads a package for comparison with another. Its types can be evaluated for as long as its files exist. */
export function openSurface(options: Omit<SurfaceOptions, 'dependencies'>): OpenSurface {
  return read({ ...options, dependencies: true }, true);
}

function read(options: SurfaceOptions, comparing: boolean): OpenSurface {
  const manifest = readManifest(options.dir);
  const dir = toPosix(realpathSync.native(options.dir));
  const { consumerDir = dir, dependencies = false } = options;
  const { name = 'package', version = '0.0.0' } = manifest;
  const policy = readConfig(manifest, { lenient: true }).public;
  const originOf = originsFor(dir, policy);
  const listed = listFiles(dir);
  const points = listEntryPoints(manifest, listed);

  return withCompiler((api) => {
    const resolved = resolveTypes(api, dir, name, points);
    const typed = points
      .map((point, index) => ({ point, path: resolved[index] }))
      // A condition such as "source" leads to the sources, and is for the author's own tools.
      .filter(({ point, path }) => point.condition === undefined || path === undefined || isDeclarationFile(path));
    const roots = [...new Set(typed.flatMap(({ path }) => path ?? []))];
    const empty = { name, version, policy, symbols: {}, globals: [], files: [], gaps: [] };
    if (roots.length === 0) {
      const surface = { ...empty, entries: typed.map(({ point }) => ({ ...point, exports: [] })) };
      return {
        surface,
        ambient: [],
        deep: [],
        needsBundler: false,
        loadersOf: () => [],
        spell: () => 'unknown',
        evaluate: () => [],
      };
    }

    const open = (settings: Options, more: string[] = []): UnsealedProgram =>
      createUnsealedProgram(api, [...roots, ...more], settings);
    const ownPathsIn = ({ program }: UnsealedProgram): string[] =>
      program.getSourceFileNames().filter((path) => originOf(path).kind === 'own' && !path.endsWith('.json'));
    const filesIn = ({ program }: UnsealedProgram, paths: string[]): ts.SourceFile[] =>
      batch(api, paths, (path) => program.getSourceFile.gen(path)).filter((file) => file !== undefined);
    const onNode = open(consumerOptions(consumerDir));
    const formats = (paths: string[]): Set<string> => {
      const found = batch(api, paths, (path) => onNode.program.getSourceFileMetadata.gen(path));
      return new Set(paths.filter((_, index) => found[index]?.impliedNodeFormat === ModuleKind.ESNext));
    };
    const esm = formats(roots);
    const forNode = new Set(typed.filter(({ point }) => point.condition === undefined).map(({ path }) => path));
    const omitting = (paths: string[]): string[] =>
      filesIn(onNode, paths).flatMap((file) => (omitsExtensions(file) ? [file.fileName] : []));
    // One program reads every entry point. Where a bundler's files need its resolution, Node's are read with it too.
    const needsBundler =
      formats(omitting(comparing ? ownPathsIn(onNode) : [...esm].filter((path) => !forNode.has(path)))).size > 0;
    const settings = consumerOptions(consumerDir, needsBundler ? 'node' : undefined);
    const loaded = needsBundler ? open(settings) : onNode;
    const ownPaths = ownPathsIn(loaded);
    const deep = comparing && manifest.exports == null ? deepModules(dir, listed, new Set(ownPaths)) : [];
    const whole = deep.length > 0 ? open(settings, deep) : loaded;
    const { program, positionOf, overlay } = whole;
    const { checker } = program.getProject();
    const locate: Sources['locate'] = (node) => ({
      file: originOf(node.getSourceFile().fileName).file,
      ...positionOf(node),
    });
    const prefix = comparing ? `${++opened}:` : '';
    const table = new SymbolTable({ api, checker, originOf, locate, dependencies, prefix });
    const files = filesIn(whole, ownPaths);

    const paths = [...roots, ...deep];
    const modules = new Map(checker.getSymbolOfSourceFile(paths).map((module, index) => [paths[index], module]));
    table.aliases.exportsOf([...modules.values()].filter((module) => module !== undefined));
    const contents = new Map<Symbol, Pick<Entry, 'exports' | 'assigned'>>();
    const entryAt = (point: EntryPoint, path: string | undefined): Entry => {
      if (path === undefined) return { ...point, exports: [] };
      const module = modules.get(path) ?? ambientModule(checker, point.specifier);
      if (module && !contents.has(module)) contents.set(module, readModule(module, table));
      const format = esm.has(path) ? 'esm' : 'commonjs';
      const isAmbient = module && !modules.get(path) && { ambient: true as const };
      return {
        ...point,
        types: originOf(path).file,
        format,
        ...isAmbient,
        exports: [],
        ...(module && contents.get(module)),
      };
    };
    const entries = typed.map(({ point, path }) => entryAt(point, path));
    const globals = bindDeclared(files.flatMap(globalsIn), checker, table);

    const ambient = (comparing ? files : []).flatMap((file) => {
      const blocks = modulesIn(file).flatMap((block): Omit<Ambient, 'file'>[] => {
        const module = block.name.text;
        // A block in a module adds to another package's, whose other exports are none of this one's.
        if (file.externalModuleIndicator)
          return [{ module, exports: bindDeclared(statementsOf(block), checker, table) }];
        const symbol = checker.getSymbolAtLocation(block.name);
        return symbol && !contents.has(symbol) ? [{ module, ...readModule(symbol, table) }] : [];
      });
      const exports = bindDeclared(globalsIn(file), checker, table);
      return [...(exports.length > 0 ? [{ exports }] : []), ...blocks].map((one) => ({
        ...one,
        file: originOf(file.fileName).file,
      }));
    });
    const loaders = loadersAmong(roots, ownPaths, settings);
    const deepEntries = deep.map((path) => {
      const entry = `./${originOf(path).file.replace(/\.d\.ts$/, '.js')}`;
      return entryAt({ entry, specifier: importName(name) + entry.slice(1), mode: 'import' }, path);
    });
    table.finish();
    return {
      surface: {
        ...empty,
        entries,
        symbols: table.symbols,
        globals,
        files: ownPaths.map((path) => originOf(path).file).toSorted(compareText),
        gaps: [...table.gaps, ...unresolvedStars(files, checker, locate)],
      },
      ambient,
      deep: deepEntries,
      needsBundler,
      loadersOf: (file) => loaders(`${dir}/${file}`).map((root) => originOf(root).file),
      ...evaluatorFor({ consumerDir, roots: paths, options: settings, overlay, register: table.register, originOf }),
    };
  });
}

/** The modules that stand beside those that were loaded, have code and types, and would add no globals. */
function deepModules(dir: string, listed: readonly string[], loaded: ReadonlySet<string>): string[] {
  const paths = new Set(listed.map((file) => `${dir}/${file}`));
  const folders = new Set([...loaded].map((path) => dirname(path)));
  return [...paths]
    .filter((path) => path.endsWith('.d.ts') && !loaded.has(path) && folders.has(dirname(path)))
    .filter((path) => paths.has(path.replace(/\.d\.ts$/, '.js')))
    .slice(0, MAX_DEEP_MODULES)
    .filter((path) => {
      const text = readText(path) ?? '';
      return /^export\b/m.test(text) && !/\bdeclare\s+(?:global|module)\b/.test(text);
    });
}

function omitsExtensions(file: ts.SourceFile): boolean {
  return file.imports.some(
    (specifier) =>
      ts.isStringLiteral(specifier) &&
      specifier.text.startsWith('.') &&
      !/\.(?:[cm]?[jt]sx?|json)$/.test(specifier.text),
  );
}

/** Older declarations are a script that holds `declare module 'name'`. */
function ambientModule(checker: Checker, specifier: string): Symbol | undefined {
  return checker.getAmbientModules().find(({ name }) => name.slice(1, -1) === specifier);
}

function readModule(module: Symbol, table: SymbolTable): Pick<Entry, 'exports' | 'assigned'> {
  const [found = []] = table.aliases.exportsOf([module]);
  const exports = found.filter(({ name }) => name !== 'export=').toSorted((a, b) => compareText(a.name, b.name));
  const [assigned] = table.aliases.resolve([[...module.getExports().values()].find(({ name }) => name === 'export=')]);
  return { exports: exports.map((item) => table.bind(item)), ...(assigned && { assigned: table.add(assigned).id }) };
}

/** An `export *` that leads nowhere leaves no name behind to be missed. */
function unresolvedStars(files: readonly ts.SourceFile[], checker: Checker, locate: Sources['locate']): Problem[] {
  const specifiers = files.flatMap(starExportsIn).flatMap(({ moduleSpecifier }) => moduleSpecifier ?? []);
  const modules = specifiers.length === 0 ? [] : checker.getSymbolAtLocation(specifiers);
  return specifiers
    .filter((_, index) => !modules[index])
    .map((specifier) => ({
      message: `The compiler finds no types for ${specifier.getText()}, so the names re-exported from it are unknown.`,
      location: locate(specifier),
    }));
}
