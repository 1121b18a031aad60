import * as ts from 'typescript/ast';
import { SignatureKind } from 'typescript/sync';
import type { Contract, Policy } from '../../access/contract.js';
import { isTaggedHidden, levelOfAll } from '../../levels/levels.js';
import { classesIn, lineage, mergedWith } from '../hierarchy.js';
import type { Declarations } from '../program.js';
import { basesOf, has } from '../syntax.js';

/** What the encoding needs to know of one class. */
export interface ClassPlan {
  node: ts.ClassDeclaration;
  contract: Contract;
  /** For messages and the names of helpers. A default export may have none of its own. */
  name: string;
  /** The interfaces and namespaces of the same name. */
  merged: ts.Node[];
  hidesConstructor: boolean;
  /** Whether `seal` must refuse its subclasses. A private constructor does that already. */
  closed: boolean;
  extendable: boolean;
  /** Whether consumers can extend it, or one of its descendants. */
  inheritable: boolean;
  ancestors: ClassPlan[];
}

/** Decides what becomes of each class. */
export function planClasses(declarations: Declarations, policy: Policy): Map<ts.Node, ClassPlan> {
  const plans = new Map<ts.Node, ClassPlan>();
  for (const node of declarations.files.flatMap(classesIn)) {
    const merged = mergedWith(declarations, node);
    const { tags, contract } = levelOfAll(merged, { policy });
    const constructors = constructorsOf(declarations, node);
    const isPrivate = constructors.some((member) => member && has(member, 'private'));
    const hidesConstructor =
      !isPrivate &&
      constructors.length > 0 &&
      constructors.every(
        (member) => member && declarations.drafts.has(member.getSourceFile().fileName) && isTaggedHidden(member),
      );
    const closed = !isPrivate && (contract.openness !== 'open' || (hidesConstructor && !tags.levels.includes('open')));
    plans.set(node, {
      node,
      contract,
      name: node.name?.text ?? '_default',
      merged: merged.filter((other) => other !== node),
      hidesConstructor,
      closed,
      extendable: !closed && !isPrivate,
      inheritable: false,
      ancestors: [],
    });
  }
  for (const plan of plans.values()) {
    plan.ancestors = lineage(declarations, plan.node)
      .slice(1)
      .flatMap((ancestor) => plans.get(ancestor) ?? []);
  }
  for (const plan of plans.values()) {
    if (plan.extendable) for (const each of [plan, ...plan.ancestors]) each.inheritable = true;
  }
  return plans;
}

/** The declaration of each construct signature, its own or inherited. An implicit one has none. */
function constructorsOf({ checker }: Declarations, node: ts.ClassDeclaration): (ts.Node | undefined)[] {
  const own = node.members.filter(ts.isConstructorDeclaration);
  if (own.length > 0) return own;
  const symbol = basesOf(node).length > 0 && checker.getSymbolOfNode(node);
  if (!symbol) return [undefined];
  const signatures = checker.getSignaturesOfType(checker.getTypeOfSymbol(symbol), SignatureKind.Construct);
  return signatures.map(({ declaration }) => declaration?.resolve());
}
