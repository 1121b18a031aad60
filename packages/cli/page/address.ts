// The address says what is selected and filtered, so that any view can be linked to and Back works.
import { encode } from './api.js';
import { FILTER_NAMES, type Filter } from './filter.js';

export interface Address {
  /** The id of a node. Empty for the summary. */
  id: string;
  filter: Filter;
}

export function parseAddress(hash: string): Address {
  const given = new URLSearchParams(hash.slice(1));
  return {
    id: encode({ package: given.get('package'), entry: given.get('entry'), path: given.get('path') }),
    filter: Object.fromEntries(FILTER_NAMES.map((name) => [name, given.get(name) ?? ''])) as Filter,
  };
}

export function remember({ id, filter }: Address, how: 'push' | 'replace'): void {
  const hash = `#${[id, encode(filter)].filter(Boolean).join('&')}`;
  try {
    history[how === 'push' && hash !== (location.hash || '#') ? 'pushState' : 'replaceState'](null, '', hash);
  } catch {
    // A sandboxed frame refuses, and so does Safari after many calls. The page works without.
  }
}
