import { runnerError, SET_UP } from './error.cjs';
import { hold } from './lifetime.cjs';
import { originOf, targets } from './registry.cjs';
import type { ReplaceableName, Replacement, ReplaceOptions, Widened } from './types.cjs';

// Where the symbol is missing, compilers that lower `using` agree on this one.
const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/**
 * Replaces a top-level binding or a global for one module, or a member of one object, until the end of the test.
 *
 * @param target - The namespace of a testable import, or what {@link internals} returned.
 * @param name - The name as the source spells it.
 * @param value - What every use of the name gets from now on, inside the module too.
 * @param options - With `scope: 'suite'`, a replacement made in `beforeAll` lasts for its suite.
 * @returns A handle that undoes the replacement sooner, by `using` or by `restore()`.
 * @public
 */
export function replace<T extends object, K extends ReplaceableName<T>>(
  target: T,
  name: K,
  value: Widened<T[K]>,
  options?: ReplaceOptions,
): Replacement {
  const scope = options?.scope ?? 'test';
  if (scope !== 'test' && scope !== 'suite') {
    throw runnerError(`replace() has no scope '${String(scope)}'.`, "Use 'test' or 'suite'.");
  }
  const slotOf = targets().get(originOf(target));
  if (!slotOf) {
    throw runnerError(
      `'${String(name)}' cannot be replaced, because the target is neither a testable import nor the result of internals().`,
      `Pass the namespace of import * as name from './name.testable.js', or internals(object). ${SET_UP}.`,
    );
  }
  const restore = hold(slotOf(name as string), value, scope);
  return { restore, [dispose]: restore } as unknown as Replacement;
}
