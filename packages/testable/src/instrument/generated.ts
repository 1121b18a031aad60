/**
 * Where generated code stands. Coverage tools skip it in different ways: Istanbul's and Vitest's when it is on lines
 * that map to nothing, and Node's own when it maps to another file, which lets every original line keep its number. c8
 * would list that file, but skips what maps past the end of the source, where Node's report fails.
 */
export type Layout = 'own-lines' | 'same-lines' | 'past-the-end';

type Name = 'read' | 'wrote' | 'view' | 'prepare' | 'store' | 'record' | 'value' | 'on' | 'begin' | 'settle';

/** The names and the layout of the code that is added to one module. */
export class Generated {
  readonly layout: Layout;
  readonly prefix: string;
  readonly names: Record<Name, string>;
  /** The functions that added code calls, besides those that every module has. */
  readonly functions = new Set<string>();
  /** Whether any use of a binding asks for its replacement. */
  isReading = false;
  /** The redirected bindings that JSX tags use. */
  readonly components = new Set<string>();
  /** Marks where added code starts to map elsewhere, in the layouts that do so. */
  readonly away: string;
  /** Marks added code that ends a range of the original (a module, a class's initialisers), and so maps back to it. */
  readonly back: string;
  readonly separator: string;

  constructor(text: string, layout: Layout) {
    // Svelte keeps names that start with a dollar for itself.
    let prefix = '_testable';
    while (text.includes(prefix)) prefix += '_';
    this.layout = layout;
    this.prefix = prefix;
    this.away = layout === 'own-lines' ? '' : `/*<${prefix}*/`;
    this.separator = layout === 'own-lines' ? '\n' : ' ';
    this.back = `/*${prefix}>*/`;
    this.names = {
      read: prefix,
      wrote: `${prefix}Wrote`,
      view: `${prefix}View`,
      prepare: `${prefix}Prepare`,
      store: `${prefix}Store`,
      record: `${prefix}Record`,
      on: `${prefix}On`,
      begin: `${prefix}Begin`,
      settle: `${prefix}Settle`,
      value: `${prefix}Value`,
    };
  }

  /** Statements or class members, marked so that they count in no coverage figure. */
  insert(items: readonly string[]): string {
    const lines = items.map((item) => `/* istanbul ignore next */ ${item}`);
    return ['', this.away, ...lines, ''].join(this.separator);
  }
}
