// TypeScript refuses to override an accessor with a method (TS2426) or a property (TS2610). So in a class that
// consumers can inherit from, a member that is not open becomes an accessor of the type that it had.
import * as ts from 'typescript/ast';
import { contractOf, isLessVisible, type Policy } from '../../access/contract.js';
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
      if (!group.every(isClosable) || !first || has(first, 'abstract') || isTaggedHidden(first)) continue;
      if (isOpen(group, plan, policy)) continue;
      const isMerged = plan.merged.filter(ts.isInterfaceDeclaration).some((other) => instanceMembers(other).has(name));
      const why = isMerged ? 'is also declared in an interface' : whyNoAccessor(group);
      if (why === undefined || (!isMerged && ts.isMethodDeclaration(first) && canBeField(writer, plan, group)))
        groups.set(name, group);
      if (why !== undefined) {
        notes.push(
          `${pathOf(first)} (${writer.declarations.placeOf(first)}) ${why}, so only \`lint\` stops every override.`,
        );
      }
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

/** Authors tag one overload and mean the member. A narrower overload does not speak for the others. */
function isOpen(group: readonly ts.Node[], { contract: owner }: ClassPlan, policy: Policy): boolean {
  const parts = group.map(tagsOf).map((tags) => ({ tags, ...contractOf({ kind: 'member', tags, policy, owner }) }));
  const widest = parts.filter((part) => !parts.some((other) => isLessVisible(part.visibility, other.visibility)));
  return (
    contractOf({ kind: 'member', tags: mergeTags(widest.map(({ tags }) => tags)), policy, owner }).openness === 'open'
  );
}

/** An accessor cannot be optional, and control flow takes no notice of a call through one. */
function whyNoAccessor(group: readonly Closable[]): string | undefined {
  if (group.some(({ postfixToken }) => postfixToken)) return 'is optional';
  const steers = group.some(
    (member) => ts.isMethodDeclaration(member) && /^(?:never$|asserts\s)/.test(member.type?.getText() ?? ''),
  );
  return steers ? 'asserts or never returns' : undefined;
}

/** Whether a member can move to an object type that the class inherits from. */
function canBeField(writer: Writer, plan: ClassPlan, group: readonly Closable[]): boolean {
  const isPlain = (member: Closable): boolean =>
    !has(member, 'protected') && thisTypesIn(member).length === 0 && !overrides(writer, plan, member);
  return (plan.node.name !== undefined || plan.closed) && group.every(isPlain);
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
      const type = (instance: Piece): Piece => [methodsName, angled([instance, ...names]), `['${label}']`];
      // The new member takes over the first doc comment, unless that would deprecate the other overloads.
      const keepsDoc = !tagsOf(first).deprecated || others.every((overload) => tagsOf(overload).deprecated);
      if (whyNoAccessor(group) === undefined) {
        writer.replaceMember(first, keepsDoc ? rangeOf(first) : documented(first), accessors(type('this')));
      } else {
        // A property still refuses a method in its place (TS2425).
        const colon = first.postfixToken ? '?: ' : ': ';
        fields.push([keepsDoc ? writer.doc(first, inner) : '', id, colon, type([className, applied]), ';']);
        writer.replaceMember(first, documented(first), []);
      }
      for (const overload of others) writer.replaceMember(overload, documented(overload), []);
    } else if (canBeField(writer, plan, group)) {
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
    writer.addStatements(node, [
      [`type ${fieldsName}`, declared, ' = ', body(fields), ';'],
      [`${writer.exportOfMerged(plan)}interface ${className}`, declared, ` extends ${fieldsName}`, applied, ' {}'],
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
  let start = (method.postfixToken ?? method.name).end;
  for (const type of thisTypesIn(method)) {
    pieces.push({ start, end: type.getStart() }, self);
    start = type.end;
  }
  return [pieces, { start, end: method.end }, method.getText().endsWith(';') ? '' : ';'];
}
