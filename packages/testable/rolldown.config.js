// Every test file loads the runtime anew, and one file loads in half the time of eight. It stays behind index.cjs, since
// Node scans the whole text of the file that an ES module imports for the names of its exports.
export default {
  input: 'src/runtime/entry.cts',
  platform: 'node',
  external: ['fastest-levenshtein'],
  output: { file: 'dist/runtime/entry.cjs', format: 'cjs', strict: true, comments: false },
};
