import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { glassbox } from './glassbox.js';

const types = (result, value, remark) => `
export declare class Cart {
  /** ${remark} */
  total(): ${result};
}
export declare const slot: (value: ${value}) => void;
declare const all: { slot: (value: ${value}) => void };
export default all;
`;
const lib = (folder, version, text) => ({
  [`${folder}/package.json`]: { name: 'lib', version, type: 'module', exports: './index.js' },
  [`${folder}/index.js`]: '',
  [`${folder}/index.d.ts`]: text,
});
const cwd = project({
  ...lib('old', '1.0.0', types('number | string', 'string | null', 'An earlier remark.')),
  ...lib('subclassers', '1.1.0', types('number', 'string | null', 'A later remark.')),
  ...lib('callers', '1.1.0', types('number', 'string', 'A later remark.')),
});

test.each(['text', 'markdown', 'github', 'sarif'])(
  'the %s of diff says who breaks and where else, without doc comments or folders',
  async (format) => {
    const { status, stdout } = await glassbox(['diff', 'old', 'callers', '--format', format], cwd);
    expect(status).toBe(1);
    for (const words of ['callers', 'subclassers', 'default.slot']) expect(stdout).toContain(words);
    expect(stdout).not.toContain('remark');
    expect(stdout).not.toContain('glassbox-witnesses');
  },
);

test('what breaks only a subclass of a plain class passes, unless the gate is strict', async () => {
  const run = async (...flags) => {
    const { status, stdout } = await glassbox(['diff', 'old', 'subclassers', '--json', ...flags], cwd);
    return [status, ...JSON.parse(stdout).changes.map(({ severity, who }) => `${severity} ${who}`)];
  };
  expect(await run()).toEqual([0, 'risky subclassers']);
  expect(await run('--strict')).toEqual([1, 'breaking subclassers']);
});
