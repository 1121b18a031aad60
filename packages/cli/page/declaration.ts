// The view of one declaration or entry point.
import type { Item, PackagePage } from '../src/formats/html/model.js';
import { ancestorsOf, isGroup, type Api, type ApiNode } from './api.js';
import { changeCard } from './change.js';
import { coloured, source } from './code.js';
import { button, figure, h, paged, type Child } from './dom.js';
import {
  kindGlyph,
  levelLabel,
  LEVELS,
  linkTo,
  nameOf,
  prose,
  reachLabel,
  REACHES,
  section,
  statusLabel,
} from './labels.js';

const GLIMPSE = 200;
const OUTSIDE = new Map([
  ['removed', 'The new version does not have it.'],
  ['test', 'A test of the old version.'],
  ['other', 'A change or a test names it, and the list of exports and their members does not.'],
]);

export function declarationView(api: Api, node: ApiNode): Child {
  const { item, changes, echoes, children } = node;
  const inner = isGroup(item) ? [] : changesWithin(node);
  const trail = [h('a', { href: '#' }, 'Summary'), ...ancestorsOf(node).map((one) => linkTo(one, nameOf(one)))];
  const cards = (title: string, list: ApiNode['changes']): Child =>
    list.length > 0 &&
    section(
      title,
      figure(list.length),
      paged(h('div'), list, (change) => changeCard(api, change)),
    );
  return [
    h(
      'nav.trail',
      { 'aria-label': 'Breadcrumb' },
      h(
        'ol',
        {},
        trail.map((link) => h('li', {}, link)),
      ),
    ),
    h(
      'div.title',
      {},
      h('h1.name', {}, isGroup(item) ? nameOf(node) : item.path),
      !OUTSIDE.has(item.kind) && h('span.fact', {}, item.kind === 'entry' ? 'entry point' : item.kind),
      statusLabel(node),
      copyButton(node),
    ),
    item.text && source(item.text),
    h(
      'dl',
      {},
      facts(node).map(([term, ...told]) => [h('dt', {}, term), h('dd', {}, told)]),
    ),
    cards('Changes', changes),
    cards('Changed by a cause elsewhere', echoes),
    cards('Changes to its members', inner),
    children.length > 0 &&
      section(isGroup(item) ? 'Exports' : 'Members', figure(children.length), paged(h('ul.rows'), children, memberRow)),
  ];
}

function changesWithin({ children }: ApiNode): ApiNode['changes'] {
  return children.flatMap((child) => [...child.changes, ...changesWithin(child)]);
}

function facts({ item, pkg, status, within }: ApiNode): Child[][] {
  const { kind, level, reach, extended, remarks, inheritedFrom } = item;
  const extension = extended ? ', and a black-box test extends it' : '. No black-box test extends it';
  const rows: (Child[] | false | '' | undefined)[] = [
    OUTSIDE.has(kind) && ['Note', OUTSIDE.get(kind)],
    level && ['Level', levelLabel(item), ' ', LEVELS.get(level)],
    reach
      ? ['Tests', reachLabel(reach), ` ${REACHES[reach]}${extended === undefined ? '' : extension}.`]
      : level && ['Tests', unmapped(item, pkg)],
    inheritedFrom && ['Inherited from', h('span.name', {}, inheritedFrom)],
    remarks?.length
      ? [kind === 'entry' ? 'Types' : 'Traits', remarks.map((remark) => [h('span.fact', {}, remark), ' '])]
      : undefined,
    pkg.step && !status && !within && ['Changes', 'None is reported here.'],
  ];
  return rows.filter((row) => Array.isArray(row));
}

function unmapped({ kind, level = '' }: Item, { tests }: PackagePage): Child {
  if ('unknown' in tests) return ['Not known. ', prose(tests.unknown)];
  if (['package', 'internal', 'fileprivate'].includes(level)) return 'Not counted, since consumers may not use it.';
  return kind === 'constructor' ? 'Counted with its class.' : 'Not known. The map of the tests does not list it.';
}

/** A declaration in a list, with the start of its text. */
export function memberRow(node: ApiNode, name: string = nameOf(node)): HTMLElement {
  const { text = '', inheritedFrom, reach } = node.item;
  const glimpse = text
    .slice(0, GLIMPSE * 4)
    .replace(/^(?:export )?(?:declare )?/, '')
    .replace(/\s+/g, ' ')
    .slice(0, GLIMPSE);
  return h(
    'li',
    {},
    kindGlyph(node.item),
    h(
      'div.subject',
      {},
      h('span', {}, linkTo(node, name), inheritedFrom && h('span.muted', {}, ` from ${inheritedFrom}`)),
      glimpse && h('span.glimpse', {}, coloured(glimpse)),
    ),
    statusLabel(node),
    levelLabel(node.item),
    'reach' in node.pkg.tests && reachLabel(reach),
  );
}

function copyButton({ id }: ApiNode): HTMLElement {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(`${location.href.split('#')[0]}#${id}`);
      element.textContent = 'Copied';
    } catch {
      element.textContent = 'Copy it from the address bar';
    }
  };
  const element = button('quiet.copy', 'Copy link', () => void copy(), { 'aria-live': 'polite' });
  return element;
}
