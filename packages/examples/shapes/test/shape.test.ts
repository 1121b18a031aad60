// It takes only public API from the sources, so `glassbox test` runs it against the tarball too.
import { expect, test } from 'vitest';
import { Shape } from '../src/index.js';

test('a shape measures the same whichever way round its corners go', () => {
  const measures = { area: 12, perimeter: 14 };
  expect(Shape.create('0,0 4,0 4,3 0,3')).toMatchObject(measures);
  expect(Shape.create('0,3 4,3 4,0 0,0')).toMatchObject(measures);
});
