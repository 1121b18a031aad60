// How many arguments a function takes, and how many a callback is given.
import { subject, within } from '../../edits/edit.js';
import { arityOf, positionAt, type Arity } from '../../types/arity.js';
import { argumentOf, invoke, type Given } from '../calls.js';
import { defineKind, type Suspicion } from '../kind.js';
import { touching } from '../paths.js';
import { calleeOf, functionSink } from '../sites.js';

export const arity = defineKind({
  on: 'signature',
  *suspect({ spot, call }, site, context) {
    const [was, is] = [arityOf(context.shapes, call.signature), arityOf(context.shapes, call.next)];
    /** The parameter that only one version has, which need not be its last. */
    const odd = (of: Arity, other: Arity): string => {
      const strangers = of.fixed.filter((one) => !other.fixed.some((two) => two.name === one.name));
      return name(of, strangers.length === 1 ? of.fixed.indexOf(strangers[0]!) : other.most);
    };
    // A list of arguments that has to be worked out is compared as one type.
    if (was.spread || is.spread) return;
    if (site.flow === 'in') {
      if (call.overloaded || call.construct) return;
      if (is.most > was.most)
        yield {
          topic: 'most',
          kind: 'callback-argument-added',
          message: `${subject(spot)} is passed the new argument ${odd(is, was)}.`,
        };
      if (is.most >= was.most) return;
      const source = argumentOf(context, functionSink(context, site), call, is.most);
      const message = `${subject(within(spot, undefined, `argument ${name(was, is.most)}`))} is no longer passed.`;
      return yield {
        topic: 'most',
        kind: 'callback-argument-removed',
        message,
        candidates: [(program) => source(program, () => '')],
      };
    }
    const callee = calleeOf(site, call);
    if (!callee) return;
    const note = (topic: string, kind: string, told: string, ...calls: Given[]): Suspicion => ({
      topic,
      kind,
      message: `${subject(spot)} ${told}.`,
      candidates: calls.length === 0 ? undefined : calls.map((given) => touching(invoke(context, callee, call, given))),
    });
    // Another overload may take the call without it, and not one that passes on an optional argument of its own.
    const passingOn = { values: { [was.least]: 'undefined' } };
    if (is.least > was.most)
      yield note('least', 'required-parameter-added', `has the new required parameter ${odd(is, was)}`, {
        count: was.least,
      });
    else if (is.least > was.least)
      yield note(
        'least',
        'parameter-made-required',
        `now requires the parameter ${name(is, was.least)}`,
        { count: was.least },
        passingOn,
      );
    else if (is.least < was.least && is.most > is.least)
      yield note('least', 'parameter-made-optional', `no longer requires the parameter ${name(is, is.least)}`);
    if (is.most < was.most)
      yield note('most', 'parameter-removed', `no longer takes the parameter ${odd(was, is)}`, {
        count: Math.max(was.least, is.most + 1),
      });
    else if (is.most > was.most && is.least <= was.most)
      yield note('most', 'optional-parameter-added', `has the new optional parameter ${odd(is, was)}`);
  },
});

function name(of: Arity, index: number): string {
  return `"${positionAt(of, index)?.name}"`;
}
