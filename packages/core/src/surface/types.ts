// Types as the declarations spell them, in plain data, with every name resolved.
import type { Contract } from '../access/contract.js';
import type { Tags } from '../access/tags.js';
import type { Location } from '../findings/finding.js';

/** A key of {@link Surface.symbols}. It means nothing in another surface. */
export type SymbolId = string;

/** A type. Parentheses are dropped; nothing else is simplified. */
export type Type =
  /** `string`, `any`, `null`, `this`, `unique symbol` and the like. */
  | { kind: 'keyword'; name: string }
  /** `text` is canonical source: `"a"` in JSON's quoting, `-1`, `1n`, `true`. */
  | { kind: 'literal'; text: string }
  /** A type parameter in scope: declared, mapped or inferred. */
  | { kind: 'parameter'; name: string }
  | Reference
  /** `typeof target.path`: `path` holds the properties after the nearest named declaration. */
  | { kind: 'typeof'; target: Reference; path: string[] }
  | { kind: 'union' | 'intersection'; types: Type[] }
  | { kind: 'array'; element: Type }
  | { kind: 'tuple'; elements: TupleElement[] }
  | { kind: 'object'; members: Member[] }
  | { kind: 'function'; signature: Signature }
  | { kind: 'constructor'; signature: Signature; abstract?: true }
  | { kind: 'keyof' | 'readonly'; type: Type }
  | { kind: 'indexed'; object: Type; index: Type }
  | { kind: 'conditional'; check: Type; extends: Type; whenTrue: Type; whenFalse: Type }
  | { kind: 'infer'; parameter: TypeParameter }
  /** The keys are the constraint of `parameter`. */
  | { kind: 'mapped'; parameter: TypeParameter; as?: Type; type: Type; optional?: '+' | '-'; readonly?: '+' | '-' }
  /** `texts` is cooked, and one longer than `types`. */
  | { kind: 'template'; texts: string[]; types: Type[] }
  /** A guard or an assertion, as a return type. `parameter` is a parameter's name or `this`. */
  | { kind: 'predicate'; parameter: string; asserts?: true; type?: Type }
  /** Syntax that has no place in a declaration file, or a type left to inference in a published source file. */
  | { kind: 'unknown'; text: string };

/** A name, however it was imported or qualified. With neither `symbol` nor `platform`, it did not resolve. */
export interface Reference {
  kind: 'reference';
  /** As written, such as `errors.ZodError`. */
  name: string;
  arguments: Type[];
  /** The declaration in the package or a dependency. */
  symbol?: SymbolId;
  /** The enum member meant, where `symbol` is its enum. */
  member?: string;
  /** For the standard library and Node's types: how any file can spell it, as `Map` or `import("node:fs").Stats`. */
  platform?: string;
}

/** One element of a tuple. The `type` of a rest element is the array type. */
export interface TupleElement {
  type: Type;
  name?: string;
  optional?: true;
  rest?: true;
}

/** `const T extends constraint = default`. */
export interface TypeParameter {
  name: string;
  constraint?: Type;
  default?: Type;
  const?: true;
  /** The variance annotations. */
  in?: true;
  out?: true;
}

/** A destructured parameter is named `arg` and its position. The `type` of a rest parameter is the array type. */
export interface Parameter {
  name: string;
  type: Type;
  optional?: true;
  rest?: true;
}

/** A call or construct signature. A missing annotation is `any`; a class constructor returns `this`. */
export interface Signature {
  typeParameters: TypeParameter[];
  this?: Type;
  parameters: Parameter[];
  returns: Type;
}

/** What declarations and members share. */
export interface Written {
  tags: Tags;
  /** The place of the name. A dependency's files start with `node_modules/` and its name. */
  location: Required<Location>;
  /** The source, without the doc comment. For a class, interface, enum or namespace it stops before the body. */
  text: string;
}

/** One member of a class, interface or object type, as written: each overload and each accessor is one. */
export interface Member extends Written, Contract {
  kind: 'property' | 'method' | 'getter' | 'setter' | 'constructor' | 'call' | 'construct' | 'index';
  /** Unquoted; `#name`; `[Symbol.iterator]` where computed; `constructor`, `()`, `new()` or `[string]` for signatures. */
  name: string;
  /** The expression of a computed name. */
  computed?: Reference;
  /** Of a property, an accessor or an index signature. */
  type?: Type;
  /** The key type of an index signature. */
  key?: Type;
  /** Of a method, a constructor, or a call or construct signature. */
  signature?: Signature;
  optional?: true;
  /** The `readonly` keyword. The `@readonly` tag is in `tags`. */
  readonly?: true;
  static?: true;
  abstract?: true;
  protected?: true;
}
