// Puts the page together, and keeps the list, the view and the address in step.
import type { Page } from '../src/formats/html/model.js';
import { parseAddress, remember, type Address } from './address.js';
import { Api, type ApiNode } from './api.js';
import { Controls } from './controls.js';
import { declarationView } from './declaration.js';
import { button, fill, h, type Child } from './dom.js';
import { isWanted, matching, type Matches } from './filter.js';
import { bindKeys } from './keys.js';
import { pill } from './labels.js';
import { summaryView } from './summary.js';
import { themeButton } from './theme.js';
import { Tree } from './tree.js';

const TONES = { pass: 'compatible', warn: 'risky', fail: 'breaking', plain: '' };

const page = JSON.parse(document.querySelector('#page')!.textContent) as Page;
const api = new Api(page);
let address = parseAddress(location.hash);
let matches: Matches | undefined;
/** How far each view was scrolled, so that going back to the summary goes on where the reader was. */
const scrolled = new Map<string, number>();

const view = h('div.view');
const main = h('main', { tabindex: 0 }, view);
const controls = new Controls(api, (part) => go({ ...address, filter: { ...address.filter, ...part } }, 'replace'));
const tree = new Tree(api, (node, by) => {
  select(node, by === 'pointer' || address.id === '' ? 'push' : 'replace');
  if (by === 'pointer') showPane('view');
});
const theme = themeButton();
const panes = button('quiet.panes', '', () => showPane(document.body.dataset['pane'] === 'list' ? 'view' : 'list'));
const help = bindKeys([
  { key: '/', does: 'Search', action: () => focusList(controls.search) },
  { key: 'j', does: 'Next declaration', action: () => tree.move(1) },
  { key: 'k', does: 'Previous declaration', action: () => tree.move(-1) },
  { key: 'n', does: 'Next change', action: () => toChange(1) },
  { key: 'p', does: 'Previous change', action: () => toChange(-1) },
  { key: 's', does: 'Summary', action: () => select(undefined, 'push') },
  { key: 't', does: 'Theme', action: () => theme.click() },
]);

function go(next: Address, how?: 'push' | 'replace'): void {
  const isRefiltered = JSON.stringify(next.filter) !== JSON.stringify(address.filter);
  const isMoved = next.id !== address.id;
  scrolled.set(address.id, main.scrollTop);
  address = next;
  if (how) remember(address, how);
  if (isRefiltered) applyFilter();
  // A declaration's own view does not depend on the filters.
  const kind = api.byId(address.id)?.item.kind ?? 'package';
  if (isMoved || (isRefiltered && kind === 'package')) draw();
  if (isMoved || !matches) tree.select(api.byId(address.id));
}

function applyFilter(): void {
  matches = matching(api, address.filter);
  controls.show(address.filter, matches);
  tree.filter(matches);
}

function draw(): void {
  const active = document.activeElement;
  const hadFocus = main.contains(active);
  fill(view, viewOf(api.byId(address.id)));
  main.scrollTop = scrolled.get(address.id) ?? 0;
  if (hadFocus) main.focus();
}

function viewOf(node: ApiNode | undefined): Child {
  if (node && node.item.kind !== 'package') return declarationView(api, node);
  const isLost = !node && address.id !== '';
  return [
    isLost && h('p.notice', { role: 'alert' }, 'The link names a declaration that this page does not have.'),
    summaryView(api, address.filter, matches, node?.pkg),
  ];
}

function select(node: ApiNode | undefined, how: 'push' | 'replace'): void {
  go({ ...address, id: node?.id ?? '' }, how);
}

/** Goes round the declarations at which a change is reported, as far as the filters show them. */
function toChange(direction: 1 | -1): void {
  const here = api.byId(address.id)?.index ?? -1;
  const stops = api.nodes.filter(
    (node) => (matches?.nodes.has(node) ?? true) && node.changes.some((change) => isWanted(change, address.filter)),
  );
  const next =
    direction === 1
      ? (stops.find(({ index }) => index > here) ?? stops[0])
      : (stops.findLast(({ index }) => index < here) ?? stops.at(-1));
  if (next) select(next, 'push');
}

/** A narrow window has room for only one of the list and the view. */
function showPane(pane: 'list' | 'view'): void {
  document.body.dataset['pane'] = pane;
  panes.textContent = pane === 'list' ? 'Close' : 'Browse';
}

function focusList(control: HTMLElement): void {
  showPane('list');
  control.focus();
}

function focusView(): void {
  showPane('view');
  main.focus();
}

function toBestMatch(): void {
  const wanted = address.filter.search.trim().toLowerCase();
  const found = [...(matches?.nodes ?? api.roots)];
  const best =
    found.find(({ item }) => item.path.toLowerCase() === wanted) ??
    found.find(({ item }) => item.name.toLowerCase() === wanted) ??
    found[0];
  if (!best) return;
  select(best, 'push');
  focusList(tree.element);
}

function onKey(element: HTMLElement, keys: string[], action: () => void): void {
  element.addEventListener('keydown', (event) => {
    if (!keys.includes(event.key) || event.isComposing) return;
    event.preventDefault();
    action();
  });
}

onKey(controls.search, ['Enter', 'ArrowDown'], toBestMatch);
onKey(controls.search, ['Escape'], () => {
  if (address.filter.search === '') focusList(tree.element);
  else go({ ...address, filter: { ...address.filter, search: '' } }, 'replace');
});
onKey(tree.element, ['Enter'], focusView);
onKey(main, ['Escape'], () => focusList(tree.element));
addEventListener('hashchange', () => go(parseAddress(location.hash)));
// A link keeps the filters. Opened in another tab, it is the declaration's plain address.
document.addEventListener('click', (event) => {
  const link = (event.target as Element).closest('a');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  go({ ...address, id: parseAddress(link.hash).id }, 'push');
  focusView();
});

const status = TONES[page.verdict.tone];
document.body.append(
  h(
    'header.top',
    {},
    h(
      'a.home',
      { href: '#', title: 'Summary' },
      h('span.logo', { 'aria-hidden': 'true' }),
      h('span.name', {}, page.title),
    ),
    status && pill(status, page.verdict.tone === 'fail' ? 'fails' : 'passes'),
    h('span.gap'),
    panes,
    theme,
    button('quiet.help', 'Keys', () => help.showModal()),
  ),
  h(
    api.nodes.some(({ item }) => item.reach) ? 'nav.list' : 'nav.list.untested',
    { 'aria-label': 'API' },
    controls.element,
    tree.element,
  ),
  main,
  help,
);
showPane('view');
applyFilter();
draw();
tree.select(api.byId(address.id));
main.focus();
