// The program that API Extractor reads. A report names the types of the standard library, Node and dependencies and
// never looks inside them, so they are not loaded: that saves most of the time, and their versions cannot change it.
import { posix } from 'node:path';
import { ts, type Host, type Node, type Program, type Resolution, type SourceFile } from './classic-compiler.js';
import type { Job } from './job.js';

const SETTINGS = {
  target: 'esnext',
  noLib: true,
  module: 'preserve',
  moduleResolution: 'bundler',
  customConditions: ['node'],
  types: [],
  skipLibCheck: true,
};

const PACKAGE = /(?<=\/node_modules\/)(?:@[^/]+\/)?[^/]+/g;

export interface ReportProgram {
  program: Program;
  /** The package's own files that a file loads, itself first. */
  loadedBy(root: string): SourceFile[];
  /** The imports of a file that lead to the package's own files. */
  importsOf(this: void, file: SourceFile): [specifier: string, path: string][];
}

export function createReportProgram({ files, roots }: Job, scratch: string): ReportProgram {
  const { options } = ts.convertCompilerOptionsFromJson(SETTINGS, scratch);
  const disk = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(scratch, (path) => path, options);
  const texts = new Map(Object.entries(files));
  const parsed = new Map<string, SourceFile | undefined>();
  const imports = new Map<string, Map<string, string>>();
  const starred = new Map<string, Node>();

  // The package's own name, and those of the packages that it bundles, are in the paths of its files.
  const packages = [...new Set(Object.keys(files).flatMap((path) => path.match(PACKAGE) ?? []))];
  const mayBeOwn = (specifier: string): boolean =>
    /^[.#/]/.test(specifier) ||
    packages.some((name) => name.startsWith('@types/') || `${specifier}/`.startsWith(`${name}/`));

  const resolve = (literal: Node, file: SourceFile): Resolution => {
    const [name, from] = [literal.text ?? '', file.fileName];
    // Only `export *` needs the names inside another package.
    const isStarred = (): boolean => file.statements.some((node) => isStarExport(node, name));
    if (Object.hasOwn(files, from) && !mayBeOwn(name) && !isStarred()) return { resolvedModule: undefined };
    const mode = ts.getModeForUsageLocation(file, literal, options);
    const { resolvedModule } = ts.resolveModuleName(name, from, options, disk, cache, undefined, mode);
    if (!Object.hasOwn(files, from)) return { resolvedModule };
    if (resolvedModule && Object.hasOwn(files, resolvedModule.resolvedFileName)) {
      const known = imports.get(from) ?? new Map<string, string>();
      imports.set(from, known.set(`${literal.pos} ${name}`, resolvedModule.resolvedFileName));
      // The package is installed under node_modules, where API Extractor would take all of it for a dependency.
      return { resolvedModule: { ...resolvedModule, isExternalLibraryImport: false } };
    }
    if (!isStarred()) return { resolvedModule: undefined };
    const standIn = `${scratch}/module-${Buffer.from(name).toString('hex')}.d.ts`;
    if (texts.has(standIn))
      return { resolvedModule: { resolvedFileName: standIn, extension: '.d.ts', isExternalLibraryImport: true } };
    starred.set(standIn, literal);
    return { resolvedModule };
  };
  const host: Host = {
    ...disk,
    getSourceFile(path, version) {
      if (!parsed.has(path)) {
        const text = texts.get(path);
        parsed.set(
          path,
          text === undefined ? disk.getSourceFile(path, version) : ts.createSourceFile(path, text, version),
        );
      }
      return parsed.get(path);
    },
    resolveModuleNameLiterals: (names, _from, _project, _options, file) => names.map((name) => resolve(name, file)),
    resolveTypeReferenceDirectiveReferences: (names) => names.map(() => ({})),
  };

  const globals = `${scratch}/globals.d.ts`;
  // A first program shows what the stand-ins must declare. The second reuses its parsed files.
  const first = ts.createProgram(roots, options, host);
  texts.set(globals, standInForGlobals(first, Object.keys(files)));
  for (const [path, specifier] of starred) texts.set(path, standInForModule(first, specifier));
  const program = ts.createProgram([...roots, globals], options, host);
  return {
    program,
    importsOf: ({ fileName }) => [...(imports.get(fileName) ?? [])],
    loadedBy(root) {
      const paths = new Set([root]);
      for (const path of paths) {
        const referenced = parsed.get(path)?.referencedFiles.map(({ fileName }) => posix.join(path, '..', fileName));
        for (const next of [...(referenced ?? []), ...(imports.get(path)?.values() ?? [])]) paths.add(next);
      }
      return [...paths].flatMap((path) => (Object.hasOwn(files, path) && parsed.get(path)) || []);
    },
  };
}

function isStarExport({ kind, exportClause, moduleSpecifier }: Node, specifier: string): boolean {
  return kind === ts.SyntaxKind.ExportDeclaration && !exportClause && moduleSpecifier?.text === specifier;
}

/** Exports the names that a dependency does, and nothing about them that API Extractor could stumble on. */
function standInForModule(program: Program, specifier: Node): string {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(specifier);
  const names = module ? checker.getExportsOfModule(module).map(({ name }) => `Any as ${JSON.stringify(name)}`) : [];
  return `declare class Any {} export { ${names.join(', ')} };`;
}

/** Declares the names that the files use and the program lacks, since API Extractor insists on finding each. */
function standInForGlobals(program: Program, paths: readonly string[]): string {
  const checker = program.getTypeChecker();
  const { ComputedPropertyName, ExpressionWithTypeArguments, Identifier, PropertyAccessExpression } = ts.SyntaxKind;
  const [names, symbols] = [new Set<string>(), new Set<string>()];
  const visit = (node: Node): void => {
    const holdsExpression = [ComputedPropertyName, ExpressionWithTypeArguments, PropertyAccessExpression].includes(
      node.kind,
    );
    let first =
      node.typeName ?? node.exprName ?? node.moduleReference ?? (holdsExpression ? node.expression : undefined);
    while (first && first.kind !== Identifier) first = first.left ?? first.expression;
    if (first?.text && !checker.getSymbolAtLocation(first)?.declarations?.length) names.add(first.text);
    if (node.expression?.text === 'Symbol' && node.name?.text) symbols.add(node.name.text);
    ts.forEachChild(node, visit);
  };
  for (const path of paths) {
    const file = program.getSourceFile(path);
    if (file) visit(file);
  }
  return [...names]
    .filter((name) => !['globalThis', 'undefined', 'this'].includes(name))
    .map((name) => {
      // A member named `[Symbol.iterator]` has a name only if that is a unique symbol.
      const type =
        name === 'Symbol' ? `{ ${[...symbols].map((key) => `readonly ${key}: unique symbol;`).join(' ')} }` : 'any';
      return `declare var ${name}: ${type}; interface ${name} {} declare namespace ${name} {}`;
    })
    .join('\n');
}
