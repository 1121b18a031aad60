// An exported type, used by its name in the ways that its flow and its contract allow.
import type { ApiSymbol, Reference, Type } from '@glassbox/core';
import { IN, OUT } from '../flow/flow.js';
import { isKeyword, objectOf, STRING } from '../types/build.js';

import { declarationsOf, isAlias, isSealed, isTypeFunction, referenceTo, typeParametersOf } from '../types/symbols.js';
import { accessOf, type Sink, type Source } from '../witness/paths.js';
import type { Access, Candidate, Program } from '../witness/program.js';
import type { Comparison } from './comparison.js';
import { compareEnums } from './enums.js';
import { arityOf, calling, invoke } from './invocation.js';
import { building } from './members-built.js';
import { atMember, compareObjects } from './objects.js';
import { boundsOf, samplesFor, specimensOf } from './samples.js';
import { grouped, subject, type Site, type Where } from './site.js';
import { compareTypeParameters, defaultsDiffer, isRefused } from './type-parameters.js';
import { compareTypes } from './types.js';
import { bind, instantiate } from '../types/substitute.js';

export function compareExportedType(c: Comparison, was: ApiSymbol, is: ApiSymbol, access: Access, where: Where): void {
  const [olds, news] = [typeParametersOf(was), typeParametersOf(is)];
  const written = (program: Program, given: readonly Type[]): string => {
    const name = program.name(access, 'type', was.name);
    return given.length === 0 ? name : `${name}<${given.map((type) => program.type(type, 'brief')).join(', ')}>`;
  };
  const hint = was.name.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase()).replace(/^default$/, 'value');
  const sourceOf =
    (given: readonly Type[]): Source =>
    (program, use) => {
      const [type, name] = [written(program, given), program.fresh(hint)];
      program.declare(`declare const ${name}: ${type};`);
      return use(name);
    };
  const sinkOf =
    (given: readonly Type[]): Sink =>
    (program, value) => {
      const type = written(program, given);
      return `const ${program.fresh(hint)}: ${type} = ${value};`;
    };
  const naming = (given: Type[]): Candidate[] => [(program) => sourceOf(given)(program, () => '')];
  if (!compareTypeParameters(c, olds, news, naming, where, true)) return;

  olds.forEach((parameter, index) => {
    if (parameter.in === news[index]!.in && parameter.out === news[index]!.out) return;
    const [narrow, wide] = [specimensOf(olds), specimensOf(olds).with(index, boundsOf(olds)[index]!)];
    const assigning =
      (from: Type[], to: Type[]): Candidate =>
      (program) =>
        sourceOf(from)(program, (value) => sinkOf(to)(program, value));
    const message = `The variance of ${parameter.name} in ${where.place.path} changed.`;
    const candidates = [assigning(narrow, wide), assigning(wide, narrow)];
    c.suspect(where, {
      topic: `variance ${index}`,
      kind: 'variance-changed',
      message,
      candidates,
      otherwise: 'nothing',
    });
  });

  // The members of an enum that flows nowhere are there to be passed around as constants, not to be matched.
  const flow = was.kind === 'enum' && c.flows.of(was.id) === 0 ? IN : c.flows.byName(was);
  const closed = (flow & IN) !== 0 && was.kind !== 'enum' && isSealed(is);
  const assumed = c.flows.of(was.id) === 0 && was.access === 'public' && !was.tags.input && !isSealed(was);
  const compare = (given: Type[], start: Where, whole = false): void => {
    const at = { ...start, assumed };
    const [a, b] = [was, is].map((symbol) =>
      referenceTo(symbol, whole ? [...bind(typeParametersOf(symbol), given).values()] : given),
    ) as [Reference, Reference];
    const step = whole ? compareObjects : compareNamed;
    if (flow & OUT) step(c, a, b, { ...at, flow: 'out', source: sourceOf(given) });
    if (flow & IN && !closed) step(c, a, b, { ...at, flow: 'in', sink: sinkOf(given) });
  };
  const bodies = [was, is].map((symbol): Type => {
    const members = declarationsOf(symbol, 'interface', 'class').flatMap((declaration) => declaration.members);
    return declarationsOf(symbol, 'type')[0]?.type ?? { kind: 'object', members };
  }) as [Type, Type];
  const computes = [was, is].some(isTypeFunction);
  const samples = samplesFor(c, olds, news, bodies, isAlias(was) ? Infinity : 2);
  const report = { kind: 'type-changed', message: `${where.place.path} gives another result for some type arguments.` };
  for (const [index, given] of samples.entries())
    if (!isRefused(c, news, given))
      compare(given, { ...(computes ? grouped(where, report) : where), sampled: index > 0 });

  if (defaultsDiffer(c, olds, news)) {
    const count = olds.findIndex((parameter, index) => parameter.default && news[index]?.default);
    const message = `A type parameter of ${where.place.path} has another default.`;
    const at = grouped({ ...where, trail: ['the default'] }, { kind: 'type-default-changed', message });
    if (count >= 0) compare(specimensOf(olds).slice(0, count), at, !isAlias(was) && !isAlias(is));
  }
  const given = samples[0]!;
  const [a, b] = [referenceTo(was, given), referenceTo(is, given)];
  const [before, after] = [c.evaluator.shape(a), c.evaluator.shape(b)];
  if (!before || !after) return;
  const objects = { a, b, before, after, own: true };
  if (closed) {
    const isClass = is.kind === 'class';
    const message = `${where.place.path} ${isClass ? 'became a class' : 'is now sealed'}, so consumers may no longer build it.`;
    const candidates = [building(c, objects, sinkOf(given))];
    c.suspect(where, {
      topic: 'openness',
      kind: 'type-closed',
      message,
      candidates,
      otherwise: isClass ? 'nothing' : 'closing',
    });
  }
  if (was.openness !== 'open' || !(flow & OUT)) return;
  for (const slot of before.slots.values()) {
    const next = after.slots.get(slot.name);
    const returnsThis = (one: typeof slot): boolean => isKeyword(one.declared[0]?.signature?.returns, 'this');
    if (!next || !slot.stable || slot.protected || !returnsThis(slot) || returnsThis(next)) continue;
    const signature = instantiate(slot.signatures[0]!, boundsOf(slot.signatures[0]!.typeParameters));
    const chained: Candidate = (program) => {
      const [name, value] = [program.fresh('Extended'), program.fresh('extended')];
      program.declare(
        `interface ${name} extends ${written(program, given)} ${program.type(objectOf({ extra: STRING }))}`,
      );
      program.declare(`declare const ${value}: ${name};`);
      const arity = arityOf(c, signature);
      const callee = calling((_, use) => use(value + accessOf(slot, program)));
      return invoke({ callee, signature, arity, typeArguments: [] }, arity.least)(
        program,
        (result) => `${result}.extra;`,
      );
    };
    const at = atMember(c, objects, where, slot, next);
    const message = `${subject(at)} no longer returns \`this\`.`;
    c.suspect({ ...at, fallback: true }, { topic: 'this', kind: 'return-widened', message, candidates: [chained] });
  }
}

function compareNamed(c: Comparison, a: Reference, b: Reference, site: Site): void {
  const [was, is] = [c.symbols.of(a)!, c.symbols.of(b)!];
  if (was.kind === 'enum') compareEnums(c, a, b, site);
  else if (isAlias(was) || isAlias(is)) compareTypes(c, a, b, site, true);
  else compareObjects(c, a, b, site, { own: true });
}
