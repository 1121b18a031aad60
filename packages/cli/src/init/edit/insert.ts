// Insertions that leave every other character of a file alone. jsonc-parser's `modify` reformats the lines around an edit.
import { property, type Literal, type Syntax } from './literal.js';

/** Source text to insert as it is. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** What can be inserted. */
export type Value = string | boolean | Code | Value[] | { [key: string]: Value };

/** A place in a configuration object. */
export type Path = readonly string[];

const COMMENTS = /\/\*[^]*?\*\/|\/\/.*/g;

/** The line ending that a file uses. */
export function endOfLine(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? '\n';
}

/**
 * Sets a property that is absent, with the objects on its way. With `sorted` it goes before the first greater key.
 * Nothing is returned where the text does not show what the path leads through.
 */
export function addProperty(
  text: string,
  syntax: Syntax,
  path: Path,
  value: Value,
  sorted = false,
): string | undefined {
  const { at, rest } = follow(text, syntax, path) ?? {};
  if (!at || !rest) return undefined;
  const [key, ...inner] = rest;
  if (key === undefined) return text;
  const nested = inner.reduceRight((held, name): Value => ({ [name]: held }), value);
  const before = sorted && inner.length === 0 ? at.items.findIndex((item) => (item.key ?? '') > key) : -1;
  return insert(text, at, before, (margin) => `${syntax.key(key, text)}: ${render(nested, text, syntax, margin)}`);
}

/** Appends the values that an array lacks. An absent array starts as `defaults`, which setting it would override. */
export function addElements(
  text: string,
  syntax: Syntax,
  path: Path,
  values: readonly Value[],
  defaults: readonly Value[] = [],
): string | undefined {
  const found = follow(text, syntax, path);
  if (!found) return undefined;
  if (found.rest.length > 0) return addProperty(text, syntax, path, [...defaults, ...values]);
  if (found.at.kind !== 'array') return undefined;
  const missing = values.find((value) => !found.at.items.some((item) => holds(item.value, value, text)));
  if (missing === undefined) return text;
  const longer = insert(text, found.at, -1, () => render(missing, text, syntax, undefined));
  return addElements(longer, syntax, path, values.slice(values.indexOf(missing) + 1));
}

/** Appends a value to an array, or to the arguments of a call. */
export function appendItem(text: string, syntax: Syntax, list: Literal, value: Value): string {
  return insert(text, list, -1, (margin) => render(value, text, syntax, margin));
}

/** Replaces one value. */
export function replaceValue(text: string, syntax: Syntax, { start, end }: Literal, value: Value): string {
  return text.slice(0, start) + render(value, text, syntax, undefined) + text.slice(end);
}

/** The value at a path, where the text spells it out. */
export function valueAt(text: string, syntax: Syntax, path: Path): Literal | undefined {
  const found = follow(text, syntax, path);
  return found?.rest.length === 0 ? found.at : undefined;
}

/** How far a path leads. */
function follow(text: string, syntax: Syntax, path: Path): { at: Literal; rest: Path } | undefined {
  let at = syntax.parse(text);
  for (const [index, key] of path.entries()) {
    if (at?.kind !== 'object') return undefined;
    // What is spread in after the property, or in its absence, may be what sets it.
    const last = at.items.findLast((item) => item.key === key || item.key === undefined);
    if (last && last.key === undefined) return undefined;
    if (!last) return { at, rest: path.slice(index) };
    at = property(at, key);
  }
  return at && { at, rest: [] };
}

function holds({ string, start, end }: Literal, value: Value, text: string): boolean {
  return value instanceof Code ? text.slice(start, end) === value.text : string === value;
}

/** `write` is given the indentation of the new item's line, or nothing where it has to stay on one line. */
function insert(text: string, into: Literal, before: number, write: (margin: string | undefined) => string): string {
  const eol = endOfLine(text);
  const [first] = into.items;
  const close = into.end - 1;
  const end = text.slice(0, close).trimEnd().length;
  const spread = first
    ? text.slice(into.start, first.start).includes('\n')
    : text.slice(into.start, close).includes('\n') || (into.kind === 'object' && text.trim().includes('\n'));
  const outer = marginAt(text, into.start);
  const margin = !spread ? undefined : first ? marginAt(text, first.start) : outer + indentOf(text);
  const gap = margin === undefined ? ' ' : eol + margin;

  const next = into.items[before];
  if (next) return `${text.slice(0, next.start)}${write(margin)},${gap}${text.slice(next.start)}`;
  const last = into.items.at(-1)?.value;
  if (!last) {
    const pad = into.kind === 'object' ? ' ' : '';
    const item = spread ? gap + write(margin) + eol + outer : pad + write(margin) + pad;
    return text.slice(0, end) + item + text.slice(close);
  }
  const tail = text.slice(last.end, end);
  const trailingComma = tail.replace(COMMENTS, '').includes(',');
  // A line comment would swallow what follows it on its line.
  const lead = !spread && text.slice(end, close).includes('\n') ? eol + outer + indentOf(text) : gap;
  const item = lead + write(margin) + (trailingComma ? ',' : '');
  return text.slice(0, last.end) + (trailingComma ? '' : ',') + tail + item + text.slice(end);
}

function marginAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))?.[0] ?? '';
}

function indentOf(text: string): string {
  return /^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? '  ';
}

function render(value: Value, text: string, syntax: Syntax, margin: string | undefined): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string') return syntax.string(value, text);
  if (typeof value === 'boolean') return String(value);
  if (Array.isArray(value)) return `[${value.map((item) => render(item, text, syntax, undefined)).join(', ')}]`;
  const inner = margin === undefined ? undefined : margin + indentOf(text);
  const items = Object.entries(value).map(
    ([key, item]) => `${syntax.key(key, text)}: ${render(item, text, syntax, inner)}`,
  );
  const eol = endOfLine(text);
  if (items.length === 0) return '{}';
  return inner === undefined
    ? `{ ${items.join(', ')} }`
    : `{${eol}${inner}${items.join(`,${eol}${inner}`)}${eol}${margin}}`;
}
