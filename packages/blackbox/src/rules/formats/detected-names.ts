// The names that an ES module can import from CommonJS, by the lexer that Node itself asks. No code runs.
import { createRequire, isBuiltin } from 'node:module';
import { readText } from '@glassbox/core/plumbing';
import { initSync, parse } from 'cjs-module-lexer';

/** `undefined` where the file re-exports a module that is not here. */
export function detectedNames(path: string): Set<string> | undefined {
  initSync();
  const names = new Set<string>();
  const paths = new Set([path]);
  for (const file of paths) {
    const { exports, reexports } = lex(readText(file) ?? '');
    for (const name of exports) names.add(name);
    for (const specifier of reexports.filter((one) => !isBuiltin(one))) {
      try {
        const resolved = createRequire(file).resolve(specifier);
        if (!/\.(?:json|node)$/.test(resolved)) paths.add(resolved);
      } catch {
        return undefined;
      }
    }
  }
  return names;
}

/** Node takes a file that the lexer refuses to have no names. */
function lex(text: string): ReturnType<typeof parse> {
  try {
    return parse(text);
  } catch {
    return { exports: [], reexports: [] };
  }
}
