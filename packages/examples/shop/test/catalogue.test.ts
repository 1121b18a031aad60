// It takes only public API from the sources, so `glassbox test` runs it against the tarball too.
import { Shape } from 'shapes';
import { expect, test } from 'vitest';
import { openCatalogue } from '../src/catalogue.js';

test("a rug's shape is one of the shapes package", async () => {
  const catalogue = await openCatalogue(`data:,${encodeURIComponent('den: 0,0 100,0 100,100 0,100\n')}`);
  expect(catalogue.get('den')?.shape).toBeInstanceOf(Shape);
});
