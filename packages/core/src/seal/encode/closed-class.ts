import * as ts from 'typescript/ast';
import { parentsOf, type Parent } from '../hierarchy.js';
import { joined, type Piece } from '../rewrite.js';
import { basesOf, has, rangeOf, statementsOf } from '../syntax.js';
import type { ClassPlan } from './classes.js';
import { constructorType } from './constructor-type.js';
import { genericsOf } from './generics.js';
import { BASE, moveMerged, VALUE } from './merged.js';
import type { Writer } from './writer.js';

/** Publishes each closed class as an interface and a constant, and lets the package's subclasses go on extending it. */
export function closeClasses(writer: Writer, plans: ReadonlyMap<ts.Node, ClassPlan>, packageName: string): void {
  const closedParents = ({ node }: ClassPlan): Parent[] =>
    parentsOf(writer.declarations, node).filter((parent) => plans.get(parent.node)?.closed);
  const extended = new Set<ts.Node>();
  const bridges = new Map<ClassPlan, string>();
  for (const plan of plans.values()) {
    const parents = closedParents(plan);
    if (parents.length > 0) bridges.set(plan, bridge(writer, plan, parents, plans, extended));
  }
  for (const plan of plans.values()) {
    const base = bridges.get(plan);
    if (plan.closed || base !== undefined) writeHead(writer, plan, base);
    if (!plan.closed) continue;
    writeFacade(writer, plan, packageName, extended.has(plan.node));
    moveMerged(writer, plan, extended);
  }
}

function writeHead(writer: Writer, { node, name, className, closed }: ClassPlan, base: string | undefined): void {
  const brace = node.members.pos - 1;
  const { text } = node.getSourceFile();
  const afterName = node.name?.end ?? text.indexOf('class', node.getStart()) + 'class'.length;
  const end = text.slice(0, brace).trimEnd().length;
  const extended = basesOf(node)[0]?.expression;
  const head: Piece = [
    closed || !has(node, 'default') ? writer.declare(node) : '',
    has(node, 'abstract') ? 'abstract class' : 'class',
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

/** Declares what a subclass extends in place of a closed class, and returns its name. */
function bridge(
  writer: Writer,
  { node, name, className }: ClassPlan,
  parents: readonly Parent[],
  plans: ReadonlyMap<ts.Node, ClassPlan>,
  extended: Set<ts.Node>,
): string {
  const realClass = (parent: Parent): Piece => {
    const isBeside = parent.node.parent === node.parent;
    if (isBeside) return `typeof ${plans.get(parent.node)?.className}`;
    extended.add(parent.node);
    return [parent.name.getText(), `.${BASE}`];
  };
  const [first] = parents as [Parent];
  const heritage = basesOf(node)[0] as ts.ExpressionWithTypeArguments;
  // `instanceof` narrows by declared ancestry, and augmentations add to the interface, so it must be an ancestor too.
  if (!first.via && (node.name || className !== name)) {
    const exported = className !== name ? '' : has(node, 'default') ? 'export default ' : writer.export(node);
    const { declared } = genericsOf(node);
    writer.addStatements(node, [
      [`${exported}interface ${className}`, declared, ' extends ', rangeOf(heritage), ' {}'],
    ]);
  }
  if (!first.via && first.node.parent === node.parent) return plans.get(first.node)?.className ?? '';

  const type: Piece[] = [];
  const written = first.via?.type;
  if (written?.getSourceFile() === node.getSourceFile()) {
    let start = written.getStart();
    for (const parent of parents.filter(({ via }) => via === first.via)) {
      type.push({ start, end: parent.name.parent.getStart() }, realClass(parent));
      start = parent.name.end;
    }
    type.push({ start, end: written.end });
  } else type.push(realClass(first));
  const constant = writer.freshName(node, `${name}$Base`);
  writer.addStatements(node, [[`${writer.declare(node)}const ${constant}: `, type, ';']]);
  return constant;
}
