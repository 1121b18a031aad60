// Node takes about 0.6 ms to load a module, and a command would load 500. So the entry points of a package are bundles
// of what the compiler wrote. Those files stay, for child processes and tests that start from one of them.
import { hash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix, relative, resolve, sep } from 'node:path';
import { parseSync } from 'oxc-parser';

/**
 * Rolldown's settings for the package in the working directory. `inlined` matches the specifiers of other packages to
 * take in, and `replaced` has other code for the files whose paths end in its keys.
 */
export function entryBundles({ inlined, replaced = {} } = {}) {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  // This tells one build from another, so that the cache need not read all the code on each run.
  const code = readdirSync('dist', { recursive: true }).filter((name) => /\.[cm]?js$/.test(name));
  writeFileSync(
    'dist/digest',
    hash(
      'sha256',
      code
        .toSorted()
        .map((name) => readFileSync(`dist/${name}`, 'utf8'))
        .join('\0'),
    ),
  );
  const load = (file) => Object.entries(replaced).find(([end]) => file.replaceAll(sep, posix.sep).endsWith(end))?.[1];
  return {
    input: Object.values(exports).filter((target) => target.endsWith('.js')),
    platform: 'node',
    external: (specifier, _importer, isResolved) =>
      !isResolved && !specifier.startsWith('.') && !inlined?.test(specifier),
    preserveEntrySignatures: 'strict',
    plugins: [{ name: 'own-places', load, transform: { filter: { code: 'import.meta.url' }, handler: withOwnUrl } }],
    output: { dir: 'dist', format: 'esm', chunkFileNames: 'chunk-[name].js', comments: false },
  };
}

/** A module finds files from its own place, so in a bundle `import.meta.url` still names that. `require` is
 * for packages alone, which any place finds. */
function withOwnUrl(code, file) {
  const dist = resolve('dist');
  if (!file.startsWith(dist + sep)) return null;
  const url = `new URL(${JSON.stringify(relative(dist, file).replaceAll(sep, posix.sep))}, import.meta.url).href`;
  return parseSync(file, code)
    .module.importMetas.filter(
      ({ start, end }) => code.startsWith('.url', end) && !code.endsWith('createRequire(', start),
    )
    .reduceRight((text, { start, end }) => text.slice(0, start) + url + text.slice(end + '.url'.length), code);
}
