/**
 * Vite compiles and sends a facade like any module, and that is most of what a testable import costs. So the imports at
 * the top of a test are led to the runtime, which is handed the real module. What this does not recognise keeps its facade.
 */
import { fingerprint } from '../project/fingerprint.js';
import { openedSpecifier } from '../project/specifier.cjs';

/** An import declaration. `bindings` has each local name with its export, which for a namespace is `null`. */
interface Declaration {
  start: number;
  end: number;
  specifier: string;
  bindings: [local: string, name: string | null][];
}

/** Gives the code of the arguments that follow the real module in a call of `open`, if the module may be opened. */
type Opener = (specifier: string) => Promise<string | undefined>;

const GAP = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const IMPORT =
  /import\s*(?:([\w$\s,{}*]+?)\s*\bfrom\s*)?(['"])([^'"\\\n]*)\2(?:[ \t]*;|(?=[ \t]*\r?\n(?!\s*(?:with|assert)\b)))/y;
/** Vitest runs these before the imports, and a factory may read one while they load. */
const HOISTED = /\.\s*(?:mock|unmock|hoisted)\s*[(<]/;

const quote = JSON.stringify;
const partsOf = (list: string): string[][] => list.split(',').map((part) => part.match(/[\w$]+|\*/g) ?? []);

function bindingsOf(clause: string): Declaration['bindings'] {
  if (/^type\b/.test(clause)) return [];
  const [outside = '', inside = ''] = clause.split(/[{}]/);
  return [
    ...partsOf(outside).flatMap((words): Declaration['bindings'] =>
      words.length === 0 ? [] : [[words.at(-1)!, words[0] === '*' ? null : 'default']],
    ),
    ...partsOf(inside).flatMap((words): Declaration['bindings'] =>
      // `type A` and `type A as B` are the forms with an even number of words.
      words.length % 2 === 0 ? [] : [[words.at(-1)!, words[0]!]],
    ),
  ];
}

/** The imports before all other code, which no string or comment can hide, and that have their lines to themselves. */
function leadingImports(text: string): Declaration[] {
  const found: Declaration[] = [];
  for (let end = 0; ; end = IMPORT.lastIndex) {
    GAP.lastIndex = end;
    GAP.test(text);
    const start = (IMPORT.lastIndex = GAP.lastIndex);
    const [, clause = '', , specifier] = IMPORT.exec(text) ?? [];
    const lineStart = text.lastIndexOf('\n', start);
    if (specifier === undefined) return found.filter((one) => start === text.length || one.end <= lineStart);
    found.push({ start, end: IMPORT.lastIndex, specifier, bindings: bindingsOf(clause) });
  }
}

/** A compiler drops an import that only types use, and the module must then not load. A call shows a value. */
function isCalledOrPassed(local: string, code: string): boolean {
  const path = `${local.replaceAll('$', '\\$')}(?:\\.[\\w$]+)*`;
  return new RegExp(`(?<![\\w$.])${path}\\(|\\w\\(${path}[,)]`).test(code);
}

/** The text of a test, in which no line and nothing after the imports moves. It suits only Vite's module runner. */
export async function withDirectImports(text: string, id: string, opener: Opener): Promise<string> {
  const imports = HOISTED.test(text) ? [] : leadingImports(text);
  const code = text.slice(imports.at(-1)?.end).replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  let result = text;
  for (const { start, end, specifier, bindings } of imports.toReversed()) {
    const real = openedSpecifier(specifier);
    const rest = real && bindings.some(([local]) => isCalledOrPassed(local, code)) && (await opener(specifier));
    if (!rest) continue;
    const own = `_testable${fingerprint(id).slice(0, 8)}_${start}`;
    const names = bindings.map(([local], index) => `${own}_${index} as ${local}`);
    const direct = [
      `import * as ${own} from ${quote(real)};`,
      `import { offer as ${own}_, ${names.join(', ')} } from '@glassbox/testable';`,
      `${own}_(${quote(own)}, ${quote(bindings.map(([, name]) => name))}, ${own}, ${rest});`,
    ];
    result =
      result.slice(0, start) + direct.join(' ') + text.slice(start, end).replace(/[^\n]/g, '') + result.slice(end);
  }
  return result;
}
