import { readFileSync, writeFileSync } from 'node:fs';
import { entryBundles } from '../../scripts/bundle.js';

const fileOf = (name) => readFileSync(new URL(name, import.meta.resolve('typescript/package.json')), 'utf8');
writeFileSync(
  'dist/NOTICE.txt',
  `The bundles in this folder include the API client of TypeScript, copyright Microsoft Corporation.\n\n${fileOf('LICENSE')}\n${fileOf('NOTICE.txt')}`,
);

/** This file finds the native compiler from its own place, which is the installed package and not the bundle. */
const EXE_PATH = [
  "import { createRequire } from 'node:module';",
  "import { pathToFileURL } from 'node:url';",
  "const manifest = () => pathToFileURL(createRequire(import.meta.url).resolve('typescript/package.json'));",
  "const meta = () => ({ url: new URL('lib/getExePath.js', manifest()).href });",
  fileOf('lib/getExePath.js').replaceAll('import.meta', 'meta()'),
].join('\n');

// The client of the compiler's API is 90 modules. Its version is pinned, so it is the installed compiler's own.
export default entryBundles({ inlined: /^(?:typescript\/|#)/, replaced: { '/lib/getExePath.js': EXE_PATH } });
