import { readFileSync } from 'node:fs';
import path from 'node:path';
import { generateTypes } from '@glassbox/testable/types';
import { expect, test } from 'vitest';
import { installed, JEST, project, run, VITEST } from './project.js';

const page = ['docs/guide/test-inside.md', 'docs/reference/tests.md']
  .map((file) => readFileSync(path.join(import.meta.dirname, '../../../..', file), 'utf8'))
  .join('\n');
const OWN_OPTIONS = `"target": "es2022", "module": "nodenext", "strict": true, "esModuleInterop": true,
  "isolatedModules": true, "skipLibCheck": true, "types": ["node"], "noEmit": true,`;
const blocks = [...page.matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, language, text]) => ({ language, text: text! }));
const commands = blocks.filter(({ language }) => language === 'sh').flatMap(({ text }) => text.trim().split('\n'));

/** Each sample starts with a comment that names its file. Only the import of `test` depends on the runner. */
function sampleProject(runner: string, more = {}) {
  const files = blocks
    .filter(({ language }) => language !== 'sh')
    .map(({ language, text }) => {
      const [, name, body] = /^\/\/ (\S+)\n([^]*)/.exec(text)!;
      return [
        name,
        language === 'jsonc'
          ? body!.replace('// Your own options, and:', OWN_OPTIONS).replace(/,(\s*})/g, '$1')
          : body!.replace("import { test } from 'vitest';", runner),
      ];
    });
  return project({ ...Object.fromEntries(files), ...more });
}

const passed = (summary: RegExp) => ({ status: 0, output: expect.stringMatching(summary) });

test('the samples pass under Vitest, and compile with the types that its plugin wrote', async () => {
  const dir = sampleProject("import { test } from 'vitest';", {
    'test/config.ts': "export { default } from '../vitest.config.js';",
  });
  expect(await run(dir, VITEST)).toEqual(passed(/Tests +8 passed/));
  expect(await run(dir, [path.join(installed('typescript', '../../..'), 'bin/tsc')])).toEqual({
    status: 0,
    output: '',
  });
});

test('the commands pass', async () => {
  expect(commands.map((command) => command.split(' ')[0])).toEqual(['node', 'mocha']);
  const [node, mocha] = commands.map((command) => command.split(' ').slice(1));
  expect(await run(sampleProject("import { test } from 'node:test';"), node!)).toEqual(passed(/pass 4\n/));
  const inMocha = ['node_modules/mocha/bin/mocha.js', '--timeout=0', ...mocha!];
  expect(await run(sampleProject('const test = it;'), inMocha)).toEqual(passed(/4 passing/));
});

test('the samples pass under Jest', async () => {
  const dir = sampleProject("import { test } from '@jest/globals';", { 'package.json': '{}' });
  await generateTypes(dir);
  expect(await run(dir, [...JEST, 'cart'])).toEqual(passed(/Tests: +4 passed/));
});
