import { distances, enclosedArea, faultIn, readPoints, type Point } from './geometry.js';
import { askingOrder, type Placement } from './order.js';

/**
 * A subclass of {@link Shape} that {@link Shape.create} can choose.
 * @open
 */
export interface ShapeClass {
  /** Its name, which no other registered class has. */
  readonly kind: string;
  /** Whether these corners are one of its kind. Returning false leaves them to the next class. */
  accepts(points: readonly Point[]): boolean;
  new (points: readonly Point[]): Shape;
}

/**
 * A polygon whose sides do not cross, and the face of a class cluster: its factories return the most specific
 * registered subclass, or a plain `Shape` when all of them decline.
 * @open
 */
export class Shape {
  static #registered: readonly (Placement & { type: ShapeClass })[] = [];

  /**
   * The name of this class of shapes.
   * @open
   */
  static readonly kind: string = 'polygon';

  /** The corners, in order. */
  readonly points: readonly Point[];

  /**
   * The required constructor: the factories build every subclass with these arguments.
   * Throws a `RangeError` if the points enclose nothing.
   * @required
   */
  constructor(points: readonly Point[]) {
    requireShape(points);
    this.points = points.map(([x, y]) => [x, y]);
  }

  /** The shape with these corners, given as points or as text such as `0,0 4,0 4,3`. Throws if there is none. */
  static create(input: string | readonly Point[]): Shape {
    const points = typeof input === 'string' ? readPoints(input) : input;
    requireShape(points);
    const chosen = Shape.#registered.find(({ type }) => type.accepts(points))?.type ?? Shape;
    return new chosen(points);
  }

  /** The failable constructor: as {@link Shape.create}, with `undefined` for a text that is no shape. */
  static parse(text: string): Shape | undefined {
    const points = readPoints(text);
    return faultIn(points) === undefined ? Shape.create(points) : undefined;
  }

  /** A convenience constructor, which only works out the corners. */
  static rectangle(width: number, height: number = width): Shape {
    return Shape.create([
      [0, 0],
      [width, 0],
      [width, height],
      [0, height],
    ]);
  }

  /**
   * Adds a subclass to the cluster. It is asked before its bases, and otherwise in alphabetical order of kind as
   * `placement` adjusts it. Throws, and changes nothing, if the kind is taken or the order would have a cycle.
   * @returns A function that takes the subclass out again.
   */
  static register(type: ShapeClass, placement: Placement = {}): () => void {
    if (Shape.kinds.includes(type.kind)) throw new Error(`There is a kind of shape named ${type.kind} already.`);
    const added = { ...placement, type };
    Shape.#registered = askingOrder([...Shape.#registered, added]);
    return () => {
      Shape.#registered = askingOrder(Shape.#registered.filter((other) => other !== added));
    };
  }

  /** Every kind, in the order in which they are asked. */
  static get kinds(): string[] {
    return [...Shape.#registered.map(({ type }) => type.kind), Shape.kind];
  }

  /** The kind of its class. */
  get kind(): string {
    return (this.constructor as typeof Shape).kind;
  }

  /** The area that it encloses. */
  get area(): number {
    return enclosedArea(this.points);
  }

  /** The length of its outline. */
  get perimeter(): number {
    return distances(this.points).reduce((sum, side) => sum + side);
  }

  /**
   * A few words for a label.
   * @open
   */
  describe(): string {
    return `${this.kind} with ${this.points.length} corners`;
  }
}

function requireShape(points: readonly Point[]): void {
  const fault = faultIn(points);
  if (fault !== undefined) throw new RangeError(`This is not a shape: ${fault}.`);
}
