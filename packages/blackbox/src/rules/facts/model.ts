// What the package rules judge, as plain data. Each cause appears in one list only, so that it gives one finding.
import type { Compilation, CompileError, Entry } from '@glassbox/core';
import type { Location, Mode } from '@glassbox/core/base';

/** A path in package.json that leads to no file of the tarball. */
export interface MissingTarget {
  /** The key that holds it, written out: `exports["./a"].types`. */
  field: string;
  target: string;
  entry?: string;
  location: Location;
  /** The file is in the author's folder, so packing left it out. */
  leftOut: boolean;
  /** Present where few consumers get to it, or none: a sentence that says why. */
  spared?: string | undefined;
  /** The tarball has a folder of that name. */
  folder?: boolean;
}

/** A file that the code names by a literal path beside its module, and that the tarball lacks. */
export interface MissingAsset {
  file: string;
  location: Location;
  leftOut: boolean;
  /** Getting to this code fails. Otherwise the code may do without the file, or make it. */
  certain: boolean;
}

/** An optional peer that the declarations of the main entry point import. */
export interface PeerInTypes {
  name: string;
  location: Location;
}

/** A disagreement about a module's format or exports, as one entry point shows it. */
export type FormatFault = {
  /** Absent for a file that no entry point leads to, such as a bin. */
  entry?: string | undefined;
  specifier: string;
  mode: Mode;
  location: Location;
  /** No way to write the import both compiles and works. */
  fatal: boolean;
} & (
  | {
      kind: 'false-commonjs' | 'false-esm' | 'false-default' | 'missing-export-equals';
      types: string;
      runtime: string;
      /** The types have a default export or `export =`. */
      typedDefault: boolean;
    }
  | { kind: 'only-exports-default' | 'require-of-esm'; runtime: string }
  | { kind: 'undetected-names'; runtime: string; names: string[] }
  | {
      kind: 'esm-syntax' | 'commonjs-syntax';
      /** Neither its extension nor a "type" states the format. */ unstated: boolean;
    }
  | { kind: 'mode-not-offered' | 'folder-import' | 'no-main' }
  | { kind: 'types-by-fallback'; types: string; /** Where the matching condition leads. */ target: string }
);

/** One line of `dependencies`, `peerDependencies` or `optionalDependencies`. */
export interface Dependency {
  field: string;
  name: string;
  range: string;
  location: Location;
  /** Installing goes on without it. */
  optional: boolean;
  /** It is a private package of the workspace, and the package that needs it is not private. */
  unpublished: boolean;
}

/** An import, in code or in declarations, that fails for consumers. */
export type BrokenImport = {
  specifier: string;
  location: Required<Location>;
  /** Consumers may never get to it: it is behind a condition, or in a file that only a catch-all wildcard exposes. */
  avoidable: boolean;
  /** Present where most consumers get past it: a sentence that says why. */
  spared?: string | undefined;
} & (
  | { cause: 'no-file'; /** Relative to the package. */ file: string; leftOut: boolean }
  | { cause: 'no-mapping'; field: 'imports' | 'exports' }
  | { cause: 'no-extension'; /** What Node would accept. */ complete: string }
  | { cause: 'no-package'; name: string; /** It is among the devDependencies. */ dev: boolean }
);

/** An error of the compiler's in the package's own declarations. */
export interface DeclarationError extends CompileError {
  /** Present where only some consumers get it: a sentence that says which. */
  circumstance?: string | undefined;
  /** It may follow from types that were read as `any`, which is then the one cause of all such errors. */
  doubtful?: boolean;
}

/** An entry point for which the compiler finds no declarations, in a package that has some. */
export interface UntypedEntry {
  entry: Entry;
  runtime: string;
  location: Location;
  /** The package shows that this entry point was meant to have types. */
  intended: boolean;
}

/** How loading an entry point went wrong. */
export type Fault =
  | { kind: 'threw'; name: string; message: string; code?: string; stack: string }
  | { kind: 'exited'; status: string }
  | { kind: 'hung'; seconds: number }
  | { kind: 'flooded' };

/** An entry point that failed to load through a fault of the package's. */
export interface FailedLoad {
  entry: Entry;
  fault: Fault;
  location: Location;
}

/** The values that one entry point declares, against those that it has when loaded. */
export interface LoadedValues {
  entry: string;
  specifier: string;
  mode: Mode;
  runtime: string;
  /** Declared, and not there. A `marker` is there for the compiler: a symbol that brands a type, or a deprecated name. */
  absent: { name: string; location: Location; marker: boolean }[];
  /** There, and not declared. */
  undeclared: string[];
  /** It is CommonJS without `__esModule`, so interop supplies a default export. */
  interop: boolean;
}

/** A testable import, or a generated testable module, where it must not be. */
export interface TestableUse {
  /** Absent where the file itself is a testable module. */
  specifier?: string;
  location: Location;
  place: 'tarball' | 'black-box test';
}

/** Everything that the package rules need. */
export interface PackageFacts {
  missingTargets: MissingTarget[];
  dependencies: Dependency[];
  manifestErrors: { code: string; message: string; fix: string; location: Location; harmless: boolean }[];
  missingAssets: MissingAsset[];
  peersInTypes: PeerInTypes[];
  formatFaults: FormatFault[];
  brokenImports: BrokenImport[];
  untypedEntries: UntypedEntry[];
  declarationErrors: DeclarationError[];
  failedLoads: FailedLoad[];
  loadedValues: LoadedValues[];
  testableUses: TestableUse[];
}

/** Puts a question to the compiler, or to its remembered answers. */
export type Compile = (compilation: Compilation) => CompileError[];
