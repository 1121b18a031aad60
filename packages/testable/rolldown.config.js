// Every test file loads the runtime anew, and one file loads in half the time of eight.
const bundle = (input, output) => ({
  input,
  platform: 'node',
  external: ['fastest-levenshtein'],
  output: { comments: false, ...output },
});

export default [
  // It stays behind index.cjs, since Node scans all of a CommonJS file that is imported for the names of its exports.
  bundle('src/runtime/entry.cts', { file: 'dist/runtime/entry.cjs', format: 'cjs', strict: true }),
  bundle('src/vite/runtime.mts', { file: 'dist/vite/runtime.mjs', format: 'esm' }),
];
