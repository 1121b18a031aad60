// Signatures that consumers implement: callbacks, and the methods of objects that they build.
import type { Signature, Type } from '@glassbox/core';
import { ANY, callable, isKeyword, UNDEFINED, unionOf } from '../types/build.js';
import { contrast, shown } from '../types/print.js';
import type { Slot } from '../types/slots.js';
import { instantiate } from '../types/substitute.js';
import { block, passing, wrapped, type Sink, type Source } from '../witness/paths.js';
import type { Candidate, Program } from '../witness/program.js';
import type { Comparison } from './comparison.js';
import { arityOf, positionAt, type Arity } from './invocation.js';
import { blameCause } from './leaves.js';
import { boundsOf } from './samples.js';
import { subject, within, type Site } from './site.js';

type In = Extract<Site, { sink: Sink }>;

export function compareCallbacks(c: Comparison, was: Slot, is: Slot, site: In): void {
  const typeOf = ({ name, signatures }: Slot): Type =>
    name === '()' ? callable(signatures) : { kind: 'constructor', signature: signatures.at(-1)! };
  const [a, b] = [typeOf(was), typeOf(is)];
  if (c.same.types(a, b)) return;
  const [before, after] = [was.signatures[0]!, is.signatures[0]!];
  const simple = was.name === '()' && was.signatures.length === 1 && is.signatures.length === 1;
  const alike = c.readAlike(a, b);
  if (!alike || !simple) {
    const message = `${subject(site)} changed ${contrast(a, b)}.`;
    const where = { ...blameCause(c, a, b, site), fallback: true };
    c.suspect(where, {
      topic: 'signature',
      kind: 'callback-changed',
      message,
      candidates: [passing(site.sink, a)],
      otherwise: simple ? 'nothing' : 'compatible',
      bump: 'patch',
    });
  }
  if (!simple) return;
  const sampled = site.sampled || !alike || before.typeParameters.length > 0;
  const [own, other] = [before, after].map((signature) => instantiate(signature, boundsOf(signature.typeParameters)));
  compareImplementations(c, own!, other!, { ...site, sampled });
}

function compareImplementations(c: Comparison, before: Signature, after: Signature, site: In): void {
  const [arity, next] = [arityOf(c, before), arityOf(c, after)];
  const needsResult = [before, after].some(({ returns }) => !isKeyword(returns, 'void', 'any', 'unknown'));
  const finish = (body: string): string =>
    block([body, needsResult ? 'throw new Error();' : ''].filter(Boolean).join('\n'));
  const namesFor = (program: Program, of: Arity, count: number): string[] =>
    Array.from({ length: count }, (_, index) => program.fresh(positionAt(of, index)!.name));

  const positions = arity.rest ? Math.max(arity.fixed.length, next.fixed.length) + 1 : arity.most;
  for (let index = 0; index < positions; index++) {
    const [was, is] = [positionAt(arity, index)!, positionAt(next, index)];
    const source: Source = (program, use) => {
      const names = namesFor(program, arity, index + 1);
      return site.sink(program, `(${names.join(', ')}) => ${finish(use(names[index]!))}`);
    };
    const at = within(site, `argument "${was.name}"`, 'callback-argument');
    if (!is) {
      const candidates: Candidate[] = [(program) => source(program, () => '')];
      c.suspect(at, {
        topic: 'presence',
        kind: 'callback-argument-removed',
        message: `${subject(at)} is no longer passed.`,
        candidates,
      });
      break;
    }
    const typeOf = (position: typeof was, of: Arity): Type =>
      position.optional && position !== of.rest ? unionOf([position.type, UNDEFINED]) : position.type;
    c.compare(typeOf(was, arity), typeOf(is, next), { ...at, flow: 'out', source });
  }
  if (next.most > arity.most)
    c.suspect(site, {
      topic: 'most',
      kind: 'callback-argument-added',
      message: `${subject(site)} is passed the new argument "${positionAt(next, arity.most)?.name}".`,
    });
  if (before.this) {
    const source: Source = (program, use) => site.sink(program, `function () ${finish(use('this'))}`);
    const at = within(site, '`this`', 'this');
    c.compare(before.this, after.this ?? { kind: 'keyword', name: 'unknown' }, { ...at, flow: 'out', source });
  }
  if ([before, after].some(({ returns }) => returns.kind === 'predicate')) return;
  // A function may return anything where its result is declared `void`.
  const [was, is] = [before, after].map(({ returns }) => (isKeyword(returns, 'void') ? ANY : returns)) as [Type, Type];
  const at = within(site, 'the result', 'callback-result');
  const sink = wrapped(site.sink, (value) => `() => ${value.startsWith('{') ? `(${value})` : value}`);
  if (!isKeyword(before.returns, 'void')) return c.compare(was, is, { ...at, flow: 'in', sink });
  if (isKeyword(is, 'any', 'unknown')) return;
  const message = `${subject(at)} changed from \`void\` to ${shown(is)}.`;
  const candidates: Candidate[] = ['() => {}', '() => 1', "() => 'ignored'"].map(
    (value) => (program) => site.sink(program, value),
  );
  c.suspect(at, { topic: 'type', kind: 'callback-result-narrowed', message, candidates });
}
