import * as ts from 'typescript/ast';
import { valueNamed, valuesIn } from '../hierarchy.js';
import type { Piece } from '../rewrite.js';
import { basesOf, rangeOf } from '../syntax.js';
import type { ClassPlan } from './classes.js';
import { genericsOf } from './generics.js';
import type { Writer } from './writer.js';

/** In a closed class's namespace, the real class, for the package's subclasses in other files. */
export const BASE = '$Base';

/** Leads the package's own subclasses past the constant that refuses everyone else's. */
export class Bridges {
  /** The closed classes that must publish {@link BASE}. */
  readonly extended = new Set<ts.Node>();
  readonly #variables = new Map<ts.Node, boolean>();

  constructor(
    readonly writer: Writer,
    readonly plans: ReadonlyMap<ts.Node, ClassPlan>,
  ) {}

  /** Declares what a class extends in place of a closed one, and returns its name. */
  baseFor(plan: ClassPlan): string | undefined {
    const { writer } = this;
    const { node, name, className } = plan;
    const [heritage] = basesOf(node);
    const type = heritage && this.#realType(heritage.expression, node.parent);
    if (!heritage || type === undefined) return undefined;
    const parent = this.plans.get(valueNamed(writer.declarations, heritage.expression) ?? node.parent);
    // `instanceof` narrows by declared ancestry, and augmentations add to the interface, so it must be an ancestor too.
    if (parent && (node.name || plan.closed)) {
      const head = `${writer.exportOfMerged(plan)}interface ${className}`;
      writer.addStatements(node, [[head, genericsOf(node).declared, ' extends ', rangeOf(heritage), ' {}']]);
    }
    if (parent?.node.parent === node.parent) return parent.className;
    const constant = writer.freshName(node, `${name}${BASE}`);
    writer.addStatements(node, [`${writer.declare(node)}const ${constant}: ${type};`]);
    return constant;
  }

  /** The type that a value had before its classes were closed, or `undefined` where it has it still. */
  #realType(name: ts.Node, scope: ts.Node): string | undefined {
    const target = valueNamed(this.writer.declarations, name);
    if (!target) return undefined;
    const plan = this.plans.get(target);
    if (plan?.closed && target.parent === scope) return `typeof ${plan.className}`;
    if (plan?.closed) this.extended.add(target);
    else if (!ts.isVariableDeclaration(target) || !this.#bridgeVariable(target)) return undefined;
    return `${name.getText()}.${BASE}`;
  }

  /** Gives a mixin's result, or an alias of a closed class, a {@link BASE} of its own. */
  #bridgeVariable(variable: ts.VariableDeclaration): boolean {
    const known = this.#variables.get(variable);
    if (known !== undefined || !variable.type) return known ?? false;
    this.#variables.set(variable, false);
    const statement = variable.parent.parent;
    const pieces: Piece[] = [];
    let start = variable.type.getStart();
    for (const name of valuesIn(variable)) {
      const type = this.#realType(name, statement.parent);
      if (type === undefined) continue;
      pieces.push({ start, end: name.parent.getStart() }, type);
      start = name.end;
    }
    if (pieces.length === 0) return false;
    const head = `${this.writer.export(statement)}${this.writer.declare(statement)}namespace ${variable.name.getText()}`;
    this.writer.addStatements(statement, [
      [`${head} { type ${BASE} = `, pieces, { start, end: variable.type.end }, '; }'],
    ]);
    this.#variables.set(variable, true);
    return true;
  }
}
