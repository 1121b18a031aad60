// One view of the objects and arrays in JSON and in JavaScript, so that one editor serves both.
import { parseTree, type Node, type ParseError } from 'jsonc-parser';

/** A value as written. */
export interface Literal {
  kind: 'object' | 'array' | 'string' | 'other';
  start: number;
  end: number;
  /** The value of a string. */
  string?: string;
  /** The properties of an object, or the elements of an array. */
  items: Item[];
}

/** A property or an element. In an object, one without a key is spread or computed, and could set any property. */
export interface Item {
  key?: string;
  start: number;
  value: Literal;
}

/** How a kind of file is read and written. */
export interface Syntax {
  /** The configuration object, or nothing where the file does not spell one out. */
  parse(text: string): Literal | undefined;
  key(name: string, text: string): string;
  string(value: string, text: string): string;
}

/** JSON, with the comments and trailing commas that tsconfig.json allows. */
export const json: Syntax = {
  parse(text) {
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true });
    return errors.length === 0 && root?.type === 'object' ? fromJson(root) : undefined;
  },
  key: (name) => JSON.stringify(name),
  string: (value) => JSON.stringify(value),
};

function fromJson({ type, offset, length, value, children = [] }: Node): Literal {
  return {
    kind: type === 'object' || type === 'array' || type === 'string' ? type : 'other',
    start: offset,
    end: offset + length,
    string: type === 'string' ? (value as string) : undefined,
    items: children.map((child) => {
      const [key, inner = child] = child.type === 'property' ? (child.children ?? []) : [];
      return { key: key?.value as string | undefined, start: child.offset, value: fromJson(inner) };
    }),
  };
}

/** The value of a property. Of two with one name, the last counts. */
export function property(object: Literal, key: string): Literal | undefined {
  return object.items.findLast((item) => item.key === key)?.value;
}
