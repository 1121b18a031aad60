import { readdirSync, readFileSync } from 'node:fs';
import { sortFindings } from '@glassbox/core/base';
import { ifExhaustive, writeFiles } from '@glassbox/fixtures';
import { beforeAll, describe, expect, test } from 'vitest';
import { testFailure } from '../../src/rules/test-failure.js';
import { runBlackboxTests } from '../../src/tests/run.js';
import { install, manifest, sound } from '../rules/fixture.js';

const page = readFileSync(new URL('../../../../docs/guide/test-outside.md', import.meta.url), 'utf8');
const samples = Object.fromEntries(
  [...page.matchAll(/```ts\n(\/\/ (blackbox\S+)\n.*?)```/gs)].map(([, code, file]) => [file, code]),
);
const vitest = "import { describe, expect, test } from 'vitest';";
const run = async (files, options?) => runBlackboxTests(await install({ ...sound, ...files }), options);

describe('a folder of passing and failing tests', () => {
  const files = {
    ...sound,
    ...samples,
    'package.json': manifest({ files: ['index.*'], devDependencies: { gen: '1' } }),
    'index.js': `${sound['index.js']}\nexport const load = (name) => import(name);\nexport const fail = () => { throw new Error('inside'); };`,
    'src/add.js': sound['index.js'],
    'vitest.config.js': "throw new Error('the configuration of the author');",
    'node_modules/gen/package.json': manifest({ name: 'gen' }),
    'node_modules/gen/index.js': 'export const two = 2;',
    'node_modules/gen/index.d.ts': 'export declare const two: 2;',
    'blackbox/tsconfig.json': { extends: '../gone.json' },
    'blackbox/three.ts': 'export const three = 3;',
    'blackbox/__snapshots__/passes [é].test.ts.snap': '// Vitest Snapshot v1\n\nexports[`snapshot 1`] = `3`;\n',
    'blackbox/passes [é].test.ts': `${vitest}
      import { add, load } from 'lib';
      import { two } from 'gen';
      import { three } from './three.js';
      test('snapshot', () => expect(add(1, two)).toMatchSnapshot());
      test('helper', () => expect(add(1, two)).toBe(three));
      test('the package cannot see a devDependency', () => expect(load('gen')).rejects.toThrow('Cannot find package'));`,
    'blackbox/fails.spec.js': `${vitest}
      import { add, fail } from 'lib';
      describe('add', () => test('sums', () => {
        expect({ sum: add(1, 1) }).toEqual({ sum: 3 });
      }));
      test('throws', () => fail());
      test('no snapshot', () => expect(1).toMatchSnapshot());
      test('exits', () => process.exit(0));`,
    'blackbox/empty.test.ts': '',
    'blackbox/only.test.ts': `${vitest}\ntest.only('one', () => {});`,
    'blackbox/subpath.test.ts': "import 'lib/src/add.js';",
    'blackbox/reach.ts': "\nexport * from '../src/add.js';",
    'blackbox/reaches.test.ts': "import './reach.js';",
    'blackbox/reaches.test-d.ts': "import type {} from '../index.js';",
    'blackbox/testable.test.ts': "import '../index.testable.js';",
    'blackbox/contract/fails.test-d.ts': `import { expectType } from 'tsd';
      import { add } from 'lib';
      import { two } from 'gen';
      expectType<string>(add(1, two));
      // @ts-expect-error
      add(1, 2);`,
  };
  let pkg, result;
  const about = (file) =>
    sortFindings(result.findings)
      .filter((finding) => finding.file === `blackbox/${file}`)
      .map(({ line, message }) => `${line}: ${message}`);
  beforeAll(async () => {
    pkg = await install(files);
    writeFiles(pkg.sourceDir, {
      'blackbox/computed.test.ts': `${vitest}\ntest('a', () => import(${JSON.stringify(pkg.sourceDir)} + '/src/add.js'));`,
    });
    result = await runBlackboxTests(pkg);
  });

  test("passes the page's samples, and a test with a helper, a snapshot and a devDependency", () => {
    expect(Object.keys(samples)).toHaveLength(2);
    expect(result.ran).toEqual({ tsd: 2, vitest: 7 });
    expect([...new Set(sortFindings(result.findings).map(({ file }) => file?.replace('blackbox/', '')))]).toEqual([
      'computed.test.ts',
      'contract/fails.test-d.ts',
      'empty.test.ts',
      'fails.spec.js',
      'only.test.ts',
      'reach.ts',
      'reaches.test-d.ts',
      'subpath.test.ts',
    ]);
  });

  test("points at the test's own line", () => {
    expect(about('fails.spec.js')).toEqual([
      '4: Vitest: "add > sums" failed: expected { sum: 2 } to deeply equal { sum: 3 }',
      '6: Vitest: "throws" failed: inside',
      expect.stringMatching(/^7: .*Snapshot/),
      expect.stringMatching(/^8: .*process.exit/),
    ]);
    expect(result.findings.find(({ message }) => message.includes('sums')).detail).toMatch(/- +"sum": 3/);
    expect(about('contract/fails.test-d.ts')).toEqual([
      "4: tsd: Argument of type 'number' is not assignable to parameter of type 'string'.",
      "5: tsd: Unused '@ts-expect-error' directive.",
    ]);
  });

  test('refuses to reach into the sources', () => {
    expect(about('reach.ts')).toEqual([expect.stringMatching(/^2: A black-box test cannot import '..\/src\/add.js'/)]);
    expect(about('computed.test.ts')).toEqual([expect.stringContaining('A black-box test cannot import')]);
  });

  test('leaves no temporary path in a finding, and nothing in the consumer', () => {
    expect(JSON.stringify(result)).not.toContain(pkg.consumerDir);
    expect(readdirSync(pkg.consumerDir).toSorted()).toEqual(['node_modules', 'package.json']);
  });
});

test("the rule's example fails, and its fix passes", async () => {
  const results = await Promise.all([run(testFailure.failing), run({ ...testFailure.failing, ...testFailure.fixed })]);
  expect(results.map(({ findings }) => findings.map(({ rule }) => rule))).toEqual([['test-failure'], []]);
});

test.each([
  ['ran no test', "test.skip('a', () => {});", /ran no test/],
  ['crashed', "test('a', () => process.kill(process.pid, 'SIGKILL'));", /exited unexpectedly|Worker forks/],
  ['timed out', "test('a', () => new Promise(() => {}));", /did not finish within 1 seconds/, { seconds: 1 }],
])('a run that %s is no pass', async (_, code, message, options?) => {
  const { findings } = await run({ 'blackbox/a.test.ts': code }, options);
  expect(findings).toMatchObject([{ rule: 'test-failure', message: expect.stringMatching(message) }]);
});

test('no folder is no fault, and a folder without test files is a warning', async () => {
  expect(await run({})).toEqual({ findings: [], ran: { tsd: 0, vitest: 0 } });
  expect((await run({ 'blackbox/add.ts': '' })).findings).toMatchObject([{ rule: 'not-analysed' }]);
});

test.each([
  [
    'a test',
    {
      'blackbox/a.test-d.ts':
        "import { expectNotDeprecated as fine } from 'tsd';\nimport { add } from 'lib';\nfine(add(1, 2));",
    },
  ],
  ...ifExhaustive([
    'a helper',
    {
      'blackbox/fine.ts': "export { expectNotDeprecated as fine } from 'tsd';",
      'blackbox/a.test-d.ts': "import { fine } from './fine.js';\nimport { add } from 'lib';\nfine(add(1, 2));",
    },
  ]),
])('doc comments are read where %s names an assertion about them', async (_, tests) => {
  const { findings } = await run({ 'index.d.ts': `/** @deprecated */\n${sound['index.d.ts']}`, ...tests });
  expect(findings).toMatchObject([{ line: 3, message: expect.stringContaining('to not be marked as `@deprecated`') }]);
});
