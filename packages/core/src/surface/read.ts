import { realpathSync } from 'node:fs';
import * as ts from 'typescript/ast';
import { ModuleKind, type Checker, type Symbol } from 'typescript/sync';
import { batch } from '../compiler/batch.js';
import { consumerOptions } from '../compiler/consumer.js';
import { withCompiler } from '../compiler/session.js';
import { createUnsealedProgram, type UnsealedProgram } from '../compiler/unsealed.js';
import { listEntryPoints } from '../entries/entry-points.js';
import { compareText, isDeclarationFile, listFiles, toPosix } from '../files/paths.js';
import type { Problem } from '../findings/rule.js';
import { readConfig } from '../manifest/config.js';
import { readManifest } from '../manifest/manifest.js';
import { starExportsIn } from './aliases.js';
import type { Binding, Entry, Surface } from './model.js';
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

/** Reads what a package's declarations offer, through every entry point. None of its code is loaded. */
export function readSurface(options: SurfaceOptions): Surface {
  const manifest = readManifest(options.dir);
  const dir = toPosix(realpathSync.native(options.dir));
  const { name = 'package', version = '0.0.0' } = manifest;
  const policy = readConfig(manifest, { lenient: true }).public;
  const originOf = originsFor(dir, policy);
  const points = listEntryPoints(manifest, listFiles(dir));

  return withCompiler((api) => {
    const resolved = resolveTypes(api, dir, name, points);
    const typed = points
      .map((point, index) => ({ point, path: resolved[index] }))
      // A condition such as "source" leads to the sources, and is for the author's own tools.
      .filter(({ point, path }) => point.condition === undefined || path === undefined || isDeclarationFile(path));
    const roots = [...new Set(typed.flatMap(({ path }) => path ?? []))];
    const empty = { name, version, policy, symbols: {}, globals: [], files: [], gaps: [] };
    if (roots.length === 0) return { ...empty, entries: typed.map(({ point }) => ({ ...point, exports: [] })) };

    const open = (condition?: string): UnsealedProgram =>
      createUnsealedProgram(api, roots, consumerOptions(options.consumerDir ?? dir, condition));
    const onNode = open();
    const formats = batch(api, roots, (path) => onNode.program.getSourceFileMetadata.gen(path));
    const esm = new Set(roots.filter((_, index) => formats[index]?.impliedNodeFormat === ModuleKind.ESNext));
    const forNode = new Set(typed.filter(({ point }) => point.condition === undefined).map(({ path }) => path));
    // One program reads every entry point. Where a bundler's files need its resolution, Node's are read with it too.
    const needsBundler = [...esm].some(
      (path) => !forNode.has(path) && omitsExtensions(onNode.program.getSourceFile(path)),
    );
    const { program, positionOf } = needsBundler ? open('node') : onNode;
    const { checker } = program.getProject();
    const locate: Sources['locate'] = (node) => ({
      file: originOf(node.getSourceFile().fileName).file,
      ...positionOf(node),
    });
    const table = new SymbolTable({ api, checker, originOf, locate, dependencies: options.dependencies ?? false });
    const ownPaths = program
      .getSourceFileNames()
      .filter((path) => originOf(path).kind === 'own' && !path.endsWith('.json'));
    const files = batch(api, ownPaths, (path) => program.getSourceFile.gen(path)).filter((file) => file !== undefined);

    const modules = new Map(checker.getSymbolOfSourceFile(roots).map((module, index) => [roots[index], module]));
    table.aliases.exportsOf([...modules.values()].filter((module) => module !== undefined));
    const read = new Map<Symbol, Pick<Entry, 'exports' | 'assigned'>>();
    const entries = typed.map(({ point, path }): Entry => {
      if (path === undefined) return { ...point, exports: [] };
      const module = modules.get(path) ?? ambientModule(checker, point.specifier);
      if (module && !read.has(module)) read.set(module, readModule(module, table));
      const format = esm.has(path) ? 'esm' : 'commonjs';
      return { ...point, types: originOf(path).file, format, exports: [], ...(module && read.get(module)) };
    });
    const globals = readGlobals(files, checker, table);
    table.finish();
    return {
      ...empty,
      entries,
      symbols: table.symbols,
      globals,
      files: ownPaths.map((path) => originOf(path).file).sort(compareText),
      gaps: [...table.gaps, ...unresolvedStars(files, checker, locate)],
    };
  });
}

function omitsExtensions(file: ts.SourceFile | undefined): boolean {
  return (file?.imports ?? []).some(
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
  const exports = found.filter(({ name }) => name !== 'export=').sort((a, b) => compareText(a.name, b.name));
  const [assigned] = table.aliases.resolve([[...module.getExports().values()].find(({ name }) => name === 'export=')]);
  return { exports: exports.map((item) => table.bind(item)), ...(assigned && { assigned: table.add(assigned).id }) };
}

function readGlobals(files: readonly ts.SourceFile[], checker: Checker, table: SymbolTable): Binding[] {
  const statements = files.flatMap((file) =>
    [...file.statements].flatMap((node) => {
      if (!ts.isModuleDeclaration(node) || node.name.getText() !== 'global')
        return file.externalModuleIndicator ? [] : [node];
      return node.body && ts.isModuleBlock(node.body) ? [...node.body.statements] : [];
    }),
  );
  const names = statements
    .flatMap((node): readonly ts.Node[] =>
      ts.isVariableStatement(node) ? [...node.declarationList.declarations] : [node],
    )
    .flatMap((node) => (node as Partial<ts.ClassDeclaration>).name ?? [])
    .filter(ts.isIdentifier);
  const symbols = names.length === 0 ? [] : table.aliases.resolve(checker.getSymbolAtLocation(names));
  return [...new Set(symbols)].flatMap((symbol) =>
    symbol ? [{ name: symbol.name, symbol: table.add(symbol).id }] : [],
  );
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
