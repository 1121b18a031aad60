import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { project, writeFiles } from '@glassbox/fixtures';
import { afterEach, expect, test, vi } from 'vitest';
import { unpackedInputs } from '../../src/check/inputs.js';
import { packTarget } from '../../src/target/open.js';

afterEach(() => vi.unstubAllEnvs());

function workspace() {
  const root = project({
    'package.json': { workspaces: ['lib', 'samples', 'deeper'] },
    'lib/package.json': {
      name: 'lib',
      version: '1.0.0',
      files: [],
      devDependencies: { samples: '*', tool: '1', unused: '1', unnamed: '*' },
    },
    'lib/blackbox/a.test.js': "import 'samples'; import 'tool/sub'; process.env.LIB_MODE;",
    'samples/package.json': { name: 'samples' },
    'samples/index.js': "import 'deeper'; import '../shared/value.js';",
    'deeper/package.json': { name: 'deeper' },
    'node_modules/tool/package.json': { name: 'tool', dependencies: { below: '1' } },
    'node_modules/below/package.json': { name: 'below' },
    'node_modules/unused/package.json': { name: 'unused' },
    'fixtures/one.txt': '',
    'single.txt': '',
    'unnamed/package.json': { name: 'unnamed' },
    'reports/lib.api.md': '',
  });
  const links = {
    'node_modules/samples': 'samples',
    'node_modules/deeper': 'deeper',
    'node_modules/unnamed': 'unnamed',
    'lib/blackbox/data': 'fixtures',
    'lib/blackbox/one.txt': 'single.txt',
    'fixtures/loop': 'fixtures',
    'lib/api': 'reports',
  };
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    symlinkSync(join(root, target), join(root, path));
  }
  return root;
}

async function keyOf(root) {
  const key = await unpackedInputs(await packTarget(join(root, 'lib'), { cache: false }), root);
  expect(key).toBeDefined();
  return JSON.stringify(key);
}

test.each([
  'samples/data.csv',
  'deeper/index.js',
  'unnamed/index.js',
  'shared/value.ts',
  'fixtures/two.txt',
  'single.txt',
  'reports/lib.api.md',
  'node_modules/tool/sub.js',
  'node_modules/below/index.js',
  'pnpm-lock.yaml',
  'package-lock.json',
  'npm-shrinkwrap.json',
  'yarn.lock',
  'bun.lock',
  'bun.lockb',
  'lib/bun.lock',
])('a cached check depends on %s', async (file) => {
  const root = writeFiles(workspace(), { [file]: '#1' });
  // A lockfile of another manager must not send the packing to it.
  vi.stubEnv('COREPACK_ENABLE_NETWORK', '0');
  const before = await keyOf(root);
  expect(await keyOf(writeFiles(root, { [file]: '#2' }))).not.toBe(before);
});

test('it depends on the registry and the variables that tests name', async () => {
  const root = workspace();
  const first = await keyOf(root);
  vi.stubEnv('LIB_MODE', 'strict');
  const second = await keyOf(root);
  const third = await keyOf(writeFiles(root, { '.npmrc': '@s:registry=http://127.0.0.1/' }));
  expect(new Set([first, second, third]).size).toBe(3);
});

test('it does not depend on what no test reaches, nor on where the project lies', async () => {
  const unrelated = {
    'lib/src/a.ts': '',
    'node_modules/unused/index.js': '',
    'samples/.turbo/build.log': '',
    '.npmrc': '//host/:_authToken=1',
  };
  expect(await keyOf(writeFiles(workspace(), unrelated))).toBe(await keyOf(workspace()));
});
