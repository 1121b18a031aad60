import { compile, type Type } from '@glassbox/core';
import type { Side } from '../side.js';
import { printer } from '../types/print.js';
import { ANY } from '../types/build.js';
import { mapType } from '../types/substitute.js';

const MISSING = /Property '([\w$]+)' is missing|following properties from type .*': (.*?)(?:, and \d+ more\.)?$/m;

/** The first few keys of a type of the standard library or of Node, as the compiler lists them when they are missing. */
export function platformKeys(type: Type, { consumerDir }: Side): string[] {
  const spelled = (inner: Type): Type => {
    if (inner.kind !== 'reference') return mapType(inner, spelled);
    return inner.platform === undefined ? ANY : mapType({ ...inner, name: inner.platform }, spelled);
  };
  const probe = `export const keys: Record<keyof (${printer.type(spelled(type))}) & string, 1> = {};`;
  const [error] = compile({ dir: consumerDir, files: { 'glassbox-keys.mts': probe } });
  const [, only, several] = MISSING.exec(error?.message ?? '') ?? [];
  return (only ?? several)?.split(', ') ?? [];
}
