// The small marks that the list and the views share. Each has a word, so that none rests on colour.
import type { Item, Reach } from '../src/formats/html/model.js';
import { isGroup, specifierOf, type ApiNode } from './api.js';
import { h, type Child } from './dom.js';

export const LEVELS = new Map([
  ['open', 'Consumers may use it, and extend, override or implement it.'],
  ['public', 'Consumers may use it.'],
  ['sealed', 'Consumers may use it. Only the package may extend, override or implement it.'],
  ['final', 'Consumers may use it. Nobody may extend, override or implement it.'],
  ['spi', 'Only files whose import names its group may use it.'],
  ['package', 'Only packages of the same workspace may use it.'],
  ['internal', 'Only the package may use it.'],
  ['fileprivate', 'Only its own file may use it.'],
]);

export const REACHES: Record<Reach, string> = {
  black: 'Used by black-box tests',
  white: 'Used only by white-box tests',
  none: 'Used by no test',
};

const GLYPHS: Record<string, string> = {
  class: 'C',
  interface: 'I',
  type: 'T',
  enum: 'E',
  namespace: 'N',
  function: 'f',
  variable: 'v',
  property: 'p',
  method: 'm',
  constructor: 'c',
  construct: 'c',
  call: 'f',
  index: 'i',
  'enum-member': 'e',
  test: 't',
  removed: '−',
};

export function kindGlyph({ kind }: Item): HTMLElement {
  return h('span.glyph', { role: 'img', 'aria-label': kind, title: kind, 'data-kind': kind }, GLYPHS[kind] ?? '·');
}

export function levelLabel({ level }: Item): HTMLElement {
  return h('span.level', { 'data-level': level, title: level && LEVELS.get(level) }, level);
}

export function reachLabel(reach: Reach | undefined, text: string | undefined = reach): HTMLElement {
  return h('span.reach', { 'data-reach': reach, title: reach && REACHES[reach] }, text);
}

export function pill(status: string, word: string = status): HTMLElement {
  return h('span.pill', { 'data-status': status }, word);
}

/** What happened to a declaration, or else within it. */
export function statusLabel({ status, within, changes, echoes }: ApiNode): Child {
  const isAdded = [...changes, ...echoes].every(({ kind }) => /^(?:export|member|entry)-added$/.test(kind));
  const inner = `holds ${within} changes`;
  return [
    status && pill(status, status === 'compatible' ? (isAdded ? 'added' : 'changed') : status),
    within &&
      within !== status &&
      h('span.dot', { 'data-status': within, role: 'img', 'aria-label': inner, title: inner }),
  ];
}

export function nameOf(node: ApiNode): string {
  return isGroup(node.item) ? specifierOf(node) : node.item.name;
}

export function linkTo(node: ApiNode, text: Child = isGroup(node.item) ? nameOf(node) : node.item.path): HTMLElement {
  return h('a.name', { href: `#${node.id}` }, text);
}

/** Sentences, whose code spans are set as code. */
export function prose(text: string): Child {
  return text.split(/`([^`]+)`/).map((part, at) => (at % 2 === 1 ? h('code', {}, part) : part));
}

export function section(title: string, amount: string | undefined, ...body: Child[]): HTMLElement {
  return h('section', {}, h('h2', {}, title, amount && [' ', h('span.amount', {}, amount)]), body);
}
