// TypeScript refuses to override an accessor with a method (TS2426) or a property (TS2610). So in a class that
// consumers can inherit from, a member that is not open becomes an accessor of the type that it had.
import * as ts from 'typescript/ast';
import { contractOf, type Policy } from '../../access/contract.js';
import { mergeTags } from '../../access/tags.js';
import { tagsOf } from '../../compiler/doc-comment.js';
import { isTaggedHidden } from '../prune/hidden.js';
import { joined, type Piece } from '../rewrite.js';
import { basesOf, descendants, documented, has, nameOf, pathOf, rangeOf } from '../syntax.js';
import type { ClassPlan } from './classes.js';
import { angled, genericsOf } from './generics.js';
import type { Writer } from './writer.js';

type Closable = ts.MethodDeclaration | ts.PropertyDeclaration;

/** Closes the members that consumers could otherwise override. Returns the declarations that it replaced. */
export function closeMembers(
  writer: Writer,
  plans: readonly ClassPlan[],
  policy: Policy,
  notes: string[],
): Closable[][] {
  const closing = new Map<ClassPlan, Map<string, Closable[]>>();
  for (const plan of plans.filter(({ inheritable }) => inheritable)) {
    const groups = new Map<string, Closable[]>();
    closing.set(plan, groups);
    for (const [name, group] of instanceMembers(plan.node)) {
      const [first] = group;
      const tags = mergeTags(group.map(tagsOf));
      if (!group.every(isClosable) || !first || has(first, 'abstract') || isTaggedHidden(first)) continue;
      if (contractOf({ kind: 'member', tags, policy, owner: plan.contract }).openness === 'open') continue;
      const isMerged = plan.merged.filter(ts.isInterfaceDeclaration).some((other) => instanceMembers(other).has(name));
      if (isMerged || group.some(({ postfixToken }) => postfixToken)) {
        const why = isMerged ? 'also declared in an interface' : 'optional';
        notes.push(
          `${pathOf(first)} (${writer.declarations.placeOf(first)}) is ${why}, so only \`lint\` stops an override.`,
        );
      } else groups.set(name, group);
    }
  }
  for (const plan of plans) {
    const groups = closing.get(plan);
    if (groups?.size) writeAccessors(writer, plan, groups);
    for (const [name, group] of instanceMembers(plan.node)) {
      if (groups?.has(name) || !plan.ancestors.some((ancestor) => closing.get(ancestor)?.has(name))) continue;
      for (const member of group) writer.ignoreErrors(member);
    }
  }
  return [...closing.values()].flatMap((groups) => [...groups.values()]);
}

function isClosable(member: ts.Node): member is Closable {
  return ts.isMethodDeclaration(member) || (ts.isPropertyDeclaration(member) && !has(member, 'accessor'));
}

function instanceMembers({ members }: ts.ClassDeclaration | ts.InterfaceDeclaration): Map<string, ts.Node[]> {
  const groups = new Map<string, ts.Node[]>();
  for (const member of members) {
    const name = nameOf(member);
    if (name === undefined || name.startsWith('#') || has(member, 'static') || has(member, 'private')) continue;
    groups.set(name, [...(groups.get(name) ?? []), member]);
  }
  return groups;
}

function writeAccessors(writer: Writer, plan: ClassPlan, groups: ReadonlyMap<string, Closable[]>): void {
  const { node, name, className } = plan;
  const { list, names, declared, applied } = genericsOf(node);
  const inner = writer.newline(node, 1);
  const body = (lines: readonly Piece[]): Piece => [`{${inner}`, joined(lines, inner), `${writer.newline(node)}}`];
  const isNamed = node.name !== undefined || plan.closed;
  const inherited = inheritedNames(writer, plan);
  const [methodsName, fieldsName] = [
    writer.freshName(node, `${name}$Methods`),
    writer.freshName(node, `${name}$Fields`),
  ];
  const self = 'This$';
  const methods: Piece[] = [];
  const fields: Piece[] = [];

  for (const [key, group] of groups) {
    const [first, ...others] = group as [Closable, ...Closable[]];
    const id = rangeOf(first.name);
    const isIdentifier = ts.isIdentifier(first.name);
    const overrides = inherited.has(key) || (ts.isComputedPropertyName(first.name) && inherited.size > 0);
    const accessors = (type: Piece): Piece[] => {
      const prefix = (overrides ? writer.ignoring(first) : '') + (has(first, 'protected') ? 'protected ' : '');
      const isWritable = !has(first, 'readonly') && !tagsOf(first).readonly;
      return [
        [prefix, 'get ', id, '(): ', type, ';'],
        ...(isWritable ? [[prefix, 'set ', id, '(value: ', type, ');']] : []),
      ];
    };

    if (ts.isMethodDeclaration(first)) {
      // A function type would check its parameters more strictly than a method does, so the signatures stay methods.
      const label = isIdentifier && key !== 'new' ? key : `method$${methods.length}`;
      for (const overload of group) {
        methods.push([
          writer.doc(overload, inner),
          label === key ? rangeOf(overload.name) : label,
          signatureOf(overload, self),
        ]);
      }
      const type = [methodsName, angled(['this', ...names]), `['${label}']`];
      // The accessor takes over the first doc comment, unless that would deprecate the other overloads.
      const keepsDoc = !tagsOf(first).deprecated || others.every((overload) => tagsOf(overload).deprecated);
      writer.replaceMember(first, keepsDoc ? rangeOf(first) : documented(first), accessors(type));
      for (const overload of others) writer.replaceMember(overload, documented(overload), []);
    } else if (isNamed && !overrides && !has(first, 'protected') && thisTypesIn(first).length === 0) {
      // Spreading an instance drops the accessors of a class, and keeps those of an object type.
      fields.push([writer.doc(first, inner), joined(accessors(typeOf(first)), inner)]);
      writer.replaceMember(first, documented(first), []);
    } else writer.replaceMember(first, rangeOf(first), accessors(typeOf(first)));
  }

  if (methods.length > 0) {
    const constraint = isNamed ? [` extends ${className}`, applied] : '';
    writer.addStatements(node, [
      [`interface ${methodsName}`, angled([[self, constraint], ...list]), ' ', body(methods)],
    ]);
  }
  if (fields.length > 0) {
    const exported = plan.closed ? '' : has(node, 'default') ? 'export default ' : writer.export(node);
    writer.addStatements(node, [
      [`type ${fieldsName}`, declared, ' = ', body(fields), ';'],
      [`${exported}interface ${className}`, declared, ` extends ${fieldsName}`, applied, ' {}'],
    ]);
  }
}

function inheritedNames({ declarations: { checker } }: Writer, { node, merged }: ClassPlan): Set<string> {
  const bases = [node, ...merged.filter(ts.isInterfaceDeclaration)].flatMap(basesOf);
  const types = checker.getTypeAtLocation(bases);
  return new Set(types.flatMap((type) => checker.getPropertiesOfType(type).map(({ name }) => name)));
}

/** `readonly kind = "cart"` has its type in its initializer. */
function typeOf({ type, initializer }: ts.PropertyDeclaration): Piece {
  const written = type ?? initializer;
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
  let start = method.name.end;
  for (const type of thisTypesIn(method)) {
    pieces.push({ start, end: type.getStart() }, self);
    start = type.end;
  }
  return [pieces, { start, end: method.end }, method.getText().endsWith(';') ? '' : ';'];
}
