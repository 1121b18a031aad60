import { isHidden, type ResolvedMember, type Signature } from '@glassbox/core';
import { ARGUMENT, keyOf, VALUE } from './spelling.js';
import { about, closedReason, isFullyKnown, type Subject } from './subject.js';
import { REFUSALS, type Block, type ContractTest } from './suite.js';

/** Constructs and extends a class, and overrides its members. */
export function classTests(subject: Subject): Block[] {
  const { value, symbol } = subject;
  // The compiler cannot tell a workspace from the world, so `lint` alone enforces what `@package` allows.
  if (value === undefined || symbol.visibility === 'package') return [];
  const constructor = subject.members.find(({ parts }) => parts[0].kind === 'constructor');
  const extend = extendTest(subject, value, constructor);
  const blocks: Block[] = [{ subject: subject.path, tests: [constructTest(subject, value, constructor), ...extend] }];
  if (extend.some(({ forbidden }) => !forbidden)) {
    const tests = subject.members.flatMap((member) => overrideTest(subject, member));
    blocks.push({
      subject: subject.path,
      frame: [`{ abstract class Subclass extends ${subject.type} {`, '} }'],
      tests,
    });
  }
  return blocks;
}

function constructTest(subject: Subject, value: string, constructor: ResolvedMember | undefined): ContractTest {
  const usable = constructor?.parts.find(({ visibility }) => visibility === constructor.visibility);
  const signature = usable?.signature;
  const known = constructor ? signature && plainArguments(signature) : isFullyKnown(subject) ? '' : undefined;
  const test = {
    use: 'construct' as const,
    ...about(subject),
    ...(usable && constructor?.owner === subject.symbol && { location: usable.location }),
    refusals: REFUSALS.construct,
  };
  const abstract = subject.symbol.declarations.some((declaration) => 'abstract' in declaration);
  const modifier = usable?.visibility === 'private' ? 'private' : usable?.protected ? 'protected' : undefined;
  const control = `${value};`;
  if (abstract || modifier) {
    const reason = modifier ? `built by a ${modifier} constructor` : 'abstract';
    return { ...test, code: `new ${value}(${known ?? ''});`, forbidden: { reason, by: 'language', control } };
  }
  const code = `new ${value}(${known ?? `...(${VALUE} as ConstructorParameters<typeof ${value}>)`});`;
  if (!constructor || !usable || !isHidden(usable.visibility) || isHidden(constructor.owner.visibility))
    return { ...test, code };
  return {
    ...test,
    code,
    forbidden: { reason: `built by a constructor that is ${usable.visibility}`, by: 'hidden', control },
  };
}

/** One argument for each required parameter, where the signature shows how many that is. */
function plainArguments({ parameters }: Signature): string | undefined {
  if (parameters.some(({ rest, type }) => rest && type.kind !== 'array')) return undefined;
  return parameters
    .filter(({ optional, rest }) => !optional && !rest)
    .map(({ type }) => (type.kind === 'keyword' && type.name === 'never' ? VALUE : ARGUMENT))
    .join(', ');
}

function extendTest(subject: Subject, value: string, constructor: ResolvedMember | undefined): ContractTest[] {
  const { symbol } = subject;
  const code = `{ abstract class Subclass extends ${subject.type} {} }`;
  const test = { use: 'extend' as const, ...about(subject), code, refusals: REFUSALS.extend };
  const control = `{ abstract class Subclass { base = ${value}; } }`;
  if (symbol.access === 'open') return [test];
  if (symbol.openness !== 'open') {
    // Only a concrete subclass is refused. It implements what is abstract, so that nothing but the seal can refuse it.
    const abstract = subject.members.filter(({ parts }) => parts.some((part) => part.abstract));
    const members = abstract.flatMap((member) => keyOf(member) ?? []).map((key) => ` ${key}: never = ${VALUE};`);
    const concrete = `{ class Subclass extends ${subject.type} {${members.join('')}${members.length > 0 ? ' ' : ''}} }`;
    return [{ ...test, code: concrete, forbidden: { reason: closedReason(symbol), by: 'closed', control } }];
  }
  if (constructor?.visibility === 'private') {
    return [{ ...test, forbidden: { reason: 'built by a private constructor', by: 'language', control } }];
  }
  // With a hidden constructor and no tag, the contract promises neither way.
  return constructor && isHidden(constructor.visibility) ? [] : [test];
}

function overrideTest(subject: Subject, member: ResolvedMember): ContractTest[] {
  const key = keyOf(member);
  const [{ kind, optional }] = member.parts;
  const reachable = member.visibility === 'public' || member.visibility === 'spi';
  if (key === undefined || key === 'constructor' || member.static || !reachable) return [];
  if (subject.testedElsewhere(member, 'override')) return [];
  const accessor = kind === 'getter' || kind === 'setter';
  // Only a guard can override a guard, but a property of type `never` can override anything.
  const method = kind === 'method' && member.parts.every(({ signature }) => signature?.returns.kind !== 'predicate');
  const code = accessor
    ? `override get ${key}(): never { return ${VALUE}; }`
    : method
      ? `override ${key}(): never { return ${VALUE}; }`
      : `override ${key}: never = ${VALUE};`;
  const test = { use: 'override' as const, ...about(subject, member), code, refusals: REFUSALS.override };
  if (member.openness === 'open') return [test];
  // No declaration can refuse a getter in place of a getter, and these methods cannot become one. `lint` reports them.
  if (accessor || optional || member.parts.some(({ signature }) => signature && steersControlFlow(signature)))
    return [];
  return [{ ...test, forbidden: { reason: closedReason(member), by: 'closed' } }];
}

function steersControlFlow({ returns }: Signature): boolean {
  return returns.kind === 'predicate'
    ? Boolean(returns.asserts)
    : returns.kind === 'keyword' && returns.name === 'never';
}
