// The list of the API. Only the rows in view exist, so its cost does not grow with the package.
import { ancestorsOf, isGroup, type Api, type ApiNode } from './api.js';
import { figure, fill, h } from './dom.js';
import type { Matches } from './filter.js';
import { kindGlyph, levelLabel, nameOf, reachLabel, statusLabel } from './labels.js';

/** In pixels, as in page.css. */
const ROW = 28;
const MARGIN_ROWS = 8;
/** An API of no more nodes than this starts with all of them in view. */
const SMALL = 120;

interface Row {
  node: ApiNode;
  /** Absent where there is nothing to open. */
  expanded: boolean | undefined;
  position: number;
  siblings: number;
}

export class Tree {
  readonly element = h('div.tree', { role: 'tree', tabindex: 0, 'aria-label': 'Declarations' });
  readonly #sheet = h('div.sheet', { role: 'none' });
  readonly #api: Api;
  readonly #choose: (node: ApiNode, by: 'pointer' | 'key') => void;
  #matches: Matches | undefined;
  /** The matches and what holds them. */
  #kept: Set<ApiNode> | undefined;
  #opened = new Map<ApiNode, boolean>();
  #rows: Row[] = [];
  #drawn = new Map<Row, HTMLElement>();
  #selected: ApiNode | undefined;

  constructor(api: Api, choose: (node: ApiNode, by: 'pointer' | 'key') => void) {
    this.#api = api;
    this.#choose = choose;
    this.element.append(this.#sheet);
    this.element.addEventListener('scroll', () => this.#draw());
    this.element.addEventListener('click', (event) => this.#click(event.target as Element));
    this.element.addEventListener('keydown', (event) => {
      if (!event.altKey && !event.ctrlKey && !event.metaKey && this.#press(event.key)) event.preventDefault();
    });
    new ResizeObserver(() => this.#draw()).observe(this.element);
  }

  filter(matches: Matches | undefined): void {
    this.#matches = matches;
    this.#kept = matches && new Set([...matches.nodes].flatMap((node) => [...ancestorsOf(node), node]));
    this.#opened = new Map();
    this.element.scrollTop = 0;
    this.#layOut();
  }

  /** Marks a node, opens what holds it, and brings it into view. */
  select(node: ApiNode | undefined): void {
    this.#selected = node;
    const closed = node ? ancestorsOf(node).filter((holder) => !this.#isOpen(holder)) : [];
    for (const holder of closed) this.#opened.set(holder, true);
    if (closed.length > 0) this.#layOut();
    const top = this.#at() * ROW;
    const { scrollTop, clientHeight } = this.element;
    const nearest = Math.min(top, Math.max(scrollTop, top + ROW - clientHeight));
    if (top >= 0) this.element.scrollTop = Math.abs(nearest - scrollTop) > 2 * ROW ? top - clientHeight / 3 : nearest;
    this.#draw();
  }

  /** Selects the row that is some rows away, or the nearest end. */
  move(by: number): void {
    const row = this.#rows[Math.max(0, Math.min(this.#rows.length - 1, this.#at() + by))];
    if (row) this.#choose(row.node, 'key');
  }

  #at(): number {
    return this.#rows.findIndex(({ node }) => node === this.#selected);
  }

  #isOpen(node: ApiNode): boolean {
    return this.#opened.get(node) ?? (!!this.#kept || isGroup(node.item) || this.#api.nodes.length <= SMALL);
  }

  #toggle({ node, expanded }: Row): void {
    this.#opened.set(node, !expanded);
    this.#layOut();
  }

  #layOut(): void {
    const kept = (nodes: ApiNode[]): ApiNode[] => nodes.filter((node) => this.#kept?.has(node) ?? true);
    const visit = (nodes: ApiNode[]): void => {
      for (const [at, node] of nodes.entries()) {
        const children = kept(node.children);
        const expanded = children.length > 0 ? this.#isOpen(node) : undefined;
        this.#rows.push({ node, expanded, position: at + 1, siblings: nodes.length });
        if (expanded) visit(children);
      }
    };
    this.#rows = [];
    visit(kept(this.#api.roots));
    this.element.hidden = this.#rows.length === 0;
    this.#sheet.style.height = `${this.#rows.length * ROW}px`;
    this.#draw();
  }

  #draw(): void {
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / ROW) - MARGIN_ROWS);
    const last = Math.min(this.#rows.length, Math.ceil((scrollTop + clientHeight) / ROW) + MARGIN_ROWS);
    const selected = this.#at();
    // The selected row stays, since a screen reader is on it.
    const wanted = new Set(Array.from({ length: Math.max(0, last - first) }, (_, at) => first + at));
    if (selected >= 0) wanted.add(selected);
    const drawn = new Map<Row, HTMLElement>();
    for (const at of [...wanted].toSorted((a, b) => a - b)) {
      const row = this.#rows[at]!;
      const element = this.#drawn.get(row) ?? this.#rowElement(row, at);
      element.setAttribute('aria-selected', String(at === selected));
      drawn.set(row, element);
    }
    // Rows that stay are left in place: taking one out between press and release would lose the click.
    for (const [row, element] of this.#drawn) if (!drawn.has(row)) element.remove();
    let next = this.#sheet.firstElementChild;
    for (const element of drawn.values()) {
      if (element === next) next = next.nextElementSibling;
      else this.#sheet.insertBefore(element, next);
    }
    this.#drawn = drawn;
    if (selected >= 0) this.element.setAttribute('aria-activedescendant', `row-${selected}`);
    else this.element.removeAttribute('aria-activedescendant');
  }

  #rowElement({ node, expanded, position, siblings }: Row, at: number): HTMLElement {
    const { item, depth, children } = node;
    const isFaint = item.inheritedFrom !== undefined || this.#matches?.nodes.has(node) === false;
    const element = h(isGroup(item) ? 'div.row.group' : isFaint ? 'div.row.faint' : 'div.row', {
      id: `row-${at}`,
      role: 'treeitem',
      'aria-level': depth + 1,
      'aria-posinset': position,
      'aria-setsize': siblings,
      'aria-expanded': expanded?.toString(),
      'data-kind': item.kind,
    });
    fill(
      element,
      h('span.caret', { 'aria-hidden': 'true' }),
      !isGroup(item) && kindGlyph(item),
      h('span.name', { title: item.path }, nameOf(node)),
      item.static && h('span.muted', {}, 'static'),
      statusLabel(node),
      h('span.gap'),
      isGroup(item) ? h('span.muted', {}, figure(children.length)) : [levelLabel(item), reachLabel(item.reach)],
    );
    element.style.top = `${at * ROW}px`;
    element.style.setProperty('--depth', String(depth));
    return element;
  }

  #click(target: Element): void {
    const [row] = [...this.#drawn].find(([, element]) => element.contains(target)) ?? [];
    if (!row) return;
    const isCaret = row.expanded !== undefined && target.matches('.caret');
    if (isCaret || row.expanded === false) this.#toggle(row);
    if (!isCaret) this.#choose(row.node, 'pointer');
  }

  /** The keys of a tree, as the ARIA authoring practices have them. */
  #press(key: string): boolean {
    const row = this.#rows[this.#at()];
    const screen = Math.floor(this.element.clientHeight / ROW);
    const by = { ArrowDown: 1, ArrowUp: -1, PageDown: screen, PageUp: -screen, End: Infinity, Home: -Infinity }[key];
    if (by !== undefined) this.move(by);
    else if (!row) return false;
    else if (key === 'ArrowRight' && row.expanded) this.move(1);
    else if (key === 'ArrowLeft' && !row.expanded) this.#choose(row.node.parent ?? row.node, 'key');
    else if (key === 'ArrowRight' || key === 'ArrowLeft' || key === ' ') {
      if (row.expanded !== undefined) this.#toggle(row);
    } else return false;
    return true;
  }
}
