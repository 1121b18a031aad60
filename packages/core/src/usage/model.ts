// What a package's sources offer, and what other files make of it, as plain data.
import type { Policy } from '../access/contract.js';

/** Says where an import leads. The caller resolves imports, since a test runner has aliases that the compiler lacks. */
export interface ModuleLink {
  importer: string;
  specifier: string;
  target: string;
}

/** Files to read as one program. Paths are absolute, with forward slashes. */
export interface UsageQuery {
  links: readonly ModuleLink[];
  /** The package's own modules. */
  sources: ReadonlySet<string>;
  /** The modules whose exports and members are wanted. */
  entries: readonly string[];
  /** The modules of which only the exports are wanted. */
  modules: readonly string[];
  /** The files whose uses are wanted. */
  users: readonly string[];
  policy: Policy;
  /** Parts of an earlier answer that still hold, and are not read again. */
  known?: Usage;
}

/** An export or a member. */
export interface Offered {
  name: string;
  /** Its declarations, and those that it is another name for. The last is the same under every name. */
  keys: string[];
  /** The tag that keeps it from consumers. */
  hidden?: string;
  /** It is tagged `@open`. */
  open?: true;
  /** It is a member that a base declares. */
  inherited?: true;
}

/** One name that a module or namespace exports. */
export interface OfferedExport extends Offered {
  /** Whether it can be used at run time. */
  value: boolean;
  /** For the target of `export =`, whether it is a function or a class, and not only a holder of names. */
  callable?: boolean;
  /** The values of a `const enum`, which a build need not publish as code. */
  constants?: Record<string, string | number>;
  members: Offered[];
  /** The exports of a namespace. */
  exports: OfferedExport[];
}

/** What a module offers. */
export interface OfferedModule {
  /** The same as that of an export which is the whole module. */
  key: string;
  exports: OfferedExport[];
  /** The target of `export =` or `module.exports =`. */
  assigned?: OfferedExport;
  commonjs: boolean;
}

/** What one file does with the package's declarations. */
export interface FileUses {
  /** The keys of what it refers to. */
  used: Set<string>;
  /** The keys of the classes that it extends and the members that it overrides. */
  extended: Set<string>;
  /** The first thing that it does and a consumer may not, as a predicate: `extends Cart, which is not open`. */
  refused?: string;
}

/** The answer to a {@link UsageQuery}, by path. */
export interface Usage {
  modules: Map<string, OfferedModule>;
  uses: Map<string, FileUses>;
}
