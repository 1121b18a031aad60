import type { Member, Reference, Signature, Type, TypeParameter } from '@glassbox/core';
import { ANY, NEVER } from './build.js';

/** The types that filling in a bound may add to it. */
const MAX_GROWTH = 30;

/** Types for type parameters, by name. `this` is one of the names. */
export type Substitution = ReadonlyMap<string, Type>;

/** Rewrites a type that stands directly inside another. `bound` names the type parameters declared on the way there. */
type Rewrite = (type: Type, bound: readonly TypeParameter[]) => Type;

/** A copy of a type with each of the types directly inside it rewritten. */
export function mapType(type: Type, rewrite: Rewrite): Type {
  const inner = (child: Type): Type => rewrite(child, []);
  switch (type.kind) {
    case 'reference':
      return type.arguments.length === 0 ? type : { ...type, arguments: type.arguments.map(inner) };
    case 'typeof':
      return { ...type, target: mapType(type.target, rewrite) as Reference };
    case 'union':
    case 'intersection':
    case 'template':
      return { ...type, types: type.types.map(inner) };
    case 'array':
      return { ...type, element: inner(type.element) };
    case 'tuple':
      return { ...type, elements: type.elements.map((element) => ({ ...element, type: inner(element.type) })) };
    case 'object':
      return { ...type, members: type.members.map((member) => mapMember(member, rewrite)) };
    case 'function':
    case 'constructor':
      return { ...type, signature: mapSignature(type.signature, rewrite) };
    case 'keyof':
    case 'readonly':
      return { ...type, type: inner(type.type) };
    case 'predicate':
      return type.type ? { ...type, type: inner(type.type) } : type;
    case 'indexed':
      return { ...type, object: inner(type.object), index: inner(type.index) };
    case 'infer':
      return { ...type, parameter: mapParameter(type.parameter, inner) };
    case 'conditional':
      return {
        ...type,
        check: inner(type.check),
        extends: inner(type.extends),
        whenTrue: rewrite(type.whenTrue, inferredIn(type.extends)),
        whenFalse: inner(type.whenFalse),
      };
    case 'mapped':
      return {
        ...type,
        parameter: mapParameter(type.parameter, inner),
        ...(type.as && { as: rewrite(type.as, [type.parameter]) }),
        type: rewrite(type.type, [type.parameter]),
      };
    default:
      return type;
  }
}

export function mapMember(member: Member, rewrite: Rewrite): Member {
  const { type, key, signature } = member;
  return {
    ...member,
    ...(type && { type: rewrite(type, []) }),
    ...(key && { key: rewrite(key, []) }),
    ...(signature && { signature: mapSignature(signature, rewrite) }),
  };
}

function mapSignature(signature: Signature, rewrite: Rewrite): Signature {
  const inner = (type: Type): Type => rewrite(type, signature.typeParameters);
  return {
    typeParameters: signature.typeParameters.map((parameter) => mapParameter(parameter, inner)),
    ...(signature.this && { this: inner(signature.this) }),
    parameters: signature.parameters.map((parameter) => ({ ...parameter, type: inner(parameter.type) })),
    returns: inner(signature.returns),
  };
}

function mapParameter(parameter: TypeParameter, inner: (type: Type) => Type): TypeParameter {
  return {
    ...parameter,
    ...(parameter.constraint && { constraint: inner(parameter.constraint) }),
    ...(parameter.default && { default: inner(parameter.default) }),
  };
}

const children = new WeakMap<Type, readonly Type[]>();

/** The types directly inside a type. */
export function childrenOf(type: Type): readonly Type[] {
  // The commonest kinds are read without the copy that rewriting makes.
  if (type.kind === 'reference') return type.arguments;
  if ('types' in type) return type.types;
  if (type.kind === 'conditional') return [type.check, type.extends, type.whenTrue, type.whenFalse];
  if (type.kind === 'indexed') return [type.object, type.index];
  if (isLeaf(type)) return [];
  if (!children.has(type)) {
    const found: Type[] = [];
    mapType(type, (child) => (found.push(child), child));
    children.set(type, found);
  }
  return children.get(type)!;
}

/** A type and every type inside it, outermost first. A type argument that is put in at many places is listed once. */
export function typesIn(root: Type): Type[] {
  const found = new Set([root]);
  for (const type of found) for (const child of childrenOf(type)) found.add(child);
  return [...found];
}

/** The type parameters that the `extends` side of a conditional type declares. */
export function inferredIn(pattern: Type): TypeParameter[] {
  if (isLeaf(pattern)) return [];
  return typesIn(pattern).flatMap((type) => (type.kind === 'infer' ? [type.parameter] : []));
}

function isLeaf({ kind }: Type): boolean {
  return kind === 'keyword' || kind === 'literal' || kind === 'parameter';
}

const NONE: ReadonlySet<string> = new Set();
const mentions = new WeakMap<Type, ReadonlySet<string>>();

/** The ids of the declarations that a type names, and the names of the opaque parameters in it. */
export function mentionsIn(type: Type): ReadonlySet<string> {
  if (isLeaf(type) && !isOpaque(type)) return NONE;
  let found = mentions.get(type);
  if (!found) {
    const own = type.kind === 'typeof' ? type.target.symbol : type.kind === 'reference' ? type.symbol : undefined;
    const names = new Set(own === undefined ? (isOpaque(type) ? [type.name] : []) : [own]);
    for (const child of childrenOf(type)) for (const name of mentionsIn(child)) names.add(name);
    mentions.set(type, (found = names));
  }
  return found;
}

let opaques = 0;

/** Gives type parameters names that nothing else has, so that they can stand in a type far from their declaration. */
export function opaque(parameters: readonly TypeParameter[]): TypeParameter[] {
  const names = parameters.map(({ name }) => `${writtenName(name)}\uE003${opaques++}`);
  const values = new Map(
    parameters.map(({ name }, at): [string, Type] => [name, { kind: 'parameter', name: names[at]! }]),
  );
  return parameters.map((one, at) => ({ ...mapParameter(one, (type) => substitute(type, values)), name: names[at]! }));
}

function isOpaque(type: Type): type is Extract<Type, { kind: 'parameter' }> {
  return type.kind === 'parameter' && type.name.includes('\uE003');
}

/** An {@link opaque} parameter's name as it was declared. */
export function writtenName(name: string): string {
  return name.replace(/\uE003\d+$/, '');
}

/** Type parameters as the arguments that stand for them. */
export function asArguments(parameters: readonly TypeParameter[]): Type[] {
  return parameters.map(({ name }) => ({ kind: 'parameter', name }));
}

const sizes = new WeakMap<Type, number>();

/** How many types there are in a type when it is written out. */
export function sizeOf(type: Type): number {
  let size = isLeaf(type) ? 1 : sizes.get(type);
  if (size === undefined) sizes.set(type, (size = childrenOf(type).reduce((sum, child) => sum + sizeOf(child), 1)));
  return size;
}

const closed = new WeakMap<Type, boolean>();

/** Whether a type holds nothing that a substitution could replace. */
function isClosed(type: Type): boolean {
  if (type.kind === 'parameter' || type.kind === 'keyword') return type.kind === 'keyword' && type.name !== 'this';
  let known = type.kind === 'literal' || closed.get(type);
  if (known === undefined) closed.set(type, (known = childrenOf(type).every(isClosed)));
  return known;
}

export function substitute(type: Type, values: Substitution): Type {
  if (values.size === 0) return type;
  if (type.kind === 'parameter' || (type.kind === 'keyword' && type.name === 'this'))
    return values.get(type.name) ?? type;
  // A type that is kept, and not copied, is one whose fingerprint and evaluation are known already.
  if (isClosed(type)) return type;
  const keys = type.kind === 'mapped' ? type.parameter.constraint : undefined;
  const operand = type.kind === 'conditional' ? type.check : keys?.kind === 'keyof' ? keys.type : undefined;
  const given = operand?.kind === 'parameter' ? values.get(operand.name) : undefined;
  if (operand?.kind === 'parameter' && given && given.kind !== 'parameter' && given.kind !== 'object') {
    // Conditional and mapped types distribute only over a bare parameter, so the argument is bound to one by `infer`.
    const whenTrue = substitute(type, new Map([...values].filter(([name]) => name !== operand.name)));
    return {
      kind: 'conditional',
      check: given,
      extends: { kind: 'infer', parameter: operand },
      whenTrue,
      whenFalse: NEVER,
    };
  }
  return mapType(type, substituting(values));
}

/** {@link substitute} as a rewrite, which leaves shadowed names alone. */
export function substituting(values: Substitution): Rewrite {
  return (type, bound) => {
    if (!bound.some(({ name }) => values.has(name))) return substitute(type, values);
    return substitute(type, new Map([...values].filter(([key]) => !bound.some(({ name }) => name === key))));
  };
}

/** Gives each parameter its argument, or else its default, or else its bound. */
export function bind(parameters: readonly TypeParameter[], given: readonly (Type | undefined)[]): Map<string, Type> {
  const values = new Map(parameters.map(({ name }) => [name, ANY]));
  parameters.forEach((parameter, index) => {
    const fallback = parameter.default ?? parameter.constraint ?? { kind: 'keyword', name: 'unknown' };
    const filled = given[index] ?? substitute(fallback, values);
    // Where each bound mentions the parameter before it twice, as those of a `pipe` do, they double at every step.
    const explodes = !given[index] && !parameter.default && sizeOf(filled) > sizeOf(fallback) + MAX_GROWTH;
    values.set(parameter.name, explodes ? ANY : filled);
  });
  return values;
}

/** A signature with its type parameters filled in. */
export function instantiate(signature: Signature, given: readonly (Type | undefined)[]): Signature {
  if (signature.typeParameters.length === 0) return signature;
  return mapSignature({ ...signature, typeParameters: [] }, substituting(bind(signature.typeParameters, given)));
}
