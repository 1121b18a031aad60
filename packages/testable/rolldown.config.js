// Every test file loads the runtime anew, and one file loads in half the time of a dozen.
export default [
  // It stays behind index.cjs, since Node scans all of a CommonJS file that is imported for the names of its exports.
  {
    input: 'src/runtime/entry.cts',
    platform: 'node',
    external: ['fastest-levenshtein'],
    output: { file: 'dist/runtime/entry.cjs', format: 'cjs', strict: true, comments: false },
  },
  // This one also runs in browsers, which have no `require`.
  {
    input: 'src/vite/runtime.mts',
    platform: 'browser',
    external: ['vitest'],
    output: {
      file: 'dist/vite/runtime.mjs',
      format: 'esm',
      // Vite compiles it in every run, and each worker once more.
      minify: true,
      comments: false,
      postBanner: '// Includes fastest-levenshtein, copyright (c) 2020 Kasper Unn Weihe, under the MIT licence.',
    },
  },
];
