// The pages about the examples only quote and point, so the examples' own builds and tests vouch for what they show.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from './glassbox.js';

const examples = ['pricing', 'loaders', 'shapes', 'shop'].map((name) => `packages/examples/${name}`);
const readmes = examples.map((dir) => `${dir}/README.md`);
const read = (...path: string[]) => readFileSync(join(repository, ...path), 'utf8');
const unindented = (text: string) => text.replace(/^ +/gm, '');

test.each(['docs/reference/swift.md', 'packages/examples/README.md', ...readmes])(
  'the links of %s find their names',
  (page) => {
    const links = [...read(page).matchAll(/\[([^\]]+)\]\(([^)]+)\)/g)];
    expect(links.length).toBeGreaterThan(0);
    for (const [, text, target] of links) {
      expect(existsSync(join(repository, dirname(page), target)), target).toBe(true);
      for (const [, name] of text.matchAll(/`([^`]+)`/g)) expect(read(dirname(page), target), target).toContain(name);
    }
  },
);

test.each(readmes)('the samples of %s are quoted from code that runs', (page) => {
  const code = examples
    .flatMap((dir) => [`${dir}/src`, `${dir}/blackbox`])
    .flatMap((dir) => readdirSync(join(repository, dir)).map((file) => `${dir}/${file}`))
    .filter((file) => /(?<!-d)\.ts$/.test(file))
    .map((file) => unindented(read(file)));
  const samples = [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, sample]) => unindented(sample));
  expect(samples.length).toBeGreaterThan(0);
  expect(samples.filter((sample) => !code.some((text) => text.includes(sample)))).toEqual([]);
});
