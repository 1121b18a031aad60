// What a page shows besides its command's own result. None of it changes the verdict, so a failure is only told.
import { parseTarget, surface, test } from '@glassbox/blackbox';
import type { PackageTests, SurfaceResult, TargetOptions } from '@glassbox/blackbox';
import type { Unknown } from '../formats/html/page.js';

/** The whole API of a target, with the text of its declarations. */
export function apiOf(target: string, options: TargetOptions): Promise<SurfaceResult | Unknown> {
  return surface(target, { ...options, declarations: true }).catch(unknown);
}

/** Which tests reach what. The runner loads the project's configuration to list them, and runs none. */
export async function reachOf(
  target: string,
  name: string,
  { cache, onProgress, reach = true }: TargetOptions & { reach?: boolean },
): Promise<PackageTests | Unknown> {
  if (!reach) return { unknown: 'The page was written with --no-reach.' };
  if (parseTarget(target).kind !== 'directory') return { unknown: "Only a package's folder has its tests." };
  return test(target, { cache, onProgress, list: true }).then(({ packages }) => {
    const own = packages.find((one) => one.name === name);
    return own?.files.length ? own : { unknown: `${own?.runner ?? 'The runner'} finds no test file.` };
  }, unknown);
}

function unknown(error: unknown): Unknown {
  const { message, fix } = error as Error & { fix?: string };
  return { unknown: [message, fix].filter(Boolean).join(' ') };
}
