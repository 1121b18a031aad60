import * as ts from 'typescript/ast';
import { docOf } from '../../syntax/doc-comment.js';
import type { Piece } from '../../files/rewrite.js';
import { basesOf, documented, has, modifiersOf, rangeOf } from '../syntax.js';
import type { ClassPlan } from './classes.js';
import { Markers } from './markers.js';
import type { Writer } from './writer.js';

/** Makes the compiler refuse a subclass of each closed class, and a call of each hidden constructor. */
export function closeClasses(
  writer: Writer,
  plans: ReadonlyMap<ts.Node, ClassPlan>,
  packageName: string,
  notes: string[],
): void {
  const closing = new Markers(writer, plans, packageName, notes);
  for (const plan of plans.values()) {
    const { markers, base } = closing.closureOf(plan);
    const isAbstract = has(plan.node, 'abstract');
    const becomesAbstract = plan.hidesConstructor && !isAbstract;
    const isExcused = markers.length > 0 && !isAbstract && !becomesAbstract;
    if (base !== undefined || becomesAbstract || isExcused) {
      writeHead(writer, plan.node, { base, becomesAbstract, isExcused });
    }
    if (plan.hidesConstructor) replaceConstructor(writer, plan, packageName);
  }
}

interface Head {
  base: Piece | undefined;
  becomesAbstract: boolean;
  /** Whether it is concrete, and must be let off the marker that it does not implement. */
  isExcused: boolean;
}

function writeHead(writer: Writer, node: ts.ClassDeclaration, { base, becomesAbstract, isExcused }: Head): void {
  const { text } = node.getSourceFile();
  const end = text.slice(0, node.members.pos - 1).trimEnd().length;
  const keyword = text.indexOf('class', modifiersOf(node).at(-1)?.end ?? node.getStart());
  const [heritage] = basesOf(node);
  const clauses = node.heritageClauses?.[0]?.pos ?? end;
  const replaced = heritage ? rangeOf(heritage) : { start: clauses, end: clauses };
  const head: Piece = [
    { start: node.getStart(), end: keyword },
    becomesAbstract ? 'abstract ' : '',
    base === undefined
      ? { start: keyword, end }
      : [{ start: keyword, end: replaced.start }, heritage ? '' : ' extends ', base, { start: replaced.end, end }],
  ];
  // When API Extractor bundles a declaration, it keeps the comments before it only from its doc comment on.
  const anchor = docOf(node) ? '' : `/** */${writer.newline(node)}`;
  writer.replaceHead(node, end, isExcused ? anchor + writer.ignoring(node) : '', head);
}

/**
 * The class is abstract by now, and a private constructor would cost it `InstanceType`. A closed one takes anything, so
 * that its subclasses fit `typeof Base`. One that is open on purpose stays extendable, and no `super()` call fits it.
 */
function replaceConstructor(writer: Writer, { node, name, closed }: ClassPlan, packageName: string): void {
  const key = JSON.stringify(`${name} has no constructor outside ${packageName}`);
  const constructor = `constructor(${closed ? 'hidden?: any, ...rest: any[]' : `hidden: { ${key}: never }`});`;
  const own = node.members.find(ts.isConstructorDeclaration);
  if (own) writer.replaceMember(own, documented(own), [constructor]);
  else writer.addMember(node, constructor);
}
