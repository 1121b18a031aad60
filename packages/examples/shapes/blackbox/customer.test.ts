import { Shape, type Placement, type Point, type ShapeClass } from 'shapes';
import { expect, onTestFinished, test } from 'vitest';

class Tile extends Shape {
  static override readonly kind: string = 'tile';

  static accepts(points: readonly Point[]) {
    return new Shape(points).area === 1;
  }
}

const register = (type: ShapeClass, placement?: Placement) => onTestFinished(Shape.register(type, placement));

test('parses and measures', () => {
  expect(Shape.create('0,0 4,0 4,3')).toMatchObject({ kind: 'triangle', area: 6, perimeter: 12 });
  expect(Shape.rectangle(4, 3).describe()).toBe('4 by 3 rectangle');
  expect(Shape.create('0,0 2,0 2,2 1,3 0,2').describe()).toBe('polygon with 5 corners');
});

test.each(['', '0,0 1,1', '0,0 1,1 2,2', '0,0 4,0 4,x', '0,0 4,0 4,', '0,0 4,0 4,3,1'])('%j is no shape', (text) => {
  expect(Shape.parse(text)).toBeUndefined();
  expect(() => Shape.create(text)).toThrow(RangeError);
});

test('a kind of our own gets what earlier ones decline', () => {
  register(Tile);
  expect(Shape.kinds).toEqual(['square', 'rectangle', 'rhombus', 'parallelogram', 'tile', 'triangle', 'polygon']);
  expect(Shape.create('0,0 2,0 0,1')).toBeInstanceOf(Tile);
  expect(Shape.create('0,0 4,0 0,1').kind).toBe('triangle');
  expect(Shape.rectangle(1).kind).toBe('square');
});

test('it can ask to go earlier or later', () => {
  register(Tile, { before: ['square'], after: ['triangle'] });
  expect(Shape.rectangle(1).kind).toBe('tile');
  expect(Shape.create('0,0 2,0 0,1').kind).toBe('triangle');
});

test('a cycle or a taken name is refused, and changes nothing', () => {
  const { kinds } = Shape;
  expect(() => register(Tile, { before: ['square'], after: ['rectangle'] })).toThrow('has a cycle');
  expect(Shape.kinds).toEqual(kinds);
  register(Tile);
  expect(() => register(Tile)).toThrow('There is a kind of shape named tile already.');
});
