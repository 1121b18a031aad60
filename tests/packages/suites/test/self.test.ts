// The `check` script does this for core on every run.
import { fileURLToPath } from 'node:url';
import { exhaustive } from '@glassbox/fixtures';
import { test as testPackage } from 'glassbox';
import { expect, it } from 'vitest';

it.runIf(exhaustive).each([
  ['testable', 'test/types.test.ts'],
  ['blackbox', 'test/target/pack.test.ts'],
  ['cli', 'test/init/runners.test.ts'],
])('passes a test of packages/%s on its tarball', async (name, file) => {
  const dir = fileURLToPath(new URL(`../../../../packages/${name}`, import.meta.url));
  const { packages } = await testPackage(dir, { runnerArguments: [file] });
  expect(packages).toMatchObject([{ findings: [], files: [{ file, box: 'black', failed: 0 }] }]);
});
