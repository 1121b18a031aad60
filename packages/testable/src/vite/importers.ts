/** Changes to the files that have testable imports. */
import { existsSync } from 'node:fs';
import { openedSpecifier } from '../project/specifier.cjs';
import { FACADE } from './ids.js';

export type Resolve = (specifier: string) => Promise<{ id: string } | null>;

/**
 * `vitest related` and `--changed` follow imports of files alone, which a facade is not. So a test gains an import of
 * each module that it opens, in a function that is never called.
 */
export async function withOpenedImports(text: string, resolve: Resolve): Promise<string> {
  const opened = [...text.matchAll(/(?:from|import)\s*\(?\s*['"]([^'"\n]+)['"]/g)].flatMap(
    (match) => openedSpecifier(match[1]!) ?? [],
  );
  const found = await Promise.all([...new Set(opened)].map(resolve));
  const imports = found.flatMap((real) =>
    real && existsSync(real.id) ? `\n;() => import(${JSON.stringify(real.id)});` : [],
  );
  return text + imports.join('');
}

/** In a browser, `import * as` gives a native namespace, on which nothing can spy. */
export async function withRuntimeNamespaces(file: string, text: string, resolve: Resolve): Promise<string> {
  const { namespaceImports, withNamespaceImports } = await import('../instrument/namespaces.js');
  const imports = namespaceImports(file, text);
  const found = await Promise.all(imports.map(({ specifier }) => resolve(specifier)));
  return withNamespaceImports(
    text,
    imports.filter((_, index) => found[index]?.id.startsWith(FACADE)),
  );
}
