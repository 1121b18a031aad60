// Syntax that contradicts the format that Node takes a file for.
import type { Format } from './scopes.js';
import { ancestorsOf, bindingOf, isFunction, stepsAt, type Code, type Step } from './syntax.js';

export interface Contradiction {
  syntax: 'esm' | 'commonjs';
  offset: number;
  /** Loading the file throws in every version of Node. */
  fatal: boolean;
}

const COMMONJS = /\bmodule\s*\.\s*exports\b|\bexports\s*[.[,]|\brequire\s*\(/g;

export function contradictionIn(code: Code, format: Format): Contradiction | undefined {
  const { staticImports, staticExports, importMetas, hasModuleSyntax } = code.parsed.module;
  if (format !== 'esm') {
    if (!hasModuleSyntax) return undefined;
    const starts = [staticImports[0], staticExports[0], importMetas[0]].flatMap((found) => found?.start ?? []);
    return { syntax: 'esm', offset: starts.length === 0 ? 0 : Math.min(...starts), fatal: format === 'commonjs' };
  }
  // A bundler's banner may supply the names.
  if (/\bglobal(?:This)?(?:\.|\[['"])(?:require|module)\b(?:['"]\])?\s*(?:\?\?)?=[^=]/.test(code.text))
    return undefined;
  const uses = stepsAt(code, COMMONJS)
    .filter(usesCommonJs)
    .toSorted((a, b) => a.node.start - b.node.start);
  const fatal = uses.find(alwaysRuns);
  // An ES module may test for CommonJS. A file with nothing else, such as a UMD build, exports nothing.
  const first = fatal ?? (hasModuleSyntax ? undefined : uses[0]);
  return first && { syntax: 'commonjs', offset: first.node.start, fatal: fatal !== undefined };
}

function usesCommonJs(step: Step): boolean {
  const { node, key } = step;
  if (node.type !== 'Identifier') return false;
  const used =
    node.name === 'require'
      ? key === 'callee'
      : (node.name === 'module' || node.name === 'exports') && (key === 'object' || key === 'arguments');
  return used && bindingOf(node.name, step) === undefined;
}

function alwaysRuns(step: Step): boolean {
  return [...ancestorsOf(step)].every(
    (node) => !isFunction(node) && !/^(?:If|Try|Switch|Conditional|Logical|Class|For|While)/.test(node.type),
  );
}
