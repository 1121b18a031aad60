// The only way in which text gets into the page: as text nodes and attribute values.

export type Child = Node | string | false | null | undefined | readonly Child[];
type Attributes = Record<string, string | number | boolean | undefined>;

/** Controls, and the marks that hide or reverse text, with which code can be made to read as other code. */
const UNSEEN = /[^\P{Cc}\n\t]|[\u061C\u200B\u200E\u200F\u2028-\u202E\u2060-\u2069\uFEFF]/gu;
const PAGE_SIZE = 60;

/** An element, as `h('p.note', { id }, 'text')`. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  selector: Tag | `${Tag}.${string}`,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag as Tag);
  if (classes.length > 0) element.className = classes.join(' ');
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
  append(element, children);
  return element;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren();
  append(parent, children);
}

function append(parent: ParentNode, child: Child): void {
  if (typeof child === 'string') parent.append(child.replaceAll('\r\n', '\n').replace(UNSEEN, named));
  else if (child instanceof Node) parent.append(child);
  else if (child) for (const one of child) append(parent, one);
}

function named(char: string): string {
  return `<U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`;
}

export function button(classes: string, label: Child, action: () => void, more: Attributes = {}): HTMLButtonElement {
  const element = h(`button.${classes}`, { type: 'button', ...more }, label);
  element.addEventListener('click', action);
  return element;
}

/** Draws the first items of a list into `holder`, and returns it with a button that draws more. */
export function paged<T>(holder: HTMLElement, items: readonly T[], draw: (item: T) => HTMLElement): Child {
  let shown = 0;
  const next = (): HTMLElement[] => {
    const drawn = items.slice(shown, Math.max(PAGE_SIZE, shown * 3)).map((item) => draw(item));
    append(holder, drawn);
    shown += drawn.length;
    more.hidden = shown === items.length;
    more.textContent = `Show more (${figure(items.length - shown)} left)`;
    return drawn;
  };
  const more = button('more', '', () => focusOn(next()[0]));
  next();
  return [holder, more];
}

/** Moves the focus to what is no control, so that it is not lost when a button goes away. */
export function focusOn(element: HTMLElement | undefined): void {
  element?.setAttribute('tabindex', '-1');
  element?.focus({ preventScroll: true });
}

export function figure(amount: number): string {
  return amount.toLocaleString('en');
}

export function count(amount: number, noun: string): string {
  return `${figure(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}
