// The TypeScript that API Extractor bundles. It is not a dependency of ours, so the little that is used is typed here.
import { createRequire } from 'node:module';

export interface Node {
  kind: number;
  pos: number;
  end: number;
  /** Of an identifier, a string or a file. */
  text?: string;
  name?: Node;
  left?: Node;
  expression?: Node;
  typeName?: Node;
  exprName?: Node;
  moduleReference?: Node;
  exportClause?: Node;
  moduleSpecifier?: Node;
  parent: Node;
}

export interface SourceFile extends Node {
  fileName: string;
  text: string;
  statements: readonly Node[];
  impliedNodeFormat?: number;
  externalModuleIndicator?: unknown;
  referencedFiles: readonly { fileName: string }[];
}

export interface Program {
  getSourceFile(path: string): SourceFile | undefined;
  getTypeChecker(): {
    getSymbolAtLocation(node: Node): CompilerSymbol | undefined;
    getExportsOfModule(module: CompilerSymbol): CompilerSymbol[];
  };
}

interface CompilerSymbol {
  name: string;
  declarations?: readonly Node[];
}

export interface Resolution {
  resolvedModule: { resolvedFileName: string; extension: string; isExternalLibraryImport?: boolean } | undefined;
}

export interface Host {
  getSourceFile(path: string, version: unknown): SourceFile | undefined;
  resolveModuleNameLiterals?(names: Node[], from: string, _: unknown, options: object, file: SourceFile): Resolution[];
  resolveTypeReferenceDirectiveReferences?(names: unknown[]): object[];
}

type Kinds =
  | 'Identifier'
  | 'ModuleDeclaration'
  | 'StringLiteral'
  | 'ExportDeclaration'
  | 'ComputedPropertyName'
  | 'ExpressionWithTypeArguments'
  | 'PropertyAccessExpression';

interface ClassicCompiler {
  sys: object;
  SyntaxKind: Record<Kinds, number>;
  convertCompilerOptionsFromJson(json: object, base: string): { options: object };
  createCompilerHost(options: object): Host;
  createModuleResolutionCache(cwd: string, canonical: (path: string) => string, options: object): unknown;
  createProgram(roots: readonly string[], options: object, host: Host): Program;
  createSourceFile(path: string, text: string, version: unknown): SourceFile;
  forEachChild(node: Node, visit: (child: Node) => void): void;
  getModeForUsageLocation(file: SourceFile, name: Node, options: object): unknown;
  isExternalModule(file: SourceFile): boolean;
  resolveModuleName(
    name: string,
    from: string,
    options: object,
    host: Host,
    cache: unknown,
    _: undefined,
    mode: unknown,
  ): Resolution;
}

const require = createRequire(import.meta.resolve('@microsoft/api-extractor'));

export const ts: ClassicCompiler = { ...require('typescript'), __esModule: true };

// Each of API Extractor's files would otherwise wrap the compiler's 2,000 getters in getters of its own.
require.cache[require.resolve('typescript')]!.exports = ts;
