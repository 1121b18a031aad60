// What `surface` returns: the JSON of the command.
import type { Access, Policy, SymbolKind } from '@glassbox/core';

/** What a consumer of one package can see and do. */
export interface SurfaceResult {
  schemaVersion: 1;
  name: string;
  version: string;
  policy: Policy;
  entries: EntrySummary[];
  /** What could not be read. */
  notes: string[];
}

/** One subpath. */
export interface EntrySummary {
  entry: string;
  /** The files behind `import`, `require`, and each bundler condition (`browser+import`) that has its own. */
  conditions: { condition: string; types?: string; runtime?: string }[];
  exports: ExportSummary[];
}

/** The tags that say more than the level. */
export interface TagSummary {
  spi?: string[];
  stage?: 'alpha' | 'beta';
  deprecated?: true;
}

/** One export of an entry point or a namespace. */
export interface ExportSummary extends TagSummary {
  name: string;
  /** `unresolved` where the name is exported and its declaration cannot be found. */
  kind: SymbolKind | 'unresolved';
  access: Access;
  /** Whether the contract lets consumers extend the class or implement the interface. */
  extendable?: boolean;
  abstract?: true;
  /** A value that is exported as a type only. */
  typeOnly?: true;
  /** The target of `export =`, which is listed as `default`. */
  assigned?: true;
  overloads?: number;
  /** The dependency that it is re-exported from. */
  from?: string;
  /** The conditions that offer it, where not all do. */
  only?: string[];
  /** As published, where `declarations` was asked for. It stops before the body of what has members. */
  declaration?: string;
  /** Own and inherited members, then the exports of a namespace where it is first listed. */
  members?: (MemberSummary | ExportSummary)[];
}

/** One member of a class, interface or enum. Accessors are properties. */
export interface MemberSummary extends TagSummary {
  name: string;
  kind: 'property' | 'method' | 'constructor' | 'call' | 'construct' | 'index' | 'enum-member';
  access: Access;
  /** For a member of a class, whether the contract lets consumers override it. */
  overridable?: boolean;
  static?: true;
  protected?: true;
  abstract?: true;
  optional?: true;
  /** Consumers may not write to it. */
  readonly?: true;
  overloads?: number;
  inheritedFrom?: string;
  /** As published, where `declarations` was asked for. */
  declaration?: string;
}
