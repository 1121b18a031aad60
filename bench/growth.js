// Generated packages at one size and at ten times that size.
import { join } from 'node:path';
import { peakMemory, race } from './measure.js';
import { glassbox, writeFiles } from './setup.js';

const range = (length) => Array.from({ length }, (_, index) => index);

/** Each class mentions an earlier one. In the `changed` release, one in fifty has a break. */
function library(name, entries, classes, changed) {
  const declare = (index) =>
    `export declare class C${index} { constructor(id: string); parent(): C${index >> 1}; ` +
    `size(): ${changed && index % 50 === 0 ? 'number | undefined' : 'number'} }`;
  const exports = Object.fromEntries(
    range(entries).map((index) => [index === 0 ? '.' : `./e${index}`, `./e${index}.js`]),
  );
  return Object.fromEntries([
    ['package.json', { name, version: changed ? '2.0.0' : '1.0.0', type: 'module', exports }],
    ...range(entries).flatMap((entry) => [
      [`e${entry}.d.ts`, range(classes).map(declare).join('\n')],
      [
        `e${entry}.js`,
        range(classes)
          .map((index) => `export class C${index} {}`)
          .join('\n'),
      ],
    ]),
  ]);
}

function workspace(dir, packages) {
  for (const index of range(packages)) writeFiles(join(dir, `packages/p${index}`), library(`p${index}`, 1, 20, false));
  return writeFiles(dir, { 'package.json': { private: true, workspaces: ['packages/*'] } });
}

export async function* growth(root, rounds) {
  const at = (label, entries, classes, changed = false) =>
    writeFiles(join(root, `${label}-${entries}-${classes}`), library('lib', entries, classes, changed));
  const diff = (...size) => glassbox(root, ['diff', at('old', ...size), at('new', ...size, true), '--no-cache']);
  const cases = {
    '`check`, 500 exports': (times) => check(at('old', 1, 500 * times)),
    '`check`, 30 entry points': (times) => check(at('old', 30 * times, 5)),
    '`check`, 3 workspace packages': (times) => check(workspace(join(root, `workspace-${times}`), 3 * times)),
    '`diff`, 500 exports': (times) => diff(1, 500 * times),
    '`diff`, 30 entry points': (times) => diff(30 * times, 5),
  };
  for (const [label, stepAt] of Object.entries(cases)) {
    const [small, large] = [stepAt(1), stepAt(10)];
    const times = await race({ small: [small], large: [large] }, rounds);
    yield {
      Case: label,
      'Time, s': times.small,
      'At ten times, s': times.large,
      'Time grows by': times.large / times.small,
      'Memory grows by': (await peakMemory(large)) / (await peakMemory(small)),
    };
  }
}

function check(dir) {
  return glassbox(dir, ['check', '--no-cache']);
}
