import { realPackage } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { lint } from '../../src/lint/lint.js';

test('the sources of rxjs, with baseUrl, node10 and @internal members, have no error', () => {
  const { findings } = lint(realPackage('rxjs'));
  expect(new Set(findings.map(({ rule }) => rule))).toEqual(new Set(['unnameable-type']));
  expect(findings).toContainEqual(
    expect.objectContaining({
      file: 'src/internal/scheduler/timeoutProvider.ts',
      message: expect.stringContaining('names TimeoutProvider, which no entry point exports.'),
    }),
  );
});
