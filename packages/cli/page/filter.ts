import type { ChangeView } from '../src/formats/html/model.js';
import { isGroup, specifierOf, statusOf, type Api, type ApiNode } from './api.js';

export const FILTER_NAMES = ['search', 'change', 'level', 'tests', 'kind', 'from'] as const;

/** What the reader has narrowed the page to. An empty value lets everything through. */
export type Filter = Record<(typeof FILTER_NAMES)[number], string>;

export interface Matches {
  nodes: Set<ApiNode>;
  /** No name has the words that were searched for, so these are the declarations whose text has them. */
  byText: boolean;
}

/** The nodes that pass a filter, or nothing where it is empty. */
export function matching(api: Api, filter: Filter): Matches | undefined {
  if (FILTER_NAMES.every((name) => filter[name].trim() === '')) return undefined;
  const words = filter.search.toLowerCase().split(/\s+/).filter(Boolean);
  const hasWords = (text = ''): boolean => words.every((word) => text.toLowerCase().includes(word));
  const passing = api.nodes.filter((node) => passes(node, filter));
  const named = passing.filter(({ item }) => hasWords(item.path));
  return {
    nodes: new Set(named.length > 0 ? named : passing.filter(({ item }) => hasWords(item.text))),
    byText: named.length === 0,
  };
}

export function isWanted(change: ChangeView, filter: Pick<Filter, 'change'>): boolean {
  return filter.change === '' || filter.change === 'any' || filter.change === statusOf(change);
}

function passes(node: ApiNode, filter: Filter): boolean {
  const { item, changes, echoes } = node;
  const { change, level, tests, kind, from } = filter;
  return (
    (!isGroup(item) || node.status !== undefined) &&
    (!change || [...changes, ...echoes].some((one) => isWanted(one, filter))) &&
    (!level || item.level === level) &&
    (!tests || (tests === 'unextended' ? item.extended === false : item.reach === tests)) &&
    (!kind || item.kind === kind) &&
    (!from || specifierOf(node) === from)
  );
}
