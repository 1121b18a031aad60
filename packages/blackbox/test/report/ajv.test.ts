import { execFileSync } from 'node:child_process';
import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';

test("API Extractor's validator gets ajv 8 where an older one was hoisted beside it, and nothing else does", () => {
  const cwd = project({
    'node_modules/ajv/index.js': 'exports.old = true;',
    'node_modules/ajv-draft-04/index.js': "module.exports = require('ajv');",
    'main.cjs': "console.log(typeof require('ajv-draft-04').CodeGen, require('ajv').old);",
  });
  const hook = new URL('../../dist/report/extractor/ajv.js', import.meta.url).href;
  expect(execFileSync(process.execPath, ['--import', hook, 'main.cjs'], { cwd, encoding: 'utf8' })).toBe(
    'function true\n',
  );
});
