// A declaration as a whole: whether consumers may still extend it, build it, merge into it or list it.
import { asArguments } from '../../types/substitute.js';
import { isKeyword } from '../../types/build.js';
import { declarationsOf, isSealed, referenceTo } from '../../types/symbols.js';
import { building } from '../building.js';
import { defineKind } from '../kind.js';
import { keyOf, type Write } from '../paths.js';

export const declarations = defineKind({
  on: 'declaration',
  *suspect({ spot, pair: { before, after }, meaning }, site, { pairs, shapes }) {
    const { path } = spot.place;
    if (site.flow === 'in') {
      const [a, b] = [before, after].map((symbol) => referenceTo(symbol, asArguments(spot.parameters)));
      const [was, is] = [shapes.of(a!), shapes.of(b!)];
      if (meaning !== 'type' || !was || !is || isSealed(before) || !isSealed(after)) return;
      const isClass = after.kind === 'class';
      const message = `${path} ${isClass ? 'became a class' : 'is now sealed'}, so consumers may no longer build it.`;
      const candidates = [building(pairs, { a: a!, b: b!, before: was, after: is }, site.sink)];
      return yield {
        topic: 'openness',
        kind: 'type-closed',
        message,
        candidates,
        otherwise: isClass ? 'nothing' : 'closing',
      };
    }
    const { heir, source } = site;
    if (heir && meaning === 'type' && !site.whole && (after.kind !== 'class' || after.openness !== 'open')) {
      const hooks = [...heir.instances.before.slots.values()].filter(({ abstract }) => abstract);
      const write: Write = (program) =>
        heir.extend(
          program,
          '',
          hooks
            .map((slot) => `${slot.protected ? 'protected ' : ''}${keyOf(slot, program)}: never = null!;`)
            .join('\n'),
        );
      const candidates = [{ write, who: 'subclassers', invited: heir.invited } as const];
      const otherwise = after.kind === 'class' ? 'closing' : 'nothing';
      yield {
        topic: 'construction',
        kind: 'class-closed',
        message: `${path} can no longer be extended.`,
        candidates,
        otherwise,
        bump: 'major',
      };
    }
    if (meaning === 'type') return;
    const [wasConst, isConst] = [before, after].map((symbol) => declarationsOf(symbol, 'enum')[0]?.const);
    if (isConst && !wasConst && before.kind === 'enum') {
      const message = `${path} became a const enum, which has no object at run time.`;
      yield {
        topic: 'const',
        kind: 'enum-made-const',
        message,
        candidates: [(program) => source(program, (value) => `Object.keys(${value});`)],
        direct: true,
      };
    }
    const [was, is] = [before, after].map((symbol) => declarationsOf(symbol, 'variable')[0]?.type);
    if (isKeyword(was, 'unique symbol') && isKeyword(is, 'symbol')) {
      const keyed: Write = (program) =>
        source(
          program,
          (key) => `const ${program.fresh('kept')}: number = { [${key}]: 1, [Symbol()]: 'other' }[${key}];`,
        );
      yield {
        topic: 'type',
        kind: 'type-widened',
        message: `${path} is no longer a unique symbol.`,
        candidates: [keyed],
      };
    }
  },
});
