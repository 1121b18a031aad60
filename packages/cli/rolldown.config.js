import { readFileSync } from 'node:fs';

// The script and the styles that every page of `--format html` carries inside it.
export default {
  input: 'page/main.ts',
  platform: 'browser',
  // With every other character escaped, the hashes of the page's policy hold in any encoding.
  output: { dir: 'dist/formats/html', entryFileNames: 'client.js', format: 'iife', minify: true, comments: false },
  plugins: [
    {
      name: 'page',
      generateBundle(_, bundle) {
        const script = bundle['client.js'];
        script.code = script.code.replace(
          /[\u0080-\uFFFF]/g,
          (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
        );
        this.emitFile({ type: 'asset', fileName: 'client.css', source: readFileSync('page/page.css', 'utf8') });
      },
    },
  ],
};
