import { runnerError } from './error.cjs';

/** What `await`, matchers and printers read from any object to learn what it is. */
const PROBES =
  /^(then|toJSON|inspect|href|asymmetricMatch|\$\$typeof|nodeType|tagName|hasAttribute|_isMockFunction|_isMockObject|@@.*)$/;

/**
 * An instance of a class that has only the given members. No constructor runs, so a hidden one is no obstacle.
 * Reading any other member throws an error that names it.
 *
 * @param type - The class, which may be abstract.
 * @param members - The members that the code under test uses.
 * @public
 */
export function stub<C extends { readonly prototype: object }>(
  type: C,
  members?: Partial<C extends abstract new (...args: never) => infer I ? I : C['prototype']>,
): C extends abstract new (...args: never) => infer I ? I : C['prototype'] {
  if (typeof type !== 'function' || !Object.hasOwn(type, 'prototype')) {
    throw runnerError(
      `stub() needs a class, and got ${type === null ? 'null' : typeof type}.`,
      'Pass the class itself.',
    );
  }
  const { prototype, name } = type as Function;
  const given = Object.create(prototype, Object.getOwnPropertyDescriptors(members ?? {})) as object;
  const isAnswered = (key: string | symbol): boolean => {
    if (Object.hasOwn(given, key) || typeof key === 'symbol' || key === 'constructor' || key === '__proto__')
      return true;
    if (key in Object.prototype) return prototype[key] === Reflect.get(Object.prototype, key);
    return PROBES.test(key) && !(key in prototype);
  };
  return new Proxy(given, {
    get(target, key, receiver) {
      if (isAnswered(key)) return Reflect.get(target, key, receiver);
      throw runnerError(
        `${name}.${String(key)} was read from a stub that does not have it.`,
        `Give it: stub(${name}, { ${String(key)}: ... }).`,
      );
    },
  }) as never;
}
