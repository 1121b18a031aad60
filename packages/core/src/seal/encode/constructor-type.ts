import * as ts from 'typescript/ast';
import { joined, type Piece } from '../rewrite.js';
import { has, rangeOf } from '../syntax.js';
import type { ClassPlan } from './classes.js';
import { angled, genericsOf } from './generics.js';
import type { Writer } from './writer.js';

/** One construct signature. */
interface Construct {
  doc?: ts.Node | undefined;
  parameters: Piece;
  returns: Piece;
}

/**
 * The type of a closed class's value. `extends` takes its base type from the first construct signature, and refuses a
 * union with TS2509, which prints the message in it. `InstanceType` and inference read the last. A subclass still
 * satisfies the first, so it can be passed as `typeof Base`.
 */
export function constructorType(writer: Writer, plan: ClassPlan, packageName: string, depth: number): Piece {
  const { node, name, constructors } = plan;
  const { names, inferred, applied } = genericsOf(node);
  const [outer, inner] = [writer.newline(node, depth), writer.newline(node, depth + 1)];
  const instance = [name, applied];
  const isCallable = !plan.hidesConstructor && !constructors.some((member) => member && has(member, 'protected'));
  const isAbstract = !isCallable || has(node, 'abstract');
  const why = plan.contract.openness === 'open' ? 'has no constructor' : 'is not open';
  const message = JSON.stringify(`${node.name ? name : 'This class'} ${why} outside ${packageName}`);

  const real: Construct[] = isCallable
    ? constructors.map((member, index) => ({
        doc: member?.parent === node ? member : undefined,
        parameters: parametersOf(plan, index),
        returns: instance,
      }))
    : [{ parameters: 'hidden?: any, ...rest: any[]', returns: instance }];
  const refusal = unmatchable(plan, isCallable);
  const signatures = [{ parameters: refusal, returns: [message, ' | ', instance] }, ...real];
  const prototype = ['readonly prototype: ', anyInstance(plan), ';'];
  const statics = staticsOf(writer, plan, refusal, message);

  if (isAbstract) {
    // Alone in its type, `new (...args: any[])` is a mixin, which an intersection folds into the other signatures.
    const generics = names.length === 0 && isCallable && constructors.some(startsWithRest) ? '<_>' : inferred;
    const types = signatures.map(({ parameters, returns }, index): Piece => {
      return ['(abstract new ', index === 0 ? inferred : generics, '(', parameters, ') => ', returns, ')'];
    });
    return joined([types.slice(0, 1), statics, ['{ ', prototype, ' }'], ...types.slice(1)], ` &${inner}`);
  }
  const members = signatures.map(({ doc, parameters, returns }: Construct): Piece => {
    return [doc ? writer.doc(doc, inner) : '', 'new ', inferred, '(', parameters, '): ', returns, ';'];
  });
  return [`${statics} & {${inner}`, joined([...members, prototype], inner), `${outer}}`];
}

/**
 * The class's static side, without its construct signatures and its `prototype`, whose type consumers cannot name.
 * A mapped type does that, but drops private and protected statics, which `typeof Base` can require. For those, an
 * instantiation expression keeps only the signature that has one type parameter more than the class.
 */
function staticsOf(writer: Writer, plan: ClassPlan, parameters: string, message: string): string {
  const { node, name, className, ancestors } = plan;
  const isNominal = (member: ts.Node): boolean =>
    has(member, 'static') && (has(member, 'private') || has(member, 'protected'));
  if (![plan, ...ancestors].some((each) => each.node.members.some(isNominal))) {
    const key = writer.unusedName(node, 'K');
    return `{ [${key} in keyof typeof ${className} as ${key} extends 'prototype' ? never : ${key}]: (typeof ${className})[${key}] }`;
  }
  const [real, statics] = [writer.freshName(node, `${name}$Real`), writer.freshName(node, `${name}$Statics`)];
  const extra = [...genericsOf(node).names, ''].map((_, index) => `_${index}`);
  const signature = ['new ', angled(extra), `(${parameters}): ${message} | `, anyInstance(plan), ';'];
  writer.addStatements(node, [
    `type ${real} = typeof ${className};`,
    [`interface ${statics} extends ${real} { `, signature, ' readonly prototype: ', anyInstance(plan), '; }'],
    `${writer.declare(node)}const ${statics}: ${statics};`,
  ]);
  return `typeof ${statics}<${extra.map(() => 'never').join(', ')}>`;
}

function anyInstance({ node, name }: ClassPlan): Piece {
  return [name, angled(genericsOf(node).names.map(() => 'any'))];
}

function declaredParameters(member: ts.Node | undefined): readonly ts.ParameterDeclaration[] {
  return (member as ts.ConstructorDeclaration | undefined)?.parameters ?? [];
}

function startsWithRest(member: ts.Node | undefined): boolean {
  return declaredParameters(member)[0]?.dotDotDotToken !== undefined;
}

/** One more parameter than any real call has, so that a wrong argument gets the error that it got before. */
function unmatchable({ constructors }: ClassPlan, isCallable: boolean): string {
  const lists = constructors.map(declaredParameters);
  if (!isCallable || lists.some((list) => list.at(-1)?.dotDotDotToken)) return '...notOpen: never';
  const count = Math.max(0, ...lists.map(({ length }) => length));
  return ['notOpen: never', ...Array.from({ length: count }, (_, index) => `_${index}: never`)].join(', ');
}

/** An inherited signature names types of another file or package, so the compiler is left to work it out. */
function parametersOf({ node, className, constructors }: ClassPlan, index: number): Piece {
  const member = constructors[index];
  const parameters = declaredParameters(member);
  const last = parameters.at(-1);
  if (!last) return '';
  if (member?.parent === node)
    return { start: (member as ts.ConstructorDeclaration).parameters.pos, end: rangeOf(last).end };
  const overloads = constructors.map(
    (_, each) => `new (...args: ${each === index ? 'infer Args$' : 'never'}): unknown`,
  );
  const pattern = has(node, 'abstract')
    ? 'abstract new (...args: infer Args$) => unknown'
    : `{ ${overloads.join('; ')} }`;
  return [`...args: typeof ${className}`, genericsOf(node).applied, ` extends ${pattern} ? Args$ : never`];
}
