import { sharingCompiler } from '@glassbox/core';
import { exhaustive, ifExhaustive, project, realPackage } from '@glassbox/fixtures';
import { describe, expect, test } from 'vitest';
import { findChanges } from '../../../../packages/blackbox/dist/drift/changes.js';
import { installCopy, read, rebundle, reformat, reorder } from '../copies.js';

// In a namespace, the bundler keeps only one meaning of a name that is both a type and a value. These breaks are real.
// It also exports as values some classes that were exported as types.
const CHANGED_BY_THE_BUNDLER = {
  hono: ['HonoRequest export-added', 'JSXNode export-added'],
  zod: [
    'z.BRAND value-removed',
    'z.DIRTY type-removed',
    'z.INVALID type-removed',
    'z.OK type-removed',
    'z.ZodIssueCode value-removed',
    'z.ZodParsedType value-removed',
  ],
};

describe.each(['zod', ...ifExhaustive('rxjs', 'hono', 'mongodb')])('%s', (name) => {
  const copy = () => installCopy(realPackage(name), project());
  let original;
  const against = (other) => sharingCompiler(() => findChanges((original ??= read(copy())), read(other)));

  test('has no change against itself', () => {
    expect(against(copy())).toEqual([]);
    expect(Object.keys(original.surface.symbols).length).toBeGreaterThan(200);
  });

  test('has no change against a reformatted and reordered copy', () => {
    expect(against(reorder(reformat(copy())))).toEqual([]);
  });

  test.runIf(exhaustive)('has no change against a re-bundled copy, beyond what the bundler changed', async () => {
    const changes = against(await rebundle(copy()));
    expect(changes.map(({ path, kind }) => `${path} ${kind}`)).toEqual(CHANGED_BY_THE_BUNDLER[name] ?? []);
  });
});
