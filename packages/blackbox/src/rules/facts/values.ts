import type { Entry, Surface } from '@glassbox/core';
import type { Location } from '@glassbox/core/base';

/** The names that a consumer may use as values, with their declarations. A `const enum` is inlined and needs none. */
export function declaredValues({ exports, types }: Entry, { symbols }: Surface): Map<string, Location> {
  const values = new Map<string, Location>();
  const exists = (id: string | undefined, within: readonly string[]): boolean => {
    const symbol = id === undefined || within.includes(id) ? undefined : symbols[id];
    if (!symbol?.isValue) return false;
    if (symbol.kind === 'enum') return !symbol.declarations.some((found) => found.kind === 'enum' && found.const);
    if (symbol.kind !== 'namespace' || !symbol.exports) return true;
    return symbol.exports.some((inner) => !inner.typeOnly && exists(inner.symbol, [...within, symbol.id]));
  };
  for (const { name, symbol, typeOnly } of exports) {
    if (typeOnly || !exists(symbol, [])) continue;
    const declared = symbols[symbol ?? ''];
    const own = declared?.dependency === undefined ? declared?.declarations[0]?.location : undefined;
    values.set(name, own ?? { file: types ?? 'package.json' });
  }
  return values;
}
