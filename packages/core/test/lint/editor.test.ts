import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { exhaustive, project, writeFiles } from '@glassbox/fixtures';
import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { lint, Linter } from '../../src/index.js';
import { library, write } from './fixture.js';
import { access } from './fixtures/access.js';
import { inheritance } from './fixtures/inheritance.js';

const linter = new Linter();
afterAll(() => linter.close());

const places = (findings, file) =>
  findings
    .flatMap(({ rule, related = [], ...first }) => [first, ...related].map((place) => ({ rule, ...place })))
    .filter((place) => place.file === file)
    .map(({ rule, line, column, path }) => `${line}:${column} ${rule} ${path}`)
    .toSorted();

test.each(Object.entries({ ...inheritance, ...access }))('file by file, it finds what lint does: %s', (_, fixture) => {
  const dir = write(fixture);
  const { findings } = lint(dir);
  expect(findings.length).toBeGreaterThan(0);
  const files = Object.keys(fixture.files).map((path) => posix.relative(fixture.dir ?? '.', path));
  for (const file of files.filter((path) => /^(?!\.\.|node_modules).*\.[cm]?[jt]sx?$/.test(path))) {
    // An edit, so that each file is linted alone.
    const text = `${readFileSync(join(dir, file), 'utf8')}\n`;
    expect(places(linter.lint(join(dir, file), text), file), file).toEqual(places(findings, file));
  }
});

/** Versions of three files, which between them decide in several ways whether a class is published. */
const VERSIONS = {
  'src/parts.ts': [
    'export class A {}\nexport class B {}\nexport const make = () => new A();',
    'export class A {}\nexport class B {}\nexport const make = () => new B();',
    'export class A {}\nclass C {}\nconst inner = () => new C();\nexport const make = () => ({ made: inner() });',
    'export class A { b = new B(); }\nexport class B {}\nexport const make = () => 1;',
    'export class B {}\nexport const build = () => new B();',
  ],
  'src/middle.ts': [
    `import { make } from './parts.js';\nexport const value = make();`,
    `import * as parts from './parts.js';\nexport const value = parts.build();`,
    `import { A } from './parts.js';\nexport class D {}\nexport const value: [A, D] = null!;`,
    `export { B as value } from './parts.js';`,
  ],
  'src/index.ts': [
    `import { value } from './middle.js';\nexport const api = { value };`,
    `export * from './middle.js';`,
    `import { value } from './middle.js';\nexport { A } from './parts.js';\nexport const api = [value];`,
  ],
};

test('after any edits, saved or not, it finds what lint would', () => {
  const edit = fc.record({ file: fc.constantFrom(...Object.keys(VERSIONS)), version: fc.nat(), isSaved: fc.boolean() });
  const edits = fc.sample(edit, { seed: 7, numRuns: exhaustive ? 150 : 25 });
  const saved = Object.fromEntries(Object.entries(VERSIONS).map(([file, [text]]) => [file, text]));
  const files = library(saved, { policy: 'explicit', options: { lib: ['es5'], types: [] } });
  const [edited, fresh] = [project(files), project(files)];
  const seen = new Set();
  for (const { file, version, isSaved } of edits) {
    const text = VERSIONS[file][version % VERSIONS[file].length];
    if (isSaved) writeFiles(edited, { [file]: (saved[file] = text) });
    const expected = places(lint(writeFiles(fresh, { ...saved, [file]: text })).findings, file);
    expect(places(linter.lint(join(edited, file), text), file), JSON.stringify({ saved, file, text })).toEqual(
      expected,
    );
    seen.add(expected.join());
  }
  expect(seen.size).toBeGreaterThan(7);
});

test('an export that comes back reaches a file that only infers it', () => {
  const [parts, middle, index] = Object.values(VERSIONS);
  const files = { 'src/parts.ts': parts[4], 'src/middle.ts': middle[2], 'src/index.ts': index[0] };
  const dir = project(library(files, { policy: 'explicit', options: { lib: ['es5'], types: [] } }));
  const found = (text) => places(linter.lint(join(dir, 'src/parts.ts'), text), 'src/parts.ts');
  expect(found(`${parts[4]}\n`)).toEqual([]);
  expect(found(parts[0])).toEqual(['1:14 undeclared-openness A']);
});
