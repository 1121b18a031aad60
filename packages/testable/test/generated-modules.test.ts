import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { folder, node, REGISTER } from './folder.js';

// Few names, so that most uses are shadowed somewhere, and among them names that a plain object already has.
const NAMES = ['a', 'b', 'toString', 'constructor', 'Map'];
const name = fc.constantFrom(...NAMES);
const shaped = (...shapes: string[]) => fc.constantFrom(...shapes);

/** Fills a shape in: N is a name, E an expression and S statements. */
const fill = (shape: fc.Arbitrary<string>, expression: fc.Arbitrary<string>, statements = fc.constant('')) =>
  fc
    .tuple(shape, name, expression, statements)
    .map(([text, N, E, S]) => text.replace(/\b[NES]\b/g, (hole) => ({ N, E, S })[hole]!));

const { statements } = fc.letrec<Record<'expression' | 'statements', string>>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fill(
      shaped(
        'N',
        'N.name',
        'typeof N',
        'N()',
        'N?.()',
        'new N',
        'new N.self()',
        'N``',
        '({ N })',
        '({ N: 1 }).N',
        'N++',
        '--N',
      ),
      fc.constant(''),
    ),
    fill(
      shaped(
        '(N = E)',
        '(N &&= E)',
        '(N = function () {})',
        '([N] = [E])',
        '({ N = E } = {})',
        '({ k: N } = { k: E })',
        '((N) => E)(7)',
        '((N = E) => N)()',
        '({ [N]: E })',
        '(function N() { return E; })()',
        'new (class N { k = E; })().k',
        'new (class { #m() { return E; } k = this.#m(); })().k',
        '`${E}`',
        'N(E)',
      ),
      tie('expression'),
    ),
  ),
  statements: fc
    .array(
      fc
        .oneof(
          { maxDepth: 3 },
          fill(shaped('log(() => E)', 'log(() => E)', 'N = 5', 'N()\nN.k'), tie('expression')),
          fill(
            shaped(
              '{ let N = 1; S }',
              '{ S; const N = 2; }',
              '(() => { S; { var N = 3; } })()',
              '{ S; function N() {} }',
              '{ class N {} S }',
              'try { throw 4; } catch (N) { S }',
              'for (const N of [5]) { S }',
              'for (N of [6]) { S }',
              'for (N in { k: 1 }) N = 8',
              'switch (log(() => N), 0) { case 0: let N = 9; S }',
              '(function (k = log(() => N)) { var N; S })()',
              '(class { static { S; var N; } })',
              'N: { log(() => N); break N; }',
            ),
            fc.constant(''),
            tie('statements'),
          ),
        )
        .map((statement) => `try { ${statement} } catch (error) { log(() => error.name); }`),
      { minLength: 1, maxLength: 4 },
    )
    .map((list) => list.join('\n')),
}));

const DECLARATIONS = [
  'const N = V;',
  'export const N = V;',
  'let N = V;',
  'var N = V;',
  'if (true) { var N = V; }',
  'const { k: N } = { k: V };',
  "import { V as N } from '../values.js';",
  "import { V as N } from '../values.js';",
  'function N() { return 1; }',
  'export class N {}',
  'const N = () => 2;',
];

const modules = fc.sample(
  fc.record({
    declarations: fc.tuple(...NAMES.map(() => shaped(...DECLARATIONS))),
    early: statements,
    late: statements,
    replaced: name,
  }),
  { seed: 20_261_221, numRuns: 150 },
);

function textOf({ declarations, early, late }: (typeof modules)[number], other?: string) {
  const lines = declarations.map((shape, index) =>
    (NAMES[index] === other ? shape.replace('V', 'second') : shape.replace('V', 'first')).replace(
      /\bN\b/,
      NAMES[index]!,
    ),
  );
  return `import { first, second, log } from '../values.js';
${other === undefined ? early : ''}
${lines.join('\n')}
export function run() {\n${late}\n}
export const peek = () => [${NAMES.join()}];`;
}

const VALUES = `
export let trace = [];
const show = (value) => typeof value === 'function' ? 'function ' + value.name : typeof value === 'string' ? value.replace(/^(function|class|\\()[^]*/, 'source') : Object(value) === value ? Object.values(value).map(show) : String(value);
export const log = (read) => { try { trace.push(show(read())); } catch (error) { trace.push(error.name); } };
export function first() { return ['first', typeof this]; }
export function second() { return ['second', typeof this]; }
first.self = first;
second.self = second;
export async function traced(file, prepare) {
  trace = [];
  const module = await import(file);
  await prepare?.(module);
  module.run();
  log(module.peek);
  return [Object.keys(module), [...trace]];
}`;

const MAIN = `
import { replace } from '@glassbox/testable';
import { second, traced } from './values.js';
const results = [];
for (const [index, name] of JSON.parse(process.argv[2]).entries()) {
  const same = [await traced('./plain/' + index + '.js'), await traced('./opened/' + index + '.js')];
  const opened = await import('./opened/' + index + '.testable.js');
  opened.run();
  const stale = opened.peek().filter((value, at) => !Object.is(value, opened[${JSON.stringify(NAMES)}[at]])).length;
  const swap = async () => replace(await import('./opened/replaced' + index + '.testable.js'), name, second);
  const replaced = name ? [await traced('./plain/replaced' + index + '.js'), await traced('./opened/replaced' + index + '.js', swap)] : [];
  results.push({ same, stale, replaced });
}
console.log(JSON.stringify(results));`;

test('generated modules behave the same when opened, and a replacement acts as an edit of the source would', () => {
  const files: Record<string, string> = {
    'package.json': JSON.stringify({ type: 'module', glassbox: { testable: { include: 'opened' } } }),
    'values.js': VALUES,
    'main.js': MAIN,
  };
  const names = modules.map((module, index) => {
    files[`plain/${index}.js`] = files[`opened/${index}.js`] = textOf(module);
    files[`plain/replaced${index}.js`] = textOf(module, module.replaced);
    files[`opened/replaced${index}.js`] = textOf(module, '');
    return module.declarations[NAMES.indexOf(module.replaced)]!.includes('V') ? module.replaced : '';
  });
  const { status, output } = node(folder(files), REGISTER, 'main.js', JSON.stringify(names));
  expect(status, output).toBe(0);
  const results = JSON.parse(output);
  expect(results).toHaveLength(modules.length);
  expect(names.filter(Boolean).length).toBeGreaterThan(80);
  for (const [index, { same, stale, replaced }] of results.entries()) {
    expect(same[1], files[`plain/${index}.js`]).toEqual(same[0]);
    expect(stale, files[`plain/${index}.js`]).toBe(0);
    expect(replaced[1], files[`plain/replaced${index}.js`]).toEqual(replaced[0]);
  }
});
