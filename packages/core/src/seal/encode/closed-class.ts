import * as ts from 'typescript/ast';

import { joined, type Piece } from '../rewrite.js';
import { basesOf, documented, has, rangeOf, statementsOf } from '../syntax.js';
import { BASE, Bridges } from './bridges.js';
import type { ClassPlan } from './classes.js';
import { constructorType } from './constructor-type.js';
import { genericsOf } from './generics.js';
import { moveMerged } from './merged.js';
import type { Writer } from './writer.js';

/** In a closed class's namespace, the type of its value. Consumers' own declarations name it, so it cannot change. */
const VALUE = '$Class';

/** Publishes each closed class as an interface and a constant, and lets the package's subclasses go on extending it. */
export function closeClasses(writer: Writer, plans: ReadonlyMap<ts.Node, ClassPlan>, packageName: string): void {
  const bridges = new Bridges(writer, plans);
  const bases = new Map([...plans.values()].map((plan) => [plan, bridges.baseFor(plan)]));
  for (const [plan, base] of bases) {
    if (plan.closed || plan.hidesConstructor || base !== undefined) writeHead(writer, plan, base);
    if (plan.closed) {
      writeFacade(writer, plan, packageName, bridges.extended.has(plan.node));
      moveMerged(writer, plan, bridges.extended);
    } else if (plan.hidesConstructor) refuseSuperCalls(writer, plan, packageName);
  }
}

/** A class that is open on purpose stays extendable with a hidden constructor. It is abstract, and no argument fits. */
function refuseSuperCalls(writer: Writer, { node, name }: ClassPlan, packageName: string): void {
  const key = JSON.stringify(`${name} has no constructor outside ${packageName}`);
  const constructor = `constructor(hidden: { ${key}: never });`;
  const own = node.members.find(ts.isConstructorDeclaration);
  if (own) writer.replaceMember(own, documented(own), [constructor]);
  else writer.addMember(node, constructor);
}

function writeHead(writer: Writer, plan: ClassPlan, base: string | undefined): void {
  const { node, name, className, closed } = plan;
  const brace = node.members.pos - 1;
  const { text } = node.getSourceFile();
  const afterName = node.name?.end ?? text.indexOf('class', node.getStart()) + 'class'.length;
  const end = text.slice(0, brace).trimEnd().length;
  const extended = basesOf(node)[0]?.expression;
  const head: Piece = [
    closed || !has(node, 'default') ? writer.declare(node) : '',
    has(node, 'abstract') || (plan.hidesConstructor && !closed) ? 'abstract class' : 'class',
    node.name ? [' ', rangeOf(node.name), className.slice(name.length)] : closed ? ` ${className}` : '',
    extended && base !== undefined
      ? [{ start: afterName, end: extended.getStart() }, base, { start: extended.end, end }]
      : { start: afterName, end },
  ];
  writer.replaceHead(node, brace, head, closed);
}

/**
 * The value's type is named in a namespace of the class's own name. That way it travels with every export of the
 * class, a consumer's declarations can name it, and the module gains no export.
 */
function writeFacade(writer: Writer, plan: ClassPlan, packageName: string, isExtended: boolean): void {
  const { node, name, className } = plan;
  const { declared, applied } = genericsOf(node);
  const [newline, inner] = [writer.newline(node), writer.newline(node, 1)];
  const [exported, declare] = [writer.export(node), writer.declare(node)];
  const [doc, id] = [writer.doc(node, newline), node.name ? rangeOf(node.name) : name];
  // The members of the namespace of an `export =` are the module's exports.
  const isAssigned = statementsOf(node.parent).some(
    (statement) =>
      ts.isExportAssignment(statement) && statement.isExportEquals && statement.expression.getText() === name,
  );
  const type = constructorType(writer, plan, packageName, isAssigned ? 0 : 1);
  const types: Piece[] = [
    ...(isAssigned ? [] : [[`type ${VALUE} = `, type, ';']]),
    ...(isExtended ? [`type ${BASE} = typeof ${className};`] : []),
  ];
  writer.addStatements(node, [
    [doc, `${exported}interface `, id, declared, ` extends ${className}`, applied, ' {}'],
    [doc, `${exported}${declare}const `, id, ': ', isAssigned ? type : `${name}.${VALUE}`, ';'],
    ...(types.length > 0
      ? [[`${exported}${declare}namespace ${name} {${inner}`, joined(types, inner), `${newline}}`]]
      : []),
    ...(has(node, 'default') ? [`export default ${name};`] : []),
  ]);
}
