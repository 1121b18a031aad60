import { readdirSync, rmSync } from 'node:fs';

const { dependencies } = (await import('./package.json', { with: { type: 'json' } })).default;

// The bundles below take the place of what the compiler wrote there.
for (const name of readdirSync('dist/vite')) if (/\.m?js$/.test(name)) rmSync(`dist/vite/${name}`);

export default [
  // Every test file loads the runtime anew, and one file loads in half the time of a dozen. It stays behind index.cjs,
  // since Node scans all of a CommonJS file that is imported for the names of its exports.
  {
    input: 'src/runtime/entry.cts',
    platform: 'node',
    external: ['fastest-levenshtein'],
    output: { file: 'dist/runtime/entry.cjs', format: 'cjs', strict: true, comments: false },
  },
  // This one also runs in browsers, which have no `require`. The plugin makes a module of it.
  {
    input: 'src/vite/runtime.mts',
    platform: 'browser',
    output: {
      file: 'dist/vite/runtime.js',
      format: 'iife',
      name: 'runtime',
      strict: true,
      minify: true,
      comments: false,
      postBanner: '// Includes fastest-levenshtein, copyright (c) 2020 Kasper Unn Weihe, under the MIT licence.',
    },
  },
  // Every run loads the plugin, and only one that misses the cache loads the chunks with the parser.
  {
    input: ['src/vite/plugin.ts', 'src/vite/check-projects.ts'],
    platform: 'node',
    external: Object.keys(dependencies),
    transform: { define: { __dirname: 'import.meta.dirname' } },
    preserveEntrySignatures: 'allow-extension',
    output: { dir: 'dist/vite', format: 'esm', chunkFileNames: '[name].js', comments: false },
  },
];
