/** The output formats. The last three are for `test`, `check`, `lint` and `diff`. */
export const FORMATS = ['text', 'json', 'markdown', 'github', 'sarif'] as const;

/** One of {@link FORMATS}, or the page that `diff`, `surface` and `test` can write. */
export type Format = (typeof FORMATS)[number] | 'html';
