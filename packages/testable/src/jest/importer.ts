import { fileURLToPath } from 'node:url';
import { MagicString } from 'magic-string';
import type { Node } from 'oxc-parser';
import type { Project } from '../project/project.cjs';
import { openedSpecifier } from '../project/specifier.cjs';
import { forEachChild, parse } from '../syntax/parse.js';

const quote = JSON.stringify;
const RUNTIME = quote(fileURLToPath(new URL('require.cjs', import.meta.url)));

function rewriteImport(node: Node, code: MagicString): void {
  forEachChild(node, (child) => rewriteImport(child, code));
  if ((node.type !== 'ImportDeclaration' && node.type !== 'ImportExpression') || node.source.type !== 'Literal') return;
  const opened = openedSpecifier(String(node.source.value));
  if (!opened) return;
  if (node.type === 'ImportExpression') {
    code.update(node.start, node.end, `import(${quote(opened)}).then((real) => $testableOpen(${quote(opened)}, real))`);
    return;
  }
  const real = `$testable${node.start}`;
  const variables = node.specifiers.flatMap((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier') return [];
    const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : { name: 'default' };
    return `[${quote('name' in imported ? imported.name : imported.value)}, ($value) => { ${specifier.local.name} = $value; }]`;
  });
  const namespace = node.specifiers.find(({ type }) => type === 'ImportNamespaceSpecifier');
  const declarations = node.specifiers.map(({ local }) => `let ${local.name}; `).join('');
  const open = `${namespace ? `${namespace.local.name} = ` : ''}$testableOpen(${quote(opened)}, ${real}, [${variables.join(', ')}])`;
  code.update(node.start, node.end, `import * as ${real} from ${quote(opened)}; ${declarations}${open};`);
}

/**
 * A transformer cannot add a file for Jest to resolve, so compiled code that names a testable import is made to load
 * the real module and open it.
 */
export function rewriteImporter(project: Project, text: string, isModule: boolean): MagicString | undefined {
  const source = /\.testable\b/.test(text) && parse('compiled.js', text);
  if (!source || 'problem' in source) return undefined;
  const code = new MagicString(text);
  const settings = `${quote(project.root)}, ${quote(project.options)}`;
  const { body, hashbang } = source.program;
  const start = (body.findLast((node) => 'directive' in node && node.directive) ?? hashbang)?.end ?? 0;
  if (!isModule) {
    return code.appendLeft(
      start,
      `\n;/* istanbul ignore next */ require = require(${RUNTIME}).withTestable(require, ${settings});\n`,
    );
  }
  rewriteImport(source.program, code);
  return code.append(`
import { createRequire as $testableRequire } from 'node:module';
/* istanbul ignore next */ function $testableOpen(...given) {
  const require = $testableRequire(import.meta.url);
  return require(${RUNTIME}).opener(require, ${settings}, (file) => import(file))(...given);
}
`);
}
