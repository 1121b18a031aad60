/**
 * Parses and measures shapes.
 *
 * @packageDocumentation
 */
import { builtIn } from './built-in.js';
import { Shape } from './shape.js';

export type { Point } from './geometry.js';
export type { Placement } from './order.js';
export { Shape, type ShapeClass } from './shape.js';

// The built-in kinds join as any other package's do: the base class names none of them.
for (const [kind, placement] of builtIn) Shape.register(kind, placement);
