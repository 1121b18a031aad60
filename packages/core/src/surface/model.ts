// A package's declarations as plain data: what contract tests, `seal` and `diff` stand on.
import type { Contract, Policy } from '../access/contract.js';
import type { Tags } from '../access/tags.js';
import type { EntryPoint } from '../entries/entry-points.js';
import type { Problem } from '../findings/rule.js';
import type { Member, Reference, Signature, SymbolId, Type, TypeParameter, Written } from './types.js';

/** Everything that a consumer can reach. Sealed declarations are read as they were before `seal`. */
export interface Surface {
  name: string;
  version: string;
  policy: Policy;
  entries: Entry[];
  /** Whatever the entry points export, and whatever that mentions, at any depth. */
  symbols: Record<SymbolId, ApiSymbol>;
  /** What the package declares in `declare global`, or in declaration files that are no modules. */
  globals: Binding[];
  /** The package's own declaration files that the entry points load. */
  files: string[];
  /** What could not be read. */
  gaps: Problem[];
}

/** One entry point, as one kind of consumer resolves it. */
export interface Entry extends EntryPoint {
  /** The declaration file that the compiler resolves. Without one, the entry point is untyped and has no exports. */
  types?: string;
  /** The module format of `types`. */
  format?: 'esm' | 'commonjs';
  /** Its types are a `declare module` block, to which the compiler gives no default of its own. */
  ambient?: true;
  /** The named exports, `default` included. With `export =`, the exports of the namespace merged with its target. */
  exports: Binding[];
  /** The target of `export =`. */
  assigned?: SymbolId;
}

/** A name under which a module or namespace exports a symbol. */
export interface Binding {
  name: string;
  /** Absent where the name is exported and its declaration cannot be found. */
  symbol?: SymbolId;
  /** It passed through `export type` or `import type`, so a consumer cannot use its value. */
  typeOnly?: true;
  /** The tags on the export statements on its way, where there are any: `@internal` can stand there too. */
  tags?: Tags;
}

/** What a symbol is. A merged symbol takes the first of these that it has. */
export type SymbolKind = 'class' | 'enum' | 'function' | 'variable' | 'interface' | 'type' | 'namespace';

/** One named thing, with all of its merged declarations and overloads. A whole module is a `namespace`. */
export interface ApiSymbol extends Contract {
  id: SymbolId;
  /** As declared, or `default` where it has no name. */
  name: string;
  kind: SymbolKind;
  isValue: boolean;
  isType: boolean;
  /** The dependency that declares it. Absent for the package's own. */
  dependency?: string;
  /** The namespace that holds it. */
  parent?: SymbolId;
  /** Without the tags of hidden declarations, where it has visible ones too. */
  tags: Tags;
  /** Empty for what the standard library or Node declares, and for dependencies' types that were not followed. */
  declarations: Declaration[];
  /** Where the standard library or Node declares it: see {@link Reference.platform}. */
  platform?: string;
  /** The exports of a namespace or module. */
  exports?: Binding[];
}

/** One declaration of a symbol. Each overload of a function is one. */
export type Declaration = Written &
  (
    | {
        kind: 'class';
        typeParameters: TypeParameter[];
        extends: Reference[];
        implements: Reference[];
        members: Member[];
        abstract?: true;
      }
    | { kind: 'interface'; typeParameters: TypeParameter[]; extends: Reference[]; members: Member[] }
    | { kind: 'type'; typeParameters: TypeParameter[]; type: Type }
    | { kind: 'function'; signature: Signature }
    | { kind: 'variable'; type: Type; const?: true }
    | { kind: 'enum'; members: EnumMember[]; const?: true }
    | { kind: 'namespace' }
  );

/** A member of an enum. `value` is absent where it is computed. */
export interface EnumMember extends Written, Contract {
  name: string;
  value?: string | number;
}

/** A surface as a comparison needs it: with more of the package, and with the compiler to ask about its types. */
export interface OpenSurface {
  /** Its ids are those of no other surface, so that the types of two can be mixed. */
  surface: Surface;
  /** What the package declares outside its own modules. */
  ambient: Ambient[];
  /** Some of the modules that no entry point loads, where there is no `exports` to keep consumers from them. */
  deep: Entry[];
  /** Whether its ES modules leave out file extensions. It was then read as a bundler resolves it. */
  needsBundler: boolean;
  /** The files of the entry points that load a file of the package. */
  loadersOf(this: void, file: string): string[];
  /** How a {@link TypeQuestion} names a symbol of the surface, exported or not. */
  spell(this: void, id: SymbolId): string;
  /** What each type comes to. There is no answer where the compiler gave none in time. `statements` declare what else the questions name. */
  evaluate(this: void, questions: readonly TypeQuestion[], statements?: readonly string[]): (Type | undefined)[];
}

/** The globals of one file, or one `declare module` block: a module of its own, or additions to another package's. */
export interface Ambient extends Pick<Entry, 'exports' | 'assigned'> {
  /** Absent for globals. */
  module?: string;
  file: string;
}

/**
 * A type to work out. In the answer, its own alias and the operators on it are gone. The declarations inside it still
 * go by name, and a member that comes from a declaration keeps the place, the text and the contract of that.
 */
export interface TypeQuestion {
  text: string;
  /** List the members of a class, an interface or an intersection too. */
  flatten?: boolean | undefined;
}
