// The hidden subclasses. Consumers get instances from Shape.create, and know them only by their kind.
import { distances, same, type Point } from './geometry.js';
import type { Placement } from './order.js';
import { Shape, type ShapeClass } from './shape.js';

class Triangle extends Shape {
  static override readonly kind = 'triangle';

  static accepts(points: readonly Point[]): boolean {
    return points.length === 3;
  }

  override describe(): string {
    return same(...distances(this.points)) ? 'equilateral triangle' : 'triangle';
  }
}

class Parallelogram extends Shape {
  static override readonly kind: string = 'parallelogram';

  static accepts(points: readonly Point[]): boolean {
    const [a = 0, b = 0, c = 0, d = 0] = distances(points);
    return points.length === 4 && same(a, c) && same(b, d);
  }

  override describe(): string {
    const [a = 0, b = 0] = distances(this.points);
    return `${Number(a.toFixed(2))} by ${Number(b.toFixed(2))} ${this.kind}`;
  }
}

class Rhombus extends Parallelogram {
  static override readonly kind = 'rhombus';

  static override accepts(points: readonly Point[]): boolean {
    return super.accepts(points) && same(...distances(points));
  }
}

class Rectangle extends Parallelogram {
  static override readonly kind: string = 'rectangle';

  static override accepts(points: readonly Point[]): boolean {
    return super.accepts(points) && same(...distances(points, 2));
  }
}

class Square extends Rectangle {
  static override readonly kind = 'square';

  static override accepts(points: readonly Point[]): boolean {
    return super.accepts(points) && Rhombus.accepts(points);
  }
}

export const builtIn: readonly (readonly [ShapeClass, Placement?])[] = [
  [Triangle],
  [Parallelogram],
  [Rhombus],
  [Rectangle],
  // A square is a rhombus too, which single inheritance cannot say.
  [Square, { before: ['rhombus'] }],
];
