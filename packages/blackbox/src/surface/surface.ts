import { cached } from '../cache/results.js';
import { packTarget } from '../target/open.js';
import type { TargetOptions } from '../target/published.js';
import type { ExportSummary, MemberSummary, SurfaceResult } from './result.js';

/** How to list a surface. */
export interface SurfaceOptions extends TargetOptions {
  /** Also give the text of each declaration. */
  declarations?: boolean;
}

/** What a consumer can see and do, for each entry point of a package. None of its code is loaded. */
export async function surface(target: string = '.', options: SurfaceOptions = {}): Promise<SurfaceResult> {
  const result = await withDeclarations(target, options);
  if (options.declarations) return result;
  return { ...result, entries: result.entries.map((entry) => ({ ...entry, exports: entry.exports.map(bare) })) };
}

function bare<Item extends ExportSummary | MemberSummary>({ ...item }: Item): Item {
  delete item.declaration;
  return 'members' in item ? { ...item, members: item.members?.map(bare) } : item;
}

async function withDeclarations(target: string, options: TargetOptions): Promise<SurfaceResult> {
  const packed = await packTarget(target, options);
  return cached('surface', [packed.digest], { cache: options.cache, keep: isComplete }, async () => {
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

/** A note may tell of something that could not be installed, which may work next time. */
function isComplete({ notes }: SurfaceResult): boolean {
  return notes.length === 0;
}
