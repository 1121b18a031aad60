import { sharingCompiler } from '@glassbox/core';
import { project, realPackage } from '@glassbox/fixtures';
import { describe, expect, test } from 'vitest';
import { findChanges } from '../../../../packages/blackbox/dist/drift/changes.js';
import { installCopy, read, rebundle, reformat, reorder, withOneEntry } from '../copies.js';

describe.each(['zod', 'rxjs', 'hono', 'mongodb'])('%s', (name) => {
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

  test('has no change against a re-bundled copy', async () => {
    const { types } = (original ??= read(copy())).surface.entries[0];
    const bundled = await rebundle(copy(), types);
    expect(sharingCompiler(() => findChanges(read(withOneEntry(copy(), types)), read(bundled)))).toEqual([]);
  });
});
