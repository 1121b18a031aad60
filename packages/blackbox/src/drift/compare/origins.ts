import type { Signature, SymbolId, Type } from '@glassbox/core';
import { instantiate } from '../types/substitute.js';
import { isSealed, referenceTo, typeParametersOf } from '../types/symbols.js';
import { accessOf } from '../witness/paths.js';
import type { Program } from '../witness/program.js';
import type { Comparison } from './comparison.js';
import type { Named } from './exported.js';
import { arityOf, calling, invoke } from './invocation.js';
import { specimensOf } from './samples.js';

/**
 * An expression that gets a value of a class or sealed type that is not exported: a constant, a call, or a member of an
 * exported type. That is the only way in which consumers come by one.
 */
export function findOrigin(
  c: Comparison,
  exports: Iterable<Named>,
  id: SymbolId,
  program: Program,
): string | undefined {
  if (!isSealed(c.symbols.get(id)) || c.accessOf(id, 'type') || c.aliasOf(id)) return undefined;
  const isWanted = (type: Type | undefined): boolean => type?.kind === 'reference' && type.symbol === id;
  const call = (target: string, declared: Signature): string => {
    const signature = instantiate(declared, specimensOf(declared.typeParameters));
    const arity = arityOf(c, signature);
    return invoke({ callee: calling((_, use) => use(target)), signature, arity, typeArguments: [] }, arity.least)(
      program,
      (result) => result,
    );
  };
  for (const { before, access, value, type } of exports) {
    const asValue: Type = { kind: 'typeof', target: referenceTo(before), path: [] };
    const asType = referenceTo(before, specimensOf(typeParametersOf(before)));
    if (value && isWanted(c.evaluator.step(asValue))) return program.name(access, 'value');
    for (const holder of [...(value ? [asValue] : []), ...(type ? [asType] : [])]) {
      for (const slot of c.evaluator.shape(holder)?.slots.values() ?? []) {
        const signature = slot.signatures.find(({ returns }) => isWanted(returns));
        if (
          !slot.stable ||
          slot.protected ||
          slot.optional ||
          slot.name === 'new()' ||
          !(signature ?? isWanted(slot.type))
        )
          continue;
        const target =
          program.value(holder, 'holder', 'brief') + (slot.kind === 'signature' ? '' : accessOf(slot, program));
        return signature ? call(target, signature) : target;
      }
    }
  }
  return undefined;
}
