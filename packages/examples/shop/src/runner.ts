import { Shape, type Point } from 'shapes';

const SLENDERNESS = 3;

/** A long, narrow rug that lies along the axes: this package's own member of the class cluster. */
export class Runner extends Shape {
  static override readonly kind = 'runner';

  static accepts(points: readonly Point[]): boolean {
    const [short, long] = extent(points);
    return points.length === 4 && long >= SLENDERNESS * short && new Shape(points).area === short * long;
  }

  override describe(): string {
    return `${extent(this.points)[1]} cm runner`;
  }
}

/** The sides of the box around some points, the shorter first. */
function extent(points: readonly Point[]): [short: number, long: number] {
  const [width, height] = [span(points.map(([x]) => x)), span(points.map(([, y]) => y))];
  return [Math.min(width, height), Math.max(width, height)];
}

function span(values: number[]): number {
  return Math.max(...values) - Math.min(...values);
}
