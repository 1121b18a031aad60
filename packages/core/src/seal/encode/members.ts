// TypeScript refuses to override an accessor with a method (TS2426) or a property (TS2610). So in a class that
// consumers can inherit from, a member that is not open becomes an accessor of the type that it had.
import * as ts from 'typescript/ast';
import type { Policy } from '../../access/contract.js';
import { isTaggedClosed, isTaggedHidden, levelOfAll } from '../../levels/levels.js';
import { has, nameOf, pathOf } from '../syntax.js';
import { canBeField, isMethod, whyNoAccessor, writeAccessors, type Closable } from './accessors.js';
import type { ClassPlan } from './classes.js';
import type { Writer } from './writer.js';

/** Closes the members that consumers could otherwise override. Returns the declarations that it replaced. */
export function closeMembers(
  writer: Writer,
  plans: readonly ClassPlan[],
  policy: Policy,
  notes: string[],
): Closable[][] {
  const note = (member: ts.Node, why: string): void =>
    void notes.push(
      `${pathOf(member)} (${writer.declarations.placeOf(member)}) ${why}, so only \`lint\` stops every override.`,
    );
  const closing = new Map<ClassPlan, Map<string, Closable[]>>();
  for (const plan of plans.filter(({ inheritable }) => inheritable)) {
    const groups = new Map<string, Closable[]>();
    closing.set(plan, groups);
    for (const member of plan.node.members) {
      const why = whyTagIsLintsAlone(member);
      if (why !== undefined) note(member, why);
    }
    for (const [name, group] of instanceMembers(plan)) {
      const [first] = group;
      if (!group.every(isClosable) || !first || has(first, 'abstract') || isTaggedHidden(first)) continue;
      const owner = { contract: plan.contract, isClass: true };
      if (levelOfAll(group, { policy, owner }).contract.openness === 'open') continue;
      const isAugmented = group.some(({ parent }) => parent.parent !== plan.node.parent);
      const why = isAugmented ? 'is declared in an augmentation' : whyNoAccessor(group);
      if (why === undefined || (!isAugmented && isMethod(first) && canBeField(writer, plan, group)))
        groups.set(name, group);
      if (why !== undefined) note(first, why);
    }
  }
  for (const plan of plans) {
    const groups = closing.get(plan);
    if (groups?.size) writeAccessors(writer, plan, groups);
    for (const [name, group] of instanceMembers(plan)) {
      if (groups?.has(name) || !plan.ancestors.some((ancestor) => closing.get(ancestor)?.has(name))) continue;
      for (const member of group) writer.ignoreErrors(member);
    }
  }
  return [...closing.values()].flatMap((groups) => [...groups.values()]);
}

/** No declaration closes these. That is worth a note where a tag asks for it, and not wherever the policy does. */
function whyTagIsLintsAlone(member: ts.Node): string | undefined {
  if (!isTaggedClosed(member) || has(member, 'private')) return undefined;
  if (has(member, 'static')) return 'is static';
  if (has(member, 'abstract')) return 'is abstract';
  return ts.isAccessorDeclaration(member) || has(member, 'accessor') ? 'is an accessor' : undefined;
}

function isClosable(member: ts.Node): member is Closable {
  const isProperty = ts.isPropertyDeclaration(member) || ts.isPropertySignatureDeclaration(member);
  return isMethod(member) || (isProperty && !has(member, 'accessor'));
}

/** By name. The overloads of later declarations come first, which is the order in which a call tries them. */
function instanceMembers({ node, merged }: ClassPlan): Map<string, ts.Node[]> {
  const groups = new Map<string, ts.Node[]>();
  const owners = [node, ...merged.filter(ts.isInterfaceDeclaration)].toSorted((a, b) => b.pos - a.pos);
  for (const member of owners.flatMap(({ members }): readonly ts.Node[] => members)) {
    const name = nameOf(member);
    if (name === undefined || name.startsWith('#') || has(member, 'static') || has(member, 'private')) continue;
    groups.set(name, [...(groups.get(name) ?? []), member]);
  }
  return groups;
}
