import { contractOfExport, exportsMap, importName, isHidden, resolveExport } from '@glassbox/core';
import type { ApiSymbol, Entry, Manifest, Surface } from '@glassbox/core';
import type { Reached } from './reach.js';
import { access, instantiate, isIdentifier, LIBRARY, quote } from './spelling.js';
import { REFUSALS, type ContractTest } from './suite.js';

/** How many of the files that `exports` hides are tried. One rule of the compiler's hides them all. */
const DEEP_PATHS = 3;

/** Imports one name as the value or type that it is. */
export function importTests(reached: Reached, entry: Entry): ContractTest[] {
  const { symbol, binding, path, expression, typeOnly } = reached;
  const base = {
    use: 'import' as const,
    path,
    location: symbol.dependency ? undefined : symbol.declarations[0]?.location,
  };
  const constEnum = symbol.declarations.some((declaration) => declaration.kind === 'enum' && declaration.const);
  const asValue = symbol.isValue && !typeOnly && !constEnum;
  const code = asValue ? `${expression};` : typeImport(reached, entry);
  if (code === undefined) return [];
  const { visibility } = contractOfExport(binding, symbol);
  const test = { ...base, code, refusals: REFUSALS.noExport };
  const control = `${LIBRARY};`;
  if (isHidden(visibility)) {
    return symbol.dependency && !binding.tags
      ? []
      : [{ ...test, forbidden: { reason: visibility, by: 'hidden', control: moduleControl(entry) } }];
  }
  if (!symbol.isValue || !binding.typeOnly || entry.assigned) return [test, ...(typeOnly ? [] : enumTests(reached))];
  const forbidden = { reason: 'exported as a type only', by: 'language' as const, control };
  return [test, { ...base, code: `${expression};`, refusals: REFUSALS.noValue, forbidden }];
}

/** Imports what the entry points do not offer: names that are mentioned but not exported, and hidden files. */
export function unexportedTests(
  surface: Surface,
  manifest: Manifest,
  entry: Entry,
  exported: ReadonlySet<ApiSymbol>,
): ContractTest[] {
  // Declarations that only add globals may be a script, from which nothing can be imported.
  if (entry.exports.length === 0 && !entry.assigned && surface.globals.length > 0) return [];
  const control = moduleControl(entry);
  const taken = new Set(['default', ...entry.exports.map(({ name }) => name)]);
  const names = Object.values(surface.symbols).flatMap((symbol): ContractTest[] => {
    const { name } = symbol;
    if (entry.assigned || symbol.dependency || exported.has(symbol) || taken.has(name) || !isIdentifier(name))
      return [];
    taken.add(name);
    const code = `export type { ${name} } from ${quote(entry.specifier)};`;
    const forbidden = { reason: 'not exported', by: 'language' as const, control };
    return [
      {
        use: 'import',
        path: name,
        location: symbol.declarations[0]?.location,
        code,
        refusals: REFUSALS.noExport,
        forbidden,
      },
    ];
  });
  const paths = hiddenPaths(surface, manifest, entry).map((file): ContractTest => ({
    use: 'import',
    path: file,
    location: undefined,
    code: `{ type Module = typeof import(${quote(`${surface.name}/${file}`)}); }`,
    refusals: REFUSALS.noModule,
    forbidden: { reason: 'not listed in "exports"', by: 'language', control },
  }));
  return [...names, ...paths];
}

function hiddenPaths(surface: Surface, manifest: Manifest, entry: Entry): string[] {
  // The paths of an `@types` package are asked for by another package's name.
  if (!manifest.exports || surface.name !== importName(surface.name)) return [];
  const map = exportsMap(manifest.exports);
  const hidden: string[] = [];
  for (const declaration of surface.files) {
    const file = declaration.replace(/(?:\.d)?\.([cm]?)ts$/, '.$1js');
    if (resolveExport(map, `./${file}`, ['types', 'node', entry.mode]) === undefined) hidden.push(file);
    if (hidden.length === DEEP_PATHS) break;
  }
  return hidden;
}

function moduleControl({ specifier }: Entry): string {
  return `{ type Module = typeof import(${quote(specifier)}); }`;
}

/** Names a type without instantiating it where possible, since `any` sends some recursive types too deep. */
function typeImport({ symbol, binding, expression, typeOnly, nameable }: Reached, entry: Entry): string | undefined {
  if (expression === LIBRARY + access(binding.name) && !entry.assigned) {
    return `export type { ${isIdentifier(binding.name) ? binding.name : quote(binding.name)} } from ${quote(entry.specifier)};`;
  }
  if (!nameable || expression === LIBRARY) return undefined;
  // An alias can go neither through a type-only export nor through `default`.
  if (!typeOnly && !expression.split('.').includes('default'))
    return `import ${expression.replaceAll('$', '$$$$').replaceAll('.', '$$_')} = ${expression};`;
  return symbol.isType ? `{ type Type = ${instantiate(expression, symbol)}; }` : undefined;
}

function enumTests({ symbol, path, expression }: Reached): ContractTest[] {
  if (symbol.dependency) return [];
  return symbol.declarations
    .flatMap((declaration) => (declaration.kind === 'enum' ? declaration.members : []))
    .map(({ name, location, visibility }) => ({
      use: 'read',
      path: `${path}.${name}`,
      location,
      code: `${expression}${access(name)};`,
      refusals: REFUSALS.noMember,
      ...(isHidden(visibility) && {
        forbidden: { reason: visibility, by: 'hidden' as const, control: `{ type Enum = ${expression}; }` },
      }),
    }));
}
