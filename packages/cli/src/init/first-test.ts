// The first black-box test: a few true statements about the package's own exports, for the author to build on.
import { contractOfExport, membersOf } from '@glassbox/core';
import type { ApiSymbol, Entry, Signature, Surface, Type } from '@glassbox/core';
import { quote } from './edit/script.js';

/** How many exports the test covers. It is a start, and `check` already tests that every export exists. */
const EXPORTS_COVERED = 4;

const SAMPLES: Record<string, string> = { string: "'text'", number: '1', boolean: 'true', bigint: 'BigInt(1)' };
const TAKEN = new Set(['expectAssignable', 'expectNotType', 'expectType', 'Promise', 'BigInt', 'Function']);

interface Case {
  /** The export as an import clause names it. */
  clause: string;
  lines: string[];
  /** How much it says. A call or a construction says most, and that a type exists least. */
  worth: number;
}

/** The test, or nothing where the package has no typed export. `type` is that of its package.json. */
export function firstTest(surface: Surface, type: string | undefined): { name: string; text: string } | undefined {
  const usual = type === 'module' ? 'import' : 'require';
  const rank = ({ entry, mode }: Entry): number => (entry === '.' ? 0 : 2) + (mode === usual ? 0 : 1);
  const entries = surface.entries.filter(({ condition }) => !condition).toSorted((a, b) => rank(a) - rank(b));
  for (const entry of entries) {
    const cases = casesOf(surface, entry)
      .toSorted((a, b) => b.worth - a.worth)
      .slice(0, EXPORTS_COVERED);
    if (cases.length === 0) continue;
    const body = cases.map(({ lines }) => lines.join('\n')).join('\n\n');
    const specifier = quote(entry.specifier);
    const clauses = cases.map(({ clause }) => clause).join(', ');
    const assertions = [...TAKEN].filter((name) => name.startsWith('expect') && body.includes(`${name}<`));
    const text = [
      '// A black-box test: `glassbox check` runs it against the packed package, as a consumer would import it.',
      '// Here *.test-d.ts files check types with tsd, and *.test.ts files check behaviour with Vitest.',
      `import { ${assertions.join(', ')} } from 'tsd';`,
      entry.assigned === undefined
        ? `import { ${clauses} } from ${specifier};`
        : `import library = require(${specifier});`,
      '',
      body,
      '',
    ].join('\n');
    // The extension decides whether the test imports or requires, and the entry point may offer only one.
    return { name: `api.test-d.${entry.mode === usual ? 'ts' : entry.mode === 'import' ? 'mts' : 'cts'}`, text };
  }
  return undefined;
}

function casesOf(surface: Surface, { exports, assigned }: Entry): Case[] {
  const bindings = assigned === undefined ? exports : [{ name: 'default', symbol: assigned }];
  return bindings.flatMap((binding) => {
    const symbol = surface.symbols[binding.symbol ?? ''];
    if (!symbol || contractOfExport(binding, symbol).visibility !== 'public') return [];
    if (!/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(binding.name) || TAKEN.has(binding.name)) return [];
    // A name such as `default` or `enum` can be exported and not imported bare.
    const name = binding.name === symbol.name && binding.name !== 'default' ? binding.name : aliasOf(binding.name);
    const isValue = symbol.isValue && !('typeOnly' in binding);
    const use = isValue ? useOf(surface, symbol, name) : undefined;
    const lines = use ?? presenceOf(symbol, name, isValue);
    const clause = `${isValue ? '' : 'type '}${name === binding.name ? name : `${binding.name} as ${name}`}`;
    return lines.length === 0 ? [] : [{ clause, lines, worth: use ? 3 : isValue ? lines.length : 0 }];
  });
}

function aliasOf(name: string): string {
  if (name === 'default') return 'library';
  return /^[a-z]+$/.test(name) ? `${name}Export` : name;
}

/** A call or a construction with the type of its result, and the same without its arguments, which must not compile. */
function useOf(surface: Surface, symbol: ApiSymbol, name: string): string[] | undefined {
  const [declaration, ...merged] = symbol.declarations;
  const signature = signatureOf(symbol);
  if (signature) return assertionFor(name, signature, spell(signature.returns));
  if (declaration?.kind !== 'class' || merged.length > 0) return undefined;
  if (declaration.abstract || declaration.typeParameters.length > 0 || declaration.extends.length > 0) return undefined;
  const constructor = membersOf(surface, symbol).find(({ parts }) => parts[0].kind === 'constructor');
  if (!constructor) return [`expectType<${name}>(new ${name}());`];
  const [only, ...overloads] = constructor.parts;
  const usable = constructor.visibility === 'public' && !only.protected && overloads.length === 0;
  return usable && only.signature ? assertionFor(`new ${name}`, only.signature, name) : undefined;
}

function assertionFor(callee: string, signature: Signature, result: string | undefined): string[] | undefined {
  const required = signature.parameters.filter(({ optional, rest }) => !optional && !rest);
  const values = required.map(({ type }) => sampleOf(type));
  if (signature.typeParameters.length > 0 || signature.this || values.includes(undefined)) return undefined;
  if (result === undefined) return undefined;
  const refused = required.length > 0 ? ['// @ts-expect-error: it needs its arguments.', `${callee}();`] : [];
  return [`expectType<${result}>(${callee}(${values.join(', ')}));`, ...refused];
}

/** The one signature of a function, or of a constant that holds one. */
function signatureOf({ declarations }: ApiSymbol): Signature | undefined {
  const [only, ...others] = declarations.filter(({ kind }) => kind !== 'namespace');
  if (others.length > 0) return undefined;
  if (only?.kind === 'function') return only.signature;
  return only?.kind === 'variable' && only.type.kind === 'function' ? only.type.signature : undefined;
}

/** The least that can be said: what sort of thing the export is, and that its type has not decayed to `any`. */
function presenceOf({ kind, declarations }: ApiSymbol, name: string, isValue: boolean): string[] {
  const [first] = declarations;
  if (!first || (first.kind === 'enum' && first.const)) return [];
  // An alias or a variable may stand for `any` on purpose, unless it is spelled as something else.
  const written = 'type' in first ? first.type : undefined;
  if (written && !['object', 'function', 'array', 'tuple', 'literal'].includes(written.kind) && !spell(written))
    return [];
  if (isValue) {
    const callable = kind === 'function' || kind === 'class' || written?.kind === 'function';
    return [`expectNotType<any>(${name});`, ...(callable ? [`expectAssignable<Function>(${name});`] : [])];
  }
  const generic = declarations.some((one) => 'typeParameters' in one && one.typeParameters.length > 0);
  return generic || !['class', 'interface', 'type'].includes(kind)
    ? []
    : [`expectNotType<any>({} as unknown as ${name});`];
}

function sampleOf(type: Type): string | undefined {
  if (type.kind === 'literal') return type.text;
  if (type.kind === 'array') return '[]';
  if (type.kind === 'readonly') return sampleOf(type.type);
  if (type.kind === 'union') return type.types.map(sampleOf).find((sample) => sample !== undefined);
  return type.kind === 'keyword' ? SAMPLES[type.name] : undefined;
}

/** A type that can be written without naming any of the package's. */
function spell(type: Type): string | undefined {
  if (type.kind === 'keyword') return type.name in SAMPLES || type.name === 'void' ? type.name : undefined;
  const isPromise = type.kind === 'reference' && type.platform === 'Promise';
  const inner = type.kind === 'array' ? type.element : isPromise ? type.arguments[0] : undefined;
  const text = inner && spell(inner);
  return text && (isPromise ? `Promise<${text}>` : `${text}[]`);
}
