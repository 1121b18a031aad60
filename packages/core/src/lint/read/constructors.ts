import { SyntaxKind as K } from 'typescript/ast';
import type { Signature } from 'typescript/sync';
import type { Request } from '../../compiler/batch.js';
import type { Declaration, Requirement, Site, Use } from '../model/facts.js';
import { ancestorsOf, constructorsOf, effectiveConstructorsOf } from '../model/inheritance.js';
import { canUse, restrictorOf } from '../model/visibility.js';
import { nameNodeOf } from '../../syntax/declarations.js';
import type { Hierarchy } from './hierarchy.js';
import { each, type Reader } from './reader.js';
import { closest, descendants, isClass, lastName, unwrap, type Syntax } from '../../syntax/nodes.js';

/** Calls of restricted constructors: by `new`, by `super()`, and by the constructor that a subclass has unasked. */
export function readConstructions(reader: Reader, hierarchy: Hierarchy, types: readonly Declaration[]): Use[] {
  const barred = (constructor: Declaration): boolean => reader.viewpoints.some((site) => !canUse(site, constructor));
  if (!reader.tagged.some((tagged) => tagged.kind === 'constructor' && barred(tagged))) return [];
  const calls = reader.find(/\b(?:new|super)\b/g, (node) => node.kind === K.NewExpression || isSuperCall(node));
  const classes = reader.ask(calls, function* (call) {
    const enclosing = isSuperCall(call) ? closest(call, isClass) : undefined;
    return enclosing ? reader.declarations.of(enclosing).bases : yield* hierarchy.classesIn(call.expression ?? call);
  });
  hierarchy.complete(classes.flat());
  const explicit = reader.ask([...calls.entries()], function* ([index, call]): Request<Use[]> {
    const at = reader.occurrence(lastName(unwrap(call.expression ?? call)));
    const offered = (classes[index] ?? []).flatMap(effectiveConstructorsOf);
    const mixed = offered.some((constructor) => isBarred(at.site, constructor));
    if (!mixed && offered.length > 0) return [];
    const { declaration } = yield* reader.checker.getResolvedSignature.gen(call);
    const chosen: Syntax | undefined =
      declaration?.kind === K.Constructor || declaration?.kind === K.ConstructSignature
        ? declaration.resolve()
        : undefined;
    const called = chosen && reader.declarations.of(chosen);
    const targets = called && (offered.length === 0 || offered.includes(called)) ? [called] : offered;
    return targets.some((target) => isBarred(at.site, target)) ? [{ ...at, targets, write: false }] : [];
  });
  const implicit = types.flatMap((type): Use[] => {
    if (type.kind !== 'class' || constructorsOf(type).length > 0) return [];
    const at = reader.occurrence(nameNodeOf(reader.declarations.nodeOf(type)));
    const targets = effectiveConstructorsOf(type);
    return targets.some((target) => isBarred(at.site, target)) ? [{ ...at, targets, write: false }] : [];
  });
  return [...explicit.flat(), ...implicit];
}

/** A constructor that is only as hidden as its class adds nothing to the use of the class's name. */
function isBarred(site: Site, constructor: Declaration): boolean {
  return !canUse(site, constructor) && restrictorOf(constructor) === constructor;
}

function isSuperCall({ kind, expression }: Syntax): boolean {
  return kind === K.CallExpression && expression?.kind === K.SuperKeyword;
}

/** Compares each class's own constructors with the `@required` ones above it. */
export function readRequirements(reader: Reader, types: readonly Declaration[]): Requirement[] {
  const pairs = types
    .filter((type) => type.kind === 'class' && constructorsOf(type).length > 0)
    .flatMap((subclass) =>
      ancestorsOf(subclass.bases)
        .flatMap(constructorsOf)
        .filter(({ tags }) => tags.required)
        .map((required) => ({ subclass, required })),
    );
  return reader.ask(pairs, function* ({ subclass, required }) {
    const own = constructorsOf(subclass);
    const verdicts = yield* each(own, (constructor) => accepts(constructor, required, reader));
    return { subclass, required, accepting: own.filter((_, index) => verdicts[index]) };
  });
}

function* accepts(constructor: Declaration, required: Declaration, reader: Reader): Request<boolean> {
  const { checker, declarations } = reader;
  const [ownNode, requiredNode] = [declarations.nodeOf(constructor), declarations.nodeOf(required)];
  const [given, taken] = [[...(requiredNode.parameters ?? [])], [...(ownNode.parameters ?? [])]];
  if (mandatory(taken) > mandatory(given)) return false;
  const rest = taken.at(-1)?.dotDotDotToken ? taken.at(-1) : undefined;
  if (!rest && (taken.length < given.length || given.at(-1)?.dotDotDotToken)) return false;
  const instantiated = yield* asCalledBy(ownNode.parent, requiredNode, reader);
  const theirs = instantiated ?? (yield* checker.getSignatureFromDeclaration.gen(requiredNode));
  const ours = yield* checker.getSignatureFromDeclaration.gen(ownNode);
  const verdicts = yield* each([...given.entries()], function* ([index, parameter]) {
    const from = yield* checker.getParameterType.gen(theirs, index);
    const to = yield* checker.getParameterType.gen(ours, index);
    if (yield* checker.isTypeAssignableTo.gen(from, to)) return true;
    // A type parameter that is still free may yet be inferred to fit.
    return (!instantiated && isGeneric(parameter)) || isGeneric(taken[index] ?? rest ?? parameter);
  });
  return verdicts.every(Boolean);
}

/** The required signature with the subclass's type arguments put in, which a `super()` call to it shows. */
function* asCalledBy(subclass: Syntax, required: Syntax, reader: Reader): Request<Signature | undefined> {
  if (!required.parent.typeParameters) return undefined;
  const call = descendants(subclass, (node) => !isClass(node)).find(isSuperCall);
  const signature = call && (yield* reader.checker.getResolvedSignature.gen(call));
  return signature?.declaration?.resolve() === required ? signature : undefined;
}

function mandatory(parameters: readonly Syntax[]): number {
  return parameters.findLastIndex((node) => !node.questionToken && !node.initializer && !node.dotDotDotToken) + 1;
}

function isGeneric({ type, parent: constructor }: Syntax): boolean {
  const names = new Set(constructor.parent.typeParameters?.map(({ name }) => name?.text));
  return type !== undefined && descendants(type).some(({ kind, text }) => kind === K.Identifier && names.has(text));
}
