import type { PackedPackage } from '../../target/published.js';
import type { DeclaredBump } from '../result.js';
import { pendingRelease } from './changesets.js';
import { largest, released, stepBetween } from './steps.js';

/** The step from an old version that a package declares, by its own version and by its pending releases. */
export async function declaredBump(from: string, after: PackedPackage): Promise<DeclaredBump> {
  const version = stepBetween(from, after.version);
  const pending = after.sourceDir === undefined ? undefined : await pendingRelease(after.sourceDir, after.name);
  const changesets = pending && stepBetween(from, released(after.version, pending));
  return { bump: largest([version, changesets ?? 'none']), version, ...(changesets && { changesets }) };
}
