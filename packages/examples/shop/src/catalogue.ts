import { Assets, Loader } from 'loaders';
import type { Cents } from 'pricing';
import { Shape } from 'shapes';
import { Runner } from './runner.js';

Shape.register(Runner, { before: ['rectangle'] });

const CENTS_PER_SQUARE_METRE = 8000;

/**
 * A rug, priced by its area.
 * @sealed
 */
export interface Rug {
  readonly sku: string;
  /** In centimetres. */
  readonly shape: Shape;
  readonly price: Cents;
}

/** The rugs for sale, by their SKUs. */
export type Catalogue = ReadonlyMap<string, Rug>;

/** Overrides the factory method, so that a catalogue is read once. */
class CachedAssets extends Assets {
  protected override createLoader(name: string): Loader {
    return Loader.cached(super.createLoader(name));
  }
}

/** Reads a `file:` or `data:` URL with a rug on each line, such as `hall: 0,0 300,0 300,80 0,80`. */
export async function openCatalogue(url: string | URL): Promise<Catalogue> {
  const text = await new CachedAssets(url).text(String(url));
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return new Map(lines.map(readRug).map((rug) => [rug.sku, rug]));
}

function readRug(line: string): Rug {
  const [, sku, outline = ''] = /^\s*(\S+):(.*)/.exec(line) ?? [];
  const shape = Shape.parse(outline);
  if (sku === undefined || shape === undefined) throw new SyntaxError(`This is not a rug: ${line.trim()}`);
  return { sku, shape, price: Math.round((shape.area * CENTS_PER_SQUARE_METRE) / 10_000) };
}
