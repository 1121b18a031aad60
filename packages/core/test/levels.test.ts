// `lint`, `surface` and `seal` on the same declarations, where several declarations make one thing and their tags differ.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile, lint, membersOf, readSurface, seal } from '../src/index.js';
import { installed, library, write } from './lint/fixture.js';

const TAGS = ['', '@open', '@sealed', '@final', '@package', '@internal', '@internal @final'];
const doc = (tags) => (tags ? `\n/** ${tags} */\n` : '\n');
const open = (name, body) => `${doc('@open')}export declare class ${name} {${body}\n}`;

/** Each declares a class out of two tagged parts. Those with a method `m` are about overriding it. */
const SHAPES = {
  overloads: (name, a, b) => open(name, `${a}m(a: string): void;${b}m(a: number): void;`),
  'an overload in a merged interface': (name, a, b) =>
    `${open(name, `${a}m(a: string): void;`)}\nexport interface ${name} {${b}m(a: number): void;\n}`,
  'overloads in a merged interface alone': (name, a, b) =>
    `${open(name, '')}\nexport interface ${name} {${a}m(a: string): void;${b}m(a: number): void;\n}`,
  'a class and an interface': (name, a, b) => `${a}export declare class ${name} {}${b}export interface ${name} {}`,
  'a class and a namespace': (name, a, b) =>
    `${a}export declare class ${name} {}${b}export declare namespace ${name} { const x: 1; }`,
};

const CASES = Object.entries(SHAPES)
  .flatMap(([shape, declare]) => TAGS.flatMap((a) => TAGS.map((b) => ({ shape, declare, a, b }))))
  // What is removed altogether can be neither extended nor overridden.
  .filter(({ shape, a, b }) => !a.includes('@internal') || !(shape.includes('class') || b.includes('@internal')))
  .map(({ shape, declare, a, b }, index) => ({
    title: `${shape}: ${a || 'untagged'}, ${b || 'untagged'}`,
    name: `C${index}`,
    text: declare(`C${index}`, doc(a), doc(b)),
    body: shape.includes('class') ? '' : 'm(a: unknown) {}',
  }));

/** The cases in which each of the three refuses a consumer's subclass or override. */
function refusals(policy) {
  const lines = CASES.map(({ name, body }) => `export class Sub${name} extends dep.${name} { ${body} }`);
  const consumer = `${lines.join('\n')}\nimport * as dep from 'dep';\n`;
  const declarations = CASES.map(({ text }) => text).join('\n');
  const root = write({ files: library({ 'src/index.ts': consumer, ...installed('dep', declarations, policy) }) });
  const dir = join(root, 'node_modules/dep');
  const at = (places) => CASES.filter((_, index) => places.some(({ line }) => line === index + 1));

  const surface = readSurface({ dir });
  const symbols = new Map(surface.entries[0].exports.map(({ name, symbol }) => [name, surface.symbols[symbol]]));
  const closed = CASES.filter(({ name, body }) => {
    const symbol = symbols.get(name);
    return (body ? membersOf(surface, symbol).find((member) => member.name === 'm') : symbol).openness !== 'open';
  });
  const linted = at(lint(root).findings.flatMap((finding) => [finding, ...(finding.related ?? [])]));
  seal(dir);
  const compiled = at(compile({ dir: root, files: { 'consumer.mts': consumer } }));
  const [bySurface, byLint, bySeal] = [closed, linted, compiled].map((cases) => cases.map(({ title }) => title));
  return { bySurface, byLint, bySeal };
}

describe.each(['open', 'sealed'])('under the policy %s', (policy) => {
  test('lint, surface and seal close the same classes and members', () => {
    const { bySurface, byLint, bySeal } = refusals(policy);
    expect.soft(byLint).toEqual(bySeal);
    expect.soft(bySurface).toEqual(bySeal);
    expect(bySeal).toEqual(
      expect.arrayContaining(['overloads: @open, @final', 'a class and an interface: untagged, @sealed']),
    );
    expect(bySeal).not.toContain('overloads: @open, @internal @final');
    expect(bySeal.includes('overloads in a merged interface alone: untagged, untagged')).toBe(policy === 'sealed');
  });
});

describe('the surface of a package that is not sealed yet', () => {
  const declarations = `${doc('@package')}export declare function parse(a: number): void;
    export declare function parse(a: string): void;
    export declare class Cart {${doc('@internal')}get total(): number;
      set total(value: number);${doc('@internal')}get size(): number;${doc('@public')}set size(value: number);
    }`;

  test('a narrower overload hides no function, and a setter without a level goes with its getter', () => {
    const surface = readSurface({ dir: join(write({ files: installed('dep', declarations) }), 'node_modules/dep') });
    const [cart, parse] = surface.entries[0].exports.map(({ symbol }) => surface.symbols[symbol]);
    expect(parse.visibility).toBe('public');
    expect(membersOf(surface, cart).map(({ name, visibility }) => `${visibility} ${name}`)).toEqual([
      'internal total',
      'public size',
    ]);
  });
});
