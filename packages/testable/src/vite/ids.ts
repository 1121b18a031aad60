/** The ids of the modules that the plugin adds. */
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const NAME = 'glassbox:testable';
export const FACADE = '\0testable:';
// The suffix keeps plugins that go by a file's extension away from the facade.
const SUFFIX = '.facade';
/** Not a file, so that it gets the project's own Vitest, is served from outside the root, and counts in no coverage. */
export const RUNTIME = '\0testable-runtime';
export const FRESH = 'glassbox-fresh';

export const slashed = (file: string): string => file.replaceAll(path.sep, '/');
export const ownFile = (name: string): string => slashed(fileURLToPath(new URL(name, import.meta.url)));

export const fileOf = (id: string): string => id.replace(/\?.*/, '');
export const facadeIdOf = (id: string): string => FACADE + id + SUFFIX;
export const openedIdOf = (facade: string): string => facade.slice(FACADE.length, -SUFFIX.length);

/** The id of a module, given that of an instance that `fresh` asked for. */
export function sharedIdOf(id: string): string {
  if (!id.includes(FRESH)) return id;
  const query = id.slice(fileOf(id).length + 1).split('&');
  const rest = query.filter((part) => part !== 'import' && !part.startsWith(FRESH));
  return fileOf(id) + (rest.length > 0 ? `?${rest.join('&')}` : '');
}
