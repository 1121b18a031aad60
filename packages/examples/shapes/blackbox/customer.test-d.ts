import { Shape, type Point } from 'shapes';
import { expectType } from 'tsd';

expectType<Shape>(Shape.create('0,0 4,0 4,3'));
expectType<Shape>(Shape.rectangle(4, 3));
expectType<Shape | undefined>(Shape.parse('0,0 4,0 4,3'));

class Hexagon extends Shape {
  static override readonly kind = 'hexagon';

  static accepts(points: readonly Point[]): boolean {
    return points.length === 6;
  }

  override describe(): string {
    return `hexagon of area ${this.area}`;
  }
}
Shape.register(Hexagon, { after: ['triangle'] });

declare class Painted extends Hexagon {
  constructor(points: readonly Point[], colour: string);
}
// @ts-expect-error Shape.create has no colour to pass: the constructor is required
Shape.register(Painted);
