/** The output formats. The last three are for `test`, `check`, `lint` and `diff`. */
export const FORMATS = ['text', 'json', 'markdown', 'github', 'sarif'] as const;

/** One of {@link FORMATS}. */
export type Format = (typeof FORMATS)[number];
