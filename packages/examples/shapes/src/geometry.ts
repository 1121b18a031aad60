/** A position in the plane. */
export type Point = readonly [x: number, y: number];

/** Lengths that differ by less than this share of the greater are the same. */
const TOLERANCE = 1e-9;

export function same(...lengths: number[]): boolean {
  return Math.max(...lengths) - Math.min(...lengths) <= TOLERANCE * Math.max(...lengths);
}

/** Each corner with the one `step` places on: the sides, or for a step of 2 the diagonals. */
function pairs(points: readonly Point[], step = 1): [Point, Point][] {
  return points.map((point, index) => [point, points[(index + step) % points.length]!]);
}

export function distances(points: readonly Point[], step = 1): number[] {
  return pairs(points, step).map(([[x1, y1], [x2, y2]]) => Math.hypot(x2 - x1, y2 - y1));
}

/** The shoelace formula. */
export function enclosedArea(points: readonly Point[]): number {
  return Math.abs(pairs(points).reduce((sum, [[x1, y1], [x2, y2]]) => sum + x1 * y2 - x2 * y1, 0)) / 2;
}

/** Why the points are not the corners of a shape, if they are not. */
export function faultIn(points: readonly Point[]): string | undefined {
  if (points.length < 3) return 'it has fewer than three corners';
  if (!points.flat().every(Number.isFinite)) return 'a corner is not two finite numbers';
  return enclosedArea(points) === 0 ? 'it encloses no area' : undefined;
}

/** Reads corners such as `0,0 4,0 4,3`. What is not a pair of numbers becomes a corner that {@link faultIn} refuses. */
export function readPoints(text: string): Point[] {
  return (text.match(/\S+/g) ?? []).map((pair) => {
    const [, x, y] = /^([^,]+),([^,]+)$/.exec(pair) ?? [];
    return [Number(x), Number(y)];
  });
}
