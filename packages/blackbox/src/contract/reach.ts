import { contractOfExport, isHidden, type ApiSymbol, type Binding, type Entry, type Surface } from '@glassbox/core';
import { access, isIdentifier, LIBRARY } from './spelling.js';

/** A symbol, and the name by which a consumer of one entry point gets to it. */
export interface Reached {
  symbol: ApiSymbol;
  binding: Binding;
  /** As findings name it: `errors.ZodError`. */
  path: string;
  /** As the consumer writes it: `lib.errors.ZodError`. */
  expression: string;
  /** Whether `expression` can stand in a type, which a quoted name cannot. */
  nameable: boolean;
  typeOnly: boolean;
}

/** The exports of an entry point and of its namespaces, shortest names first. Each namespace is entered once. */
export function reach(surface: Surface, entry: Entry, entered: Set<ApiSymbol>): Reached[] {
  const root = { path: '', expression: LIBRARY, nameable: true, typeOnly: false };
  const step = (from: typeof root, binding: Binding): Reached[] => {
    const symbol = binding.symbol === undefined ? undefined : surface.symbols[binding.symbol];
    if (!symbol) return [];
    return [
      {
        symbol,
        binding,
        path: from.path === '' ? binding.name : `${from.path}.${binding.name}`,
        expression: from.expression + access(binding.name),
        nameable: from.nameable && isIdentifier(binding.name),
        typeOnly: from.typeOnly || binding.typeOnly === true,
      },
    ];
  };
  const assigned = entry.assigned === undefined ? undefined : surface.symbols[entry.assigned];
  if (assigned) entered.add(assigned);
  // To an ES module, the default export of CommonJS is the whole of `module.exports`. Bundlers differ on that.
  const wrapped = entry.mode === 'import' && entry.format === 'commonjs' && !assigned && !entry.ambient;
  const found: Reached[] = [
    ...(assigned ? [{ ...root, symbol: assigned, binding: { name: 'default' }, path: assigned.name }] : []),
    ...entry.exports.flatMap((binding) => {
      if (!wrapped || binding.name !== 'default') return step(root, binding);
      // In a type the compiler does not see that wrapper, so it is left to `require` to name the default's types.
      return entry.condition ? [] : step({ ...root, expression: `${LIBRARY}.default`, nameable: false }, binding);
    }),
  ];
  for (const item of found) {
    const { symbol, binding } = item;
    if (!symbol.exports || symbol.dependency || entered.has(symbol)) continue;
    if (isHidden(contractOfExport(binding, symbol).visibility) || (wrapped && item.path === 'default')) continue;
    entered.add(symbol);
    found.push(...symbol.exports.flatMap((inner) => step(item, inner)));
  }
  return found;
}
