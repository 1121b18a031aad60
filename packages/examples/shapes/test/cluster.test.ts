import { internals, replace } from '@glassbox/testable';
import { expect, test } from 'vitest';
import { Parallelogram, Rectangle, Rhombus, Square, Triangle } from '../src/built-in.testable.js';
import * as geometry from '../src/geometry.testable.js';
import { Shape } from '../src/index.js';

test.each([
  ['0,0 4,0 4,3', Triangle],
  ['0,0 4,0 5,1 1,1', Parallelogram],
  ['0,0 5,0 8,4 3,4', Rhombus],
  ['0,0 4,0 4,3 0,3', Rectangle],
  ['0,1 1,0 2,1 1,2', Square],
  ['0,0 4,0 3,1 1,1', Shape],
])('%s is built by its own hidden class', (text, type) => {
  expect(Shape.create(text).constructor).toBe(type);
});

test('with nothing registered, the base measures every shape', () => {
  using _ = replace(internals(Shape), '#registered', []);
  expect(Shape.rectangle(4, 3)).toMatchObject({ kind: 'polygon', area: 12, perimeter: 14 });
});

test('the tolerance decides what is near enough to a square', () => {
  expect(Shape.rectangle(0.1 + 0.2, 0.3).kind).toBe('square');
  using _ = replace(geometry, 'TOLERANCE', 0);
  expect(Shape.rectangle(0.1 + 0.2, 0.3).kind).toBe('rectangle');
});
