import { runnerError } from './error.cjs';
import { Opening } from './opening.cjs';
import { remembered } from './registry.cjs';
import type { Internals } from './types.cjs';

/**
 * A live view of an object in which its `#private`, `private` and `protected` members can be read, called, assigned and
 * spied on.
 *
 * @param target - An instance, or a class for its static members.
 * @public
 */
export function internals<T extends object>(target: T): Internals<T> {
  if (Object(target) !== target) {
    throw runnerError(`internals() cannot open ${String(target)}.`, 'Pass an instance or a class.');
  }
  return remembered('views', target, () => new Opening(target)).view as Internals<T>;
}
