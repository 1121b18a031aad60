import * as ts from 'typescript/ast';
import { joined, type Piece } from '../../files/rewrite.js';
import { isTaggedReadonly } from '../../levels/levels.js';
import { tagsOf } from '../../levels/written.js';
import { basesOf, descendants, documented, has, nameOf, rangeOf } from '../syntax.js';
import type { ClassPlan } from './classes.js';
import { angled, genericsOf } from './generics.js';
import type { Writer } from './writer.js';

/** A member that can become an accessor: of a class, or of an interface merged with it. */
export type Closable =
  | ts.MethodDeclaration
  | ts.PropertyDeclaration
  | ts.MethodSignatureDeclaration
  | ts.PropertySignatureDeclaration;

const DEPRECATED = '/** @deprecated */';

export function isMethod(member: ts.Node): boolean {
  return ts.isMethodDeclaration(member) || ts.isMethodSignatureDeclaration(member);
}

/** An accessor cannot be optional, and control flow takes no notice of a call through one. */
export function whyNoAccessor(group: readonly Closable[]): string | undefined {
  if (group.some(({ postfixToken }) => postfixToken)) return 'is optional';
  const steers = group.some((member) => isMethod(member) && /^(?:never$|asserts\s)/.test(member.type?.getText() ?? ''));
  return steers ? 'asserts or never returns' : undefined;
}

/** Whether a member can move to an object type that the class inherits from. */
export function canBeField(writer: Writer, plan: ClassPlan, group: readonly Closable[]): boolean {
  const isPlain = (member: Closable): boolean =>
    !has(member, 'protected') && thisTypesIn(member).length === 0 && !overrides(writer, plan, member);
  return plan.node.name !== undefined && group.every(isPlain);
}

/** Replaces each group of declarations, and adds the helpers that hold their types. */
export function writeAccessors(writer: Writer, plan: ClassPlan, groups: ReadonlyMap<string, Closable[]>): void {
  const { node, name } = plan;
  const { list, names, declared, applied } = genericsOf(node);
  const inner = writer.newline(node, 1);
  const body = (lines: readonly Piece[]): Piece => [`{${inner}`, joined(lines, inner), `${writer.newline(node)}}`];

  const [methodsName, fieldsName] = [
    writer.freshName(node, `${name}$Methods`),
    writer.freshName(node, `${name}$Fields`),
  ];
  const self = writer.unusedName(node, 'This');
  const methods: Piece[] = [];
  const fields: Piece[] = [];

  for (const [key, group] of groups) {
    const [first, ...others] = group as [Closable, ...Closable[]];
    const id = rangeOf(first.name);
    const isIdentifier = ts.isIdentifier(first.name);

    const accessors = (type: Piece): Piece[] => {
      const prefix =
        (overrides(writer, plan, first) ? writer.ignoring(first) : '') + (has(first, 'protected') ? 'protected ' : '');
      const isWritable = !has(first, 'readonly') && !isTaggedReadonly(first);
      const deprecated = group.every((member) => tagsOf(member).deprecated) ? DEPRECATED + inner : '';
      return [
        [prefix, 'get ', id, '(): ', type, ';'],
        ...(isWritable ? [[deprecated, prefix, 'set ', id, '(value: ', type, ');']] : []),
      ];
    };

    // A function type would check its parameters more strictly than a method does, so the signatures stay methods.
    const label = isIdentifier && key !== 'new' ? key : `method$${methods.length}`;
    for (const overload of group.filter(isMethod)) {
      methods.push([
        writer.doc(overload, inner),
        label === key ? rangeOf(overload.name) : label,
        signatureOf(overload, self),
      ]);
    }
    const type = (instance: Piece): Piece =>
      isMethod(first) ? [methodsName, angled([instance, ...names]), `['${label}']`] : typeOf(first);
    // The new member takes over the first doc comment, unless that would deprecate the other overloads.
    const keepsDoc = !tagsOf(first).deprecated || others.every((overload) => tagsOf(overload).deprecated);
    const doc = keepsDoc ? writer.doc(first, inner) : '';
    let removed = group;
    if (whyNoAccessor(group) !== undefined) {
      // A property still refuses a method in its place (TS2425).
      fields.push([doc, id, first.postfixToken ? '?: ' : ': ', type([name, applied]), ';']);
    } else if (!isMethod(first) && canBeField(writer, plan, group)) {
      // Spreading an instance drops the accessors of a class, and keeps those of an object type.
      fields.push([doc, joined(accessors(type('this')), inner)]);
    } else if (first.parent === node && keepsDoc) {
      writer.replaceMember(first, rangeOf(first), accessors(type('this')));
      removed = others;
    } else {
      for (const [index, accessor] of accessors(type('this')).entries())
        writer.addMember(node, [index === 0 ? doc : '', accessor]);
    }
    for (const member of removed) writer.replaceMember(member, documented(member), []);
  }

  if (methods.length > 0) {
    const constraint = node.name ? [` extends ${name}`, applied] : '';
    writer.addStatements(node, [
      [`interface ${methodsName}`, angled([[self, constraint], ...list]), ' ', body(methods)],
    ]);
  }
  if (fields.length > 0 && node.name) {
    // A class is struck through only if all its declarations are deprecated.
    const head = `${tagsOf(node).deprecated ? DEPRECATED + writer.newline(node) : ''}${writer.exportOfMerged(node)}`;
    writer.addStatements(node, [
      [`type ${fieldsName}`, declared, ' = ', body(fields), ';'],
      [`${head}interface `, rangeOf(node.name), declared, ` extends ${fieldsName}`, applied, ' {}'],
    ]);
  }
}

const inherited = new WeakMap<ClassPlan, Set<string>>();

/** Whether a class's bases have a member of the same name. */
function overrides({ declarations: { checker } }: Writer, plan: ClassPlan, member: Closable): boolean {
  let names = inherited.get(plan);
  if (!names) {
    const bases = [plan.node, ...plan.merged.filter(ts.isInterfaceDeclaration)].flatMap(basesOf);
    const types = checker.getTypeAtLocation(bases);
    names = new Set(types.flatMap((type) => checker.getPropertiesOfType(type).map(({ name }) => name)));
    inherited.set(plan, names);
  }
  return ts.isComputedPropertyName(member.name) ? names.size > 0 : names.has(nameOf(member) ?? '');
}

/** `readonly kind = "cart"` has its type in its initializer. */
function typeOf(property: Closable): Piece {
  const written = property.type ?? (property as ts.PropertyDeclaration).initializer;
  return written ? rangeOf(written) : 'any';
}

function thisTypesIn(member: ts.Node): ts.Node[] {
  return descendants(member).filter(
    (node) => ts.isThisTypeNode(node) && !(ts.isTypePredicateNode(node.parent) && node.parent.parameterName === node),
  );
}

/** All of a method after its name, with `self` for the type `this`. */
function signatureOf(method: Closable, self: string): Piece {
  const pieces: Piece[] = [];
  let start = (method.postfixToken ?? method.name).end;
  for (const type of thisTypesIn(method)) {
    pieces.push({ start, end: type.getStart() }, self);
    start = type.end;
  }
  return [pieces, { start, end: method.end - Number(/[,;]$/.test(method.getText())) }, ';'];
}
