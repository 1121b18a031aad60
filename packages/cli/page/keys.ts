// The page's own keys, and the dialog that lists them.
import { h } from './dom.js';
import { reachLabel, REACHES } from './labels.js';

export interface Shortcut {
  key: string;
  does: string;
  action(): void;
}

const IN_THE_LIST = [
  ['↑ ↓', 'In the list: previous and next'],
  ['← →', 'In the list: close and open'],
  ['Enter', 'From the search to the best match, and from the list to the declaration'],
  ['Esc', 'Clear the search, or go back to the list'],
];

/** Binds the shortcuts, and `?` to the dialog that it returns. */
export function bindKeys(given: readonly Shortcut[]): HTMLDialogElement {
  const shortcuts = [...given, { key: '?', does: 'This help', action: () => dialog.showModal() }];
  const rows = [...shortcuts.map(({ key, does }) => [key, does]), ...IN_THE_LIST];
  // Speech input types letters, so keys of one letter must be able to be turned off.
  const enabled = h('input', { type: 'checkbox', checked: true });
  const dialog = h(
    'dialog',
    { 'aria-label': 'Help' },
    h('h2', {}, 'Keys'),
    h(
      'dl',
      {},
      rows.map(([key, does]) => [h('dt', {}, h('kbd', {}, key)), h('dd', {}, does)]),
    ),
    h('label', {}, enabled, ' Use the keys of one character'),
    h('h2', {}, 'Tests'),
    h(
      'dl',
      {},
      (['black', 'white', 'none'] as const).map((box) => [h('dt', {}, reachLabel(box)), h('dd', {}, REACHES[box])]),
    ),
    h('p.muted', {}, 'A black-box test takes only public API from the package. A white-box test takes more.'),
    h('form', { method: 'dialog' }, h('button.quiet', {}, 'Close')),
  );
  document.addEventListener('keydown', (event) => {
    const isTyping = event.target instanceof Element && event.target.matches('input, select');
    const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
    const shortcut = shortcuts.find(({ key }) => key === event.key);
    if (!shortcut || isTyping || isChord || dialog.open || !enabled.checked) return;
    event.preventDefault();
    shortcut.action();
  });
  return dialog;
}
