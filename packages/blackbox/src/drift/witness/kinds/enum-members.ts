// A new member breaks those who match an enum, and a lost one those who name or pass it.
import type { EnumMember, Type } from '@glassbox/core';
import { IN } from '../../edits/flow.js';
import { literal, unionOf } from '../../types/build.js';
import { accessor } from '../../types/print.js';
import { declarationsOf, isStable, referenceTo, valueOf } from '../../types/symbols.js';
import { defineKind } from '../kind.js';
import { mapped, passing, reading, touching } from '../paths.js';
import { LONG_LIST } from './types.js';

export const enumMembers = defineKind({
  on: 'enumMember',
  *suspect({ spot, pair, before, after, meaning }, site, { shapes, flows }) {
    const { path } = spot.place;
    const typeOf = ({ name }: EnumMember): Type => ({ ...referenceTo(pair.before), member: name });
    const [olds = [], news = []] = [pair.before, pair.after].map((symbol) =>
      declarationsOf(symbol, 'enum').flatMap(({ members }) => members),
    );
    const isFlags = areFlags(olds);
    if (!before || !isStable(before)) {
      // A member that the new version lacks has a witness of its own, and must not be the reason that this one fails.
      const known = olds.map((one) =>
        news.some(({ name }) => name === one.name) || one.value === undefined ? typeOf(one) : literal(one.value),
      );
      const isPicked = isFlags || (olds.length >= LONG_LIST && (flows.of(pair.before.id) & IN) !== 0);
      const candidates =
        meaning === 'type' && site.flow === 'out' && !before
          ? [{ write: reading(site.source, unionOf(known)), invited: site.invited && !isPicked }]
          : undefined;
      if (after && isStable(after))
        yield { topic: 'presence', kind: 'enum-member-added', message: `${path} was added.`, candidates };
      return;
    }
    if (meaning === 'type' ? site.flow === 'out' || pair.value : site.flow === 'in') return;
    const source = site.flow === 'out' && mapped(site.source, (value) => value + accessor(before.name));
    const use =
      site.flow === 'in' ? passing(site.sink, typeOf(before)) : touching(source as Exclude<typeof source, false>);
    if (after && !isStable(after))
      yield {
        topic: 'presence',
        kind: 'access-narrowed',
        message: `${path} is no longer public.`,
        candidates: [use],
        otherwise: 'closing',
      };
    else if (!after) {
      const stays = shapes.of(valueOf(pair.after))?.slots.has(before.name);
      yield {
        topic: 'presence',
        kind: 'enum-member-removed',
        message: `${path} was removed.`,
        candidates: [use],
        otherwise: stays ? 'nothing' : 'compatible',
      };
    } else if (before.value !== undefined) {
      const [was, is] = [before, after].map(({ value }) => JSON.stringify(value) ?? 'a computed value');
      const message = `The value of ${path} changed from ${was} to ${is}.`;
      yield {
        topic: 'value',
        kind: 'enum-value-changed',
        message,
        // A mask changes whenever a flag joins it.
        candidates: [
          {
            write: source ? reading(source, literal(before.value)) : use,
            invited: site.invited && (!isFlags || isBit(before.value)),
          },
        ],
        otherwise: 'risky',
      };
    }
  },
});

/** Whether the members are bits to combine, so that a value is often none of them. A plain count has no such gaps. */
function areFlags(members: readonly EnumMember[]): boolean {
  const values = new Set(members.map(({ value }) => value));
  return [1, 2, 4, 8].every((bit) => values.has(bit)) && ![3, 5, 6, 7].every((sum) => values.has(sum));
}

function isBit(value: string | number): boolean {
  return Number.isInteger(Math.log2(Number(value)));
}
