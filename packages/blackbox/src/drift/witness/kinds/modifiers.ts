// A member that is still there, and no longer optional, required, writable or read-only.
import { subject } from '../../edits/edit.js';
import { isKeyword } from '../../types/build.js';
import { readType } from '../../types/slots.js';
import { building, isUnbuildable, requiredIn, typeWith } from '../building.js';
import { defineKind } from '../kind.js';
import { accessOf, held, mapped, reading, type Write } from '../paths.js';
import { builderOf, inSubclass, objectsAt } from '../sites.js';

export const modifiers = defineKind({
  on: 'member',
  *suspect({ spot, before: was, after: is, ...edit }, outside, context) {
    if (!was?.stable || !is?.stable || was.kind === 'signature') return;
    const { pairs, flows } = context;
    const optionality = {
      topic: 'optional',
      kind: is.optional ? 'member-made-optional' : 'member-made-required',
      message: `${subject(spot)} became ${is.optional ? 'optional' : 'required'}.`,
    };
    if (outside.flow === 'in') {
      const objects = objectsAt(context, outside, edit.objects);
      if (outside.assigned || isUnbuildable(pairs, objects.before)) return;
      const minimal = { write: building(pairs, objects, outside.sink), who: builderOf(objects, context) };
      if (was.optional !== is.optional) yield { ...optionality, candidates: was.optional ? [minimal] : undefined };
      if (was.kind !== 'index' || !isKeyword(was.type, 'any') || !isKeyword(is.type, 'unknown')) return;
      // An interface has no implicit index signature, and only an index signature of `any` does not ask for one.
      const passingAnInterface: Write = (program) => {
        const [name, required] = [program.fresh('Own'), requiredIn(objects.before)];
        program.declare(
          `interface ${name} ${required.length > 0 ? program.type(typeWith(pairs, objects, required), 'brief') : '{ id: number }'}`,
        );
        return outside.sink(program, program.constant('own', name));
      };
      const message = `${subject(spot)} changed from \`any\` to \`unknown\`, which no interface or class satisfies.`;
      return yield { topic: 'type', kind: 'property-narrowed', message, candidates: [passingAnInterface] };
    }
    const site = was.protected ? inSubclass(outside) : outside;
    if (!site) return;
    const { who, invited } = site;
    if (was.optional !== is.optional) {
      const source = mapped(site.source, (value, program) => value + accessOf(was, program));
      const present: Write = (program) =>
        source(program, (value) => `const ${program.fresh('kept')}: {} | null = ${value};`);
      const uses = pairs.isSettled(readType(was)) ? [reading(source, readType(was), 'brief'), present] : [present];
      yield { ...optionality, candidates: is.optional ? uses.map((write) => ({ write, who, invited })) : undefined };
    }
    if (was.declared.some((member) => flows.isHandler(member)) || !was.type || !is.type) return;
    const [wasWritable, isWritable] = [was, is].map(({ written, restricted }) => written && !restricted);
    if (isWritable && !wasWritable)
      yield { topic: 'readonly', kind: 'property-made-writable', message: `${subject(spot)} became writable.` };
    if (isWritable || !wasWritable) return;
    const write: Write = (program) =>
      held(site.source)(program, (value) => `${value}${accessOf(was, program)} = ${value}${accessOf(was, program)};`);
    // A class has its writable members to be written. A plain result or a constant is there to be read.
    const isMeant = invited && !site.constant && (edit.objects.before.sealed || was.kind === 'accessor');
    const message = `${subject(spot)} became read-only.`;
    yield {
      topic: 'readonly',
      kind: 'property-made-readonly',
      message,
      candidates: [{ write, who, invited: isMeant }],
      otherwise: isMeant || is.restricted ? 'closing' : 'risky',
    };
  },
});
