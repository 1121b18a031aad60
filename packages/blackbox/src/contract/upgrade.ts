import { MARKER } from './render.js';

/** A refused subclass as it was written for format 1, which refused abstract ones too. */
const ABSTRACT_REFUSAL =
  /^(\/\/ @ts-expect-error .* is (?:sealed|final|not open)\r?\n\{ )abstract (?=class Subclass )/gm;

/**
 * Written contract tests as they must read to ask the same of either sealed format, with every line where it was. Any
 * other text comes back unchanged.
 */
export function upgradeContractTests(source: string): string {
  return source.startsWith(MARKER) ? source.replace(ABSTRACT_REFUSAL, '$1') : source;
}
