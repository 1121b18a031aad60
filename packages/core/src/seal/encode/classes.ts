import * as ts from 'typescript/ast';
import { SignatureKind } from 'typescript/sync';
import { contractOf, type Contract, type Policy } from '../../access/contract.js';
import { mergeTags } from '../../access/tags.js';
import { tagsOf } from '../../compiler/doc-comment.js';
import { classesIn, lineage, mergedWith } from '../hierarchy.js';
import type { Declarations } from '../program.js';
import { isTaggedHidden } from '../prune/hidden.js';
import { ancestry, basesOf, has, pathOf } from '../syntax.js';
import { reexportsTypes } from './merged.js';
import type { Writer } from './writer.js';

/** What the encoding needs to know of one class. */
export interface ClassPlan {
  node: ts.ClassDeclaration;
  contract: Contract;
  /** As declared. A default export may have none, and gets one. */
  name: string;
  /** The name of the `class` statement in the sealed file. */
  className: string;
  /** The interfaces and namespaces of the same name. */
  merged: ts.Node[];
  /** The declaration of each construct signature, its own or inherited. An implicit one has none. */
  constructors: (ts.Node | undefined)[];
  hidesConstructor: boolean;
  /** Whether it is published as an interface and a constant, which cannot be extended. */
  closed: boolean;
  /** Whether consumers can extend it, or one of its descendants. */
  inheritable: boolean;
  ancestors: ClassPlan[];
}

/** Decides what becomes of each class. */
export function planClasses(writer: Writer, policy: Policy, notes: string[]): Map<ts.Node, ClassPlan> {
  const { declarations } = writer;
  const plans = new Map<ts.Node, ClassPlan>();
  const extendable: ClassPlan[] = [];
  for (const node of declarations.files.flatMap(classesIn)) {
    const merged = mergedWith(declarations, node);
    const tags = mergeTags(merged.map(tagsOf));
    const contract = contractOf({ kind: 'class', tags, policy, owner: namespaceContract(node, policy) });
    const constructors = constructorsOf(declarations, node);
    const isPrivate = constructors.some((member) => member && has(member, 'private'));
    const hidesConstructor =
      !isPrivate &&
      constructors.length > 0 &&
      constructors.every(
        (member) => member && declarations.drafts.has(member.getSourceFile().fileName) && isTaggedHidden(member),
      );
    const mustClose =
      !isPrivate && (contract.openness !== 'open' || (hidesConstructor && !tags.levels.includes('open')));
    const closed = mustClose && !reexportsTypes(declarations, node, merged);
    if (mustClose && !closed) {
      const place = `${pathOf(node)} (${declarations.placeOf(node)})`;
      notes.push(
        `${place} is merged with a namespace that holds values and re-exports types, so only \`lint\` stops a subclass.`,
      );
    }
    const name = node.name?.text ?? writer.freshName(node, '_default');
    const plan: ClassPlan = {
      node,
      contract,
      name,
      className: closed ? writer.freshName(node, `${name}$`) : name,
      merged: merged.filter((other) => other !== node),
      constructors,
      hidesConstructor,
      closed,
      inheritable: false,
      ancestors: [],
    };
    plans.set(node, plan);
    if (!closed && !isPrivate) extendable.push(plan);
  }
  for (const plan of plans.values()) {
    plan.ancestors = lineage(declarations, plan.node)
      .slice(1)
      .flatMap((ancestor) => plans.get(ancestor) ?? []);
  }
  for (const plan of extendable) for (const each of [plan, ...plan.ancestors]) each.inheritable = true;
  return plans;
}

function namespaceContract(node: ts.Node, policy: Policy): Contract | undefined {
  const namespace = ancestry(node.parent).find(ts.isModuleDeclaration);
  if (!namespace) return undefined;
  return contractOf({ kind: 'other', tags: tagsOf(namespace), policy, owner: namespaceContract(namespace, policy) });
}

function constructorsOf({ checker }: Declarations, node: ts.ClassDeclaration): (ts.Node | undefined)[] {
  const own = node.members.filter(ts.isConstructorDeclaration);
  if (own.length > 0) return own;
  const symbol = basesOf(node).length > 0 && checker.getSymbolOfNode(node);
  if (!symbol) return [undefined];
  const signatures = checker.getSignaturesOfType(checker.getTypeOfSymbol(symbol), SignatureKind.Construct);
  return signatures.map(({ declaration }) => declaration?.resolve());
}
