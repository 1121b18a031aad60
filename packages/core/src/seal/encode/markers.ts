// A closed class inherits an abstract member whose key nobody outside can name, so no subclass can be concrete. The
// member is optional and protected, which keeps it out of `keyof`, spreads and mocks. Its key is a unique symbol, so
// that a second copy of the package has another, and the two copies' classes stay assignable to each other.
//
// It is declared in an abstract base, because Babel and swc do not parse an abstract member of a concrete class.
import * as ts from 'typescript/ast';
import { baseClassesOf, lineage, valueNamed } from '../hierarchy.js';
import type { Piece } from '../../files/rewrite.js';
import { ancestry, basesOf, descendants, has, isAmbientModule, isModule, pathOf, rangeOf } from '../syntax.js';
import type { ClassPlan } from './classes.js';
import { genericsOf } from './generics.js';
import type { Writer } from './writer.js';

/** Whether the compiler's message about unimplemented members names markers, and nothing else. */
export function isOnlyMarkers(message: string): boolean {
  const marker = String.raw`\[(?:not_open|no_constructor)_outside_\w+\]`;
  return new RegExp(`abstract member ${marker} from |: (?:'${marker}'(?:, |\\.$))+$`).test(message);
}

/** The member that closes a class and its descendants. */
interface Marker {
  /** The name of its key, in `scope`. */
  key: string;
  scope: ts.Node;
  root: ClassPlan;
}

/** What closing comes to for one class. */
interface Closure {
  /** The members that it leaves for a subclass to implement. */
  markers: Marker[];
  /** What it must extend in place of its own base. */
  base?: Piece;
}

/** Gives markers to the closed classes, and implements them in the open classes below those. */
export class Markers {
  readonly #closures = new Map<ClassPlan, Closure>();
  /** By scope and key, the one base of the classes that had none. */
  readonly #shared = new Map<ts.Node, Map<string, { key: string; base: string }>>();
  readonly #carriers = new Map<ClassPlan, string>();
  readonly #id: string;

  constructor(
    readonly writer: Writer,
    readonly plans: ReadonlyMap<ts.Node, ClassPlan>,
    packageName: string,
    readonly notes: string[],
  ) {
    this.#id = packageName.replace(/^@/, '').replace(/\W+/g, '_');
  }

  closureOf(plan: ClassPlan): Closure {
    let closure = this.#closures.get(plan);
    if (closure) return closure;
    // Declarations that do not compile may have cycles.
    this.#closures.set(plan, { markers: [] });
    const parents = baseClassesOf(this.writer.declarations, plan.node).flatMap((node) => this.plans.get(node) ?? []);
    const markers = parents.flatMap((parent) => this.closureOf(parent).markers);
    if (plan.extendable) closure = { markers: this.#reopen(plan, markers) };
    // To repeat an inherited marker would tell a subclass that adds nothing from its base and its siblings.
    else if (!plan.closed || (parents.length === 1 && markers.length > 0)) closure = { markers };
    else closure = this.#close(plan, markers);
    this.#closures.set(plan, closure);
    return closure;
  }

  #close(plan: ClassPlan, inherited: readonly Marker[]): Closure {
    const { writer } = this;
    const { node, name } = plan;
    const outermost = outermostStatement(node);
    const scope = outermost.parent;
    const wanted = `${plan.contract.openness === 'open' ? 'no_constructor' : 'not_open'}_outside_${this.#id}`;
    const declare = (beside: ts.Node, head: Piece): string => {
      const key = writer.freshName(node, wanted);
      const member = `${writer.newline(beside, 1)}protected abstract [${key}]?: never;${writer.newline(beside)}`;
      writer.addStatements(outermost, [`${writer.declare(outermost)}const ${key}: unique symbol;`]);
      writer.addStatements(beside, [[`${writer.declare(beside)}abstract class `, head, ` {${member}}`]]);
      return key;
    };
    const closure = (key: string, base: Piece): Closure => ({
      markers: [...inherited, { key, scope, root: plan }],
      base,
    });

    if (!node.typeParameters && node.members.every((member) => has(member, 'static'))) {
      // Messages name a class that adds nothing to its base by that base, which would be the helper.
      const key = writer.freshName(node, `${name}$Own`);
      writer.addStatements(outermost, [`${writer.declare(outermost)}const ${key}: unique symbol;`]);
      writer.addMember(node, `protected [${key}]?: never;`);
    }

    const [heritage] = basesOf(node);
    if (heritage) {
      // Two declarations of one protected member would make their classes unassignable, so each has a key of its own.
      const { declared, applied } = genericsOf(node);
      const base = writer.freshName(node, `${name}$Closed`);
      return closure(declare(node, [base, declared, ' extends ', rangeOf(heritage)]), [base, applied]);
    }
    const inScope = this.#shared.get(scope) ?? new Map<string, { key: string; base: string }>();
    this.#shared.set(scope, inScope);
    let shared = inScope.get(wanted);
    if (!shared) {
      const base = writer.freshName(node, `Closed$${this.#id}`);
      inScope.set(wanted, (shared = { key: declare(outermost, base), base }));
    }
    return closure(shared.key, shared.base);
  }

  /** Implements the markers in an open class. Returns those that it could not. */
  #reopen(plan: ClassPlan, markers: readonly Marker[]): Marker[] {
    const { writer } = this;
    const { node } = plan;
    const isFirst = (marker: Marker, index: number): boolean =>
      markers.findIndex(({ key, scope }) => key === marker.key && scope === marker.scope) === index;
    return markers.filter(isFirst).filter((marker) => {
      const key = ancestry(node).includes(marker.scope) ? marker.key : this.#importKey(plan, marker);
      if (key !== undefined) writer.addMember(node, `protected [${key}]?: never;`);
      else {
        const place = `${pathOf(node)} (${writer.declarations.placeOf(node)})`;
        const root = pathOf(marker.root.node);
        this.notes.push(
          `${place} inherits from ${root} through a type alone, so it is closed with it. Extend ${root}.`,
        );
      }
      return key === undefined;
    });
  }

  /** Exporting a key would add to a module's API. So it travels as a protected static, which a subclass inherits. */
  #importKey(plan: ClassPlan, { key, root }: Marker): string | undefined {
    const { writer } = this;
    const { node, merged } = plan;
    const beside = merged.filter(ts.isInterfaceDeclaration).filter(({ parent }) => parent === node.parent);
    // An interface's base is a reference to a type, and a class's is an expression.
    const names = [node, ...beside].flatMap(basesOf).flatMap((type) => descendants(type, () => false).slice(0, 1));
    const base = names.find((name) => {
      const value = valueNamed(writer.declarations, name);
      return value && lineage(writer.declarations, value).includes(root.node);
    });
    if (!base) return undefined;
    let carrier = this.#carriers.get(root);
    if (carrier === undefined) {
      this.#carriers.set(root, (carrier = JSON.stringify(`~key of ${root.name} (${this.#carriers.size + 1})`)));
      writer.addMember(root.node, `protected static readonly ${carrier}?: typeof ${key};`);
    }
    const local = writer.freshName(node, `${plan.name}$Key`);
    const type = `(typeof ${base.getText()})[${carrier}] & {}`;
    writer.addStatements(node, [`${writer.declare(node)}const ${local}: ${type};`]);
    return local;
  }
}

/** The statement that holds a node and stands in a module, or else in the global scope. */
function outermostStatement(node: ts.Node): ts.Node {
  const holders = ancestry(node);
  const top = holders.at(-2) ?? node;
  const isModuleBlock = !isModule(node.getSourceFile()) && isAmbientModule(top);
  return (isModuleBlock && holders.at(-4)) || top;
}
