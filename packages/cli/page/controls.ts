// The search field and the filters. A filter offers only what the page has, and is left out where that is no choice.
import { isGroup, specifierOf, statusOf, STATUSES, type Api } from './api.js';
import { button, count, figure, fill, h } from './dom.js';
import { FILTER_NAMES, type Filter, type Matches } from './filter.js';
import { LEVELS, REACHES } from './labels.js';

type Choice = [value: string, label: string];

export class Controls {
  readonly element: HTMLElement;
  readonly search = h('input', {
    type: 'search',
    placeholder: 'Search the API',
    'aria-label': 'Search the API',
    'aria-keyshortcuts': '/',
    autocomplete: 'off',
    spellcheck: 'false',
  });
  readonly #status = h('span', { role: 'status' });
  readonly #clear: HTMLElement;
  readonly #chips = new Map<string, HTMLElement>();
  readonly #menus = new Map<keyof Filter, HTMLSelectElement>();
  readonly #total: number;

  constructor(api: Api, set: (part: Partial<Filter>) => void) {
    const nodes = api.nodes.filter(({ item }) => !isGroup(item));
    const items = nodes.map(({ item }) => item);
    this.#total = items.filter(({ level }) => level).length;
    this.search.addEventListener('input', () => set({ search: this.search.value }));
    this.#clear = button('link', 'Clear', () => {
      set(Object.fromEntries(FILTER_NAMES.map((name) => [name, ''])));
      this.search.focus();
    });

    const statuses = api.page.packages.flatMap(({ changes }) => changes.map(statusOf));
    const chip = (value: string, label: string): void =>
      void this.#chips.set(
        value,
        button('chip', label, () => set({ change: value }), { 'data-status': value }),
      );
    if (statuses.length > 0) {
      chip('', 'All');
      chip('any', 'Changed');
      for (const status of STATUSES)
        if (statuses.includes(status)) chip(status, status[0]!.toUpperCase() + status.slice(1));
    }

    const menu = (name: keyof Filter, label: string, choices: Choice[]): void => {
      if (choices.length < 2) return;
      const options = [['', label] satisfies Choice, ...choices].map(([value, text]) => h('option', { value }, text));
      const select = h('select', { 'aria-label': label }, options);
      select.addEventListener('change', () => set({ [name]: select.value }));
      this.#menus.set(name, select);
    };
    const unextended: Choice[] = items.some(({ extended }) => extended === false)
      ? [['unextended', 'Open, and extended by no black-box test']]
      : [];
    menu('from', 'Entry', distinct(nodes.map(specifierOf)));
    menu('kind', 'Kind', distinct(items.map(({ kind }) => kind).toSorted()));
    menu('level', 'Level', distinct([...LEVELS.keys()].filter((level) => items.some((item) => item.level === level))));
    const hasReach = items.some(({ reach }) => reach);
    if (hasReach) menu('tests', 'Tests', [...Object.entries(REACHES), ...unextended]);

    const columns = h('span.columns', { 'aria-hidden': 'true' }, h('span', {}, 'Level'), h('span.tests', {}, 'Tests'));
    this.element = h(
      'div.controls',
      { role: 'search' },
      h('div.field', {}, this.search, h('kbd', { 'aria-hidden': 'true' }, '/')),
      this.#chips.size > 0 && h('div.chips', { role: 'group', 'aria-label': 'Changes' }, [...this.#chips.values()]),
      this.#menus.size > 0 && h('div.menus', {}, [...this.#menus.values()]),
      h('div.count', {}, this.#status, this.#clear, h('span.gap'), columns),
    );
  }

  show(filter: Filter, matches: Matches | undefined): void {
    if (this.search.value !== filter.search) this.search.value = filter.search;
    for (const [value, chip] of this.#chips) chip.setAttribute('aria-pressed', String(value === filter.change));
    for (const [name, select] of this.#menus) {
      select.value = filter[name];
      select.classList.toggle('set', filter[name] !== '');
    }
    this.#clear.hidden = !matches;
    fill(this.#status, matches ? matchText(matches) : count(this.#total, 'declaration'));
  }
}

function distinct(values: readonly string[]): Choice[] {
  return [...new Set(values)].map((value) => [value, value]);
}

function matchText({ nodes: { size }, byText }: Matches): string {
  if (size === 0) return 'Nothing matches';
  return `${figure(size)} ${size === 1 ? 'match' : 'matches'}${byText ? ' in signatures' : ''}`;
}
