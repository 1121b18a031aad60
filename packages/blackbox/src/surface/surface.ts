import { cached } from '../cache/results.js';
import { packTarget } from '../target/open.js';
import type { TargetOptions } from '../target/published.js';
import type { SurfaceResult } from './result.js';

/** What a consumer can see and do, for each entry point of a package. None of its code is loaded. */
export async function surface(target: string = '.', options: TargetOptions = {}): Promise<SurfaceResult> {
  const packed = await packTarget(target, options);
  // A note may tell of something that could not be installed, which may work next time.
  const keep = ({ notes }: SurfaceResult): boolean => notes.length === 0;
  return cached('surface', [packed.digest], { cache: options.cache, keep }, async () => {
    const [{ readSurface }, { summarise }, { syntaxNotes }] = await Promise.all([
      import('@glassbox/core'),
      import('./summary.js'),
      import('./syntax-errors.js'),
    ]);
    const pkg = await packed.install();
    try {
      options.onProgress?.('Reading declarations');
      const read = readSurface(pkg);
      const result = summarise(read);
      return { ...result, notes: [...pkg.gaps, ...syntaxNotes(pkg, read.files), ...result.notes] };
    } finally {
      await pkg.close();
    }
  });
}
