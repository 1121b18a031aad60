/**
 * Where generated code stands. Coverage tools skip it in different ways: Istanbul's and Vitest's when it is on lines
 * that map to nothing, and V8's own when it maps to another file, which lets every original line keep its number.
 */
export type Layout = 'own-lines' | 'same-lines';

/** The names and the layout of the code that is added to one module. */
export class Generated {
  readonly prefix: string;
  readonly names: Record<'read' | 'wrote' | 'view' | 'prepare' | 'store' | 'register' | 'value', string>;
  /** The redirected bindings that JSX tags use. */
  readonly components = new Set<string>();
  /** Whether any assignment is announced. */
  hasAnnouncements = false;
  /** Marks where added code starts to map to another file, in the layout that does so. */
  readonly away: string;
  /** Marks added code that ends a range of the original (a module, a class's initialisers), and so maps back to it. */
  readonly back: string;
  readonly separator: string;

  constructor(text: string, layout: Layout) {
    let prefix = '$testable';
    while (text.includes(prefix)) prefix += '$';
    this.prefix = prefix;
    this.away = layout === 'same-lines' ? `/*<${prefix}*/` : '';
    this.separator = layout === 'own-lines' ? '\n' : ' ';
    this.back = `/*${prefix}>*/`;
    this.names = {
      read: prefix,
      wrote: `${prefix}Wrote`,
      view: `${prefix}View`,
      prepare: `${prefix}Prepare`,
      store: `${prefix}Store`,
      register: `${prefix}Register`,
      value: `${prefix}Value`,
    };
  }

  /** Statements or class members, marked so that they count in no coverage figure. */
  insert(items: readonly string[]): string {
    const lines = items.map((item) => `/* istanbul ignore next */ ${item}`);
    return ['', this.away, ...lines, ''].join(this.separator);
  }
}
