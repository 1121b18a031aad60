// Removal alone would take protection away: a class without constructors has a public one, and a subclass need not
// implement an abstract member that is gone.
import * as ts from 'typescript/ast';
import { digest } from '../../unseal/format.js';
import { classesIn, lineage } from '../hierarchy.js';
import type { Declarations } from '../program.js';
import { lineEndingOf } from '../../files/rewrite.js';
import { documented, has, indentOf, nameOf } from '../syntax.js';

const STAND_IN = /^an internal member of .* \([\da-f]{8}\)$/;

/** Plans the stand-ins. `replaced` holds the members that became one, of which `kept` were one already. */
export function leaveStandIns(
  declarations: Declarations,
  gone: ReadonlySet<ts.Node>,
  packageName: string,
): { replaced: Set<ts.Node>; kept: number } {
  const replaced = new Set<ts.Node>();
  let kept = 0;
  const replace = (member: ts.Node, standIn: string): void => {
    const by = `/** @internal */ ${standIn}`;
    const range = documented(member);
    replaced.add(member);
    if (member.getSourceFile().text.slice(range.start, range.end) === by) kept++;
    else declarations.edit(member, { ...range, by });
  };
  const keyOf = (member: ts.Node): string => {
    const name = nameOf(member) ?? '';
    return STAND_IN.test(name) ? name : `an internal member of ${packageName} (${digest(name)})`;
  };

  const classes = declarations.files.flatMap(classesIn).filter((node) => !gone.has(node));
  const isHiddenAbstract = (member: ts.Node): boolean => gone.has(member) && has(member, 'abstract');
  const anyAbstract = classes.some(({ members }) => members.some(isHiddenAbstract));
  for (const node of classes) {
    const constructors = node.members.filter(ts.isConstructorDeclaration);
    if (constructors[0] && constructors.every((member) => gone.has(member))) replace(constructors[0], 'constructor();');
    if (!anyAbstract) continue;

    const required = lineage(declarations, node).flatMap(({ members }) => members.filter(isHiddenAbstract).map(keyOf));
    for (const key of new Set(required)) {
      const members = node.members.filter((member) => keyOf(member) === key && !has(member, 'static'));
      const hidden = members.find((member) => gone.has(member));
      const [member] = members;
      if (!member) continue;
      const modifiers = has(member, 'abstract') ? 'protected abstract' : 'protected';
      const standIn = `${modifiers} readonly ${JSON.stringify(key)}: never;`;
      if (hidden) replace(hidden, standIn);
      else {
        const by = `${lineEndingOf(node.getSourceFile().text)}${indentOf(member)}/** @internal */ ${standIn}`;
        const { end } = members.at(-1) ?? member;
        declarations.edit(member, { start: end, end, by });
      }
    }
  }
  return { replaced, kept };
}
