import { createRequire } from 'node:module';
import path from 'node:path';
import { runnerError } from '../runtime/error.cjs';
import type { JestTransformer } from './protocol.js';

/** babel-jest comes with Jest, where a strict package manager does not let the project see it. */
function resolveThrough(root: string, names: readonly string[]): string | undefined {
  try {
    return names.reduce((from, name) => createRequire(from).resolve(name), path.join(root, 'package.json'));
  } catch {
    return undefined;
  }
}

/** Loads the project's own transformer as Jest would. */
export function loadTransformer(root: string, name: string, config: unknown): JestTransformer {
  const file =
    resolveThrough(root, [name.replace('<rootDir>', root)]) ??
    resolveThrough(root, ['jest', 'jest-cli', 'jest-config', name]);
  if (!file) {
    throw runnerError(
      `The Jest transformer '${name}' cannot be found from ${root}.`,
      'Install it, or correct the option transformer.',
    );
  }
  type Loaded = JestTransformer & { createTransformer?(config: unknown): JestTransformer };
  const exported = createRequire(import.meta.url)(file) as Loaded & { default?: Loaded };
  const loaded = exported.default ?? exported;
  const transformer = loaded.createTransformer?.(config) ?? loaded;
  if (typeof transformer.process !== 'function') {
    throw runnerError(`'${name}' is not a synchronous Jest transformer.`, "Use one such as 'ts-jest' or 'babel-jest'.");
  }
  return transformer;
}

/** ts-jest, and the presets built on it, check types with one compiler that remembers every text that it was given. */
export function checksTypes(transformer: object): boolean {
  const prototype = Object.getPrototypeOf(transformer) as object | null;
  return prototype !== null && (prototype.constructor.name === 'TsJestTransformer' || checksTypes(prototype));
}
