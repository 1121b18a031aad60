// What subclasses do with a member: implement it, override it, and chain on it.
import type { Reference } from '@glassbox/core';
import { subject } from '../../edits/edit.js';
import { callOf } from '../../edits/moves.js';
import { valuesOf } from '../../edits/samples.js';
import { isKeyword, member } from '../../types/build.js';
import { printer } from '../../types/print.js';
import type { Slot } from '../../types/slots.js';
import { mapMember } from '../../types/substitute.js';
import { calling, invoke } from '../calls.js';
import { defineKind, type Candidate } from '../kind.js';
import { accessOf, keyOf, type Write } from '../paths.js';
import type { Program } from '../program.js';

export const overrides = defineKind({
  on: 'member',
  *suspect({ spot, objects: { a }, before: was, after: is }, site, context) {
    if (site.flow !== 'out' || !is || is.kind === 'signature' || is.kind === 'index') return;
    const { heir } = site;
    if (
      was?.stable &&
      !was.protected &&
      returnsThis(was) &&
      !returnsThis(is) &&
      context.pairs.symbols.of(a)?.openness === 'open'
    ) {
      const [call, scope] = callOf(was.signatures[0]!, false, false);
      const write: Write = (program) => {
        const name = program.fresh('Extended');
        program.declare(`interface ${name} extends ${program.type(a)} { extra: string }`);
        const callee = calling((_, use) => use(program.constant('extended', name) + accessOf(was, program)));
        return invoke(context, callee, call)(program, (result) => `${result}.extra;`);
      };
      const candidates = [
        { write, values: valuesOf(scope), who: 'subclassers', invited: heir?.invited ?? false } as const,
      ];
      yield {
        topic: 'this',
        kind: 'return-widened',
        message: `${subject(spot)} no longer returns \`this\`.`,
        candidates,
        fallback: true,
      };
    }
    if (!heir || heir.static) return;
    // An ambient subclass is checked like any other, and needs no bodies.
    const declaring = (slots: Slot[], modifier: string): Candidate[] => [
      {
        write: (program) =>
          heir.extend(program, modifier, slots.flatMap((slot) => redeclare(slot, program)).join('\n')),
        who: 'subclassers',
        invited: heir.invited || slots.some(({ hook }) => hook),
      },
    ];
    if (is.abstract && !was?.abstract) {
      const hooks = [...heir.instances.before.slots.values()].filter(({ abstract }) => abstract);
      const [kind, told] = was
        ? ['member-made-abstract', 'became abstract']
        : ['abstract-member-added', 'was added, and is abstract'];
      yield { topic: 'presence', kind, message: `${subject(spot)} ${told}.`, candidates: declaring(hooks, 'declare ') };
    }
    if (!was?.stable || !is.stable || !was.open || context.pairs.symbols.of(heir.instances.b)?.openness !== 'open')
      return;
    const candidates = declaring([was], 'declare abstract ');
    if (!is.open)
      return yield {
        topic: 'openness',
        kind: 'member-closed',
        message: `${subject(spot)} can no longer be overridden.`,
        candidates,
        otherwise: 'closing',
        bump: 'major',
      };
    const message = `${subject(spot)} changed, so that a subclass that overrides it as it was no longer compiles.`;
    yield { topic: 'override', kind: 'override-broken', message, candidates, otherwise: 'nothing', fallback: true };
  },
});

function returnsThis(slot: Slot): boolean {
  return isKeyword(slot.signatures[0]?.returns, 'this');
}

/** A member as a subclass of the old version would declare it. */
function redeclare(slot: Slot, program: Program): string[] {
  const computed =
    slot.computed &&
    ({ kind: 'reference', name: keyOf(slot, program).slice(1, -1), arguments: [] } satisfies Reference);
  return slot.parts.map((part) => {
    // Any method of an untagged class can be overridden, but that does not make consumers build what it returns.
    const spelled = mapMember(part, (type) =>
      isKeyword(type, 'this') ? type : program.spell(type, slot.hook ? 'exact' : 'loose'),
    );
    return `${part.protected ? 'protected ' : ''}${printer.member(member({ ...spelled, ...(computed && { computed }) }))};`;
  });
}
