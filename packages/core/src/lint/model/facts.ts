// What the source rules know. It is plain data: the readers ask the compiler, and the rules only judge.
import type { Contract, Policy, Visibility } from '../../access/contract.js';
import type { Tags } from '../../access/tags.js';
import type { Location } from '../../findings/finding.js';
import type { Problem } from '../../findings/rule.js';
import type { Repair } from '../../seal/tags/repairs.js';
import type { Kind } from '../../syntax/declarations.js';

/** A package is one object however its files were reached, so `===` compares packages. */
export interface Package {
  name: string;
  policy: Policy;
  /** The root folder of the workspace that it is a member of. */
  workspace: string | undefined;
  /** The names of everything that it depends on. */
  dependencies: readonly string[];
  /** Those of them that it asks for with `workspace:`, which are siblings even when installed as copies. */
  siblings: readonly string[];
}

/** A black-box test stands outside its package, as a consumer does. A white-box test stands inside. */
export type Role = 'production' | 'white-box' | 'black-box';

/** An import that carries `@spi`. */
export interface Grant {
  groups: readonly string[];
  /** The package imported from, where that is known and is not the importer's own. */
  from: Package | undefined;
}

/** A file that is being linted. */
export interface Site {
  file: string;
  package: Package;
  role: Role;
  grants: readonly Grant[];
  /** Whether it has a testable import. */
  testable: boolean;
}

/** One declaration of any package. Each overload and each accessor is one of its own. */
export interface Declaration {
  kind: Kind;
  name: string;
  /** With its owners: `Cart.total`. */
  path: string;
  file: string;
  readonly location: Location;
  package: Package;
  owner: Declaration | undefined;
  tags: Tags;
  /** What the tags and the policy say. `private` and the entry points are left to `visibilityOf`. */
  contract: Contract;
  /** The widest audience that the entry points give it. A member has its owner's. */
  reach: Visibility | undefined;
  /** Whether a consumer can write its name. */
  nameable: boolean;
  /** Declared inside a function, as a mixin's class is. */
  local: boolean;
  static: boolean;
  abstract: boolean;
  /** Whether it has type parameters. */
  generic: boolean;
  optional: boolean;
  protected: boolean;
  private: boolean;
  /** A member that only restates or assigns what a base may have: a `declare` field, or `this.x = 1` in JavaScript. */
  restates: boolean;
  /** One for each name, and each constructor signature. Filled in for linted types and their ancestors. */
  members: Declaration[];
  /** What it extends. A class has several through mixins. */
  bases: Declaration[];
  implemented: Declaration[];
}

/** Something that a linted file does. */
export interface Occurrence {
  site: Site;
  location: Location;
}

/** A type is built on another: by a heritage clause, by passing it to a mixin, or by an object literal. */
export interface Extension extends Occurrence {
  how: 'extends' | 'implements' | 'mixin' | 'literal';
  base: Declaration;
}

/** A member of a class takes the place of inherited ones, listed from the nearest. */
export interface Override extends Occurrence {
  member: Declaration;
  overridden: readonly Declaration[];
}

/** A reference to something that may be restricted. It is allowed if any one of `targets` allows it. */
export interface Use extends Occurrence {
  targets: readonly Declaration[];
  write: boolean;
}

/** A signature, base, constraint or inferred type of `subject` names `target`. */
export interface Mention {
  subject: Declaration;
  target: Declaration;
  /** `value` is a `typeof` or a computed key, which need no name to be usable. */
  as: 'type' | 'value';
  inferred: boolean;
  /** There are many mentions and few are reported, so the place is worked out on demand. */
  locate: () => Location;
}

/** A class with constructors of its own, below a `@required` signature. */
export interface Requirement {
  subclass: Declaration;
  required: Declaration;
  /** Its constructors that accept every call that the required one does. */
  accepting: readonly Declaration[];
}

export interface TestableImport extends Occurrence {
  specifier: string;
}

/** A tag on something published that will not reach consumers. */
export interface IneffectiveTag {
  location: Location;
  path: string;
  tag: string;
  /** Follows "because". */
  why: string;
  fix: string;
  /** Whether the build drops it, and it is not its place that is wrong. */
  byBuild: boolean;
  repair?: Repair | undefined;
}

/** Everything about the linted files of one program. */
export interface Facts {
  /** Their classes and interfaces. */
  types: readonly Declaration[];
  /** Their declarations that carry a level. */
  tagged: readonly Declaration[];
  extensions: readonly Extension[];
  overrides: readonly Override[];
  uses: readonly Use[];
  mentions: readonly Mention[];
  requirements: readonly Requirement[];
  testableImports: readonly TestableImport[];
  ineffectiveTags: readonly IneffectiveTag[];
  gaps: readonly Problem[];
}
