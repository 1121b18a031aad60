import path from 'node:path';
import type { Reach } from '../project/options.cjs';
import type { Outline } from '../syntax/outline.js';
import { readOutline } from '../syntax/read.js';
import { ambientEdits, COPY, ELEMENT, IDENTITY } from './ambient.js';
import { registrationOf } from './classes.js';
import type { Adapt } from './classes.js';
import { copyText, exportLines, globalLines } from './copy.js';
import { mappingsOf, textOf } from './mapped.js';
import type { Piece } from './mapped.js';
import { copyOf, declarationOf, relativePath, specifierOf } from './names.js';
import { scriptDeclarations } from './script.js';

/** The texts of a module's generated files, before each gets its first line. */
export interface ModuleTypes {
  declarations: string;
  map: string;
  copy: string | undefined;
}

function headOf({ source }: Outline): string[] {
  // Pragmas such as @jsxImportSource only count at the top of a file.
  const pragmas =
    source.text
      .slice(0, source.program.body[0]?.start)
      .match(/@jsx\w*\s+[^\s*]+|^\/\/\/\s*<reference\s+(?:lib|types)=.*/gm) ?? [];
  return [
    '// @ts-nocheck',
    '/* eslint-disable */ /* istanbul ignore file */',
    ...pragmas.map((pragma) => (pragma.startsWith('@') ? `/** ${pragma} */` : pragma)),
  ];
}

/** Points relative imports, in JSDoc too, at their true places: the project that reads a file may lack our `rootDirs`. */
function movedTo(output: string, name: string): Adapt {
  const prefix = `${relativePath(output, path.posix.dirname(name))}/`.replace(/\/\/$/, '/').replace(/['"\\]/g, '\\$&');
  return (code) => {
    const specifiers = code.original.matchAll(/\b(?:from|import\s*\(?|require\s*\()\s*['"](?=\.\.?[/'"])/g);
    for (const { index, 0: start } of specifiers) code.prependRight(index + start.length, prefix);
  };
}

function ofTypeScript(outline: Outline, name: string): { pieces: Piece[]; copy: Piece[] | undefined } {
  const [output, copyName] = [declarationOf(name), copyOf(name)];
  const real = specifierOf(output, name);
  const steps = [movedTo(output, name), ambientEdits(outline)];
  const own = copyText(outline, real, (code) => steps.forEach((step) => step(code)));
  const text = textOf(own.pieces);
  const needsCopy = text.includes(COPY);
  const pieces = [
    ...headOf(outline),
    ...(needsCopy ? [`import * as ${COPY} from ${specifierOf(output, copyName)};`] : []),
    ...(text.includes(IDENTITY) ? [`declare function ${IDENTITY}<T>(value: T): T;`] : []),
    ...own.pieces,
    ...exportLines(outline, real),
    ...globalLines(outline),
    ...registrationOf(outline, name, own.fromReal, ''),
  ];
  if (!needsCopy) return { pieces, copy: undefined };

  const exact = copyText(outline, specifierOf(copyName, name), movedTo(copyName, name));
  const names = [...outline.bindings.keys(), ...exact.classes.map((opened) => `${opened}$Opened`)];
  const element = text.includes(ELEMENT) ? [`export const ${ELEMENT} = <a />;`] : [];
  return { pieces, copy: [...headOf(outline), ...exact.pieces, `export { ${names.join(', ')} };`, ...element] };
}

function ofJavaScript(outline: Outline, name: string): { pieces: Piece[]; copy: Piece[] } {
  const [output, copyName] = [declarationOf(name), copyOf(name)];
  const real = specifierOf(copyName, name);
  const exact = copyText(outline, real, movedTo(copyName, name));
  const copy = specifierOf(output, copyName);
  const pieces = [
    ...headOf(outline),
    // An import alone would not load JavaScript from node_modules. Without allowJs, everything is `any`.
    '// @ts-ignore',
    `/// <reference path=${JSON.stringify(relativePath(output, copyName))} />`,
    `import * as ${COPY} from ${copy};`,
    `export * from ${copy};`,
    ...(outline.exports.has('default') ? [`export { default } from ${copy};`] : []),
    ...scriptDeclarations(outline, exact.fromReal),
    ...globalLines(outline),
    ...registrationOf(outline, name, exact.fromReal, copy),
    'export {};',
  ];
  return { pieces, copy: [...headOf(outline), ...exact.pieces, ...exportLines(outline, real)] };
}

export function typesOf(name: string, text: string, reach: Reach): ModuleTypes {
  const outline = readOutline(name, text, reach);
  if ('problem' in outline) throw new Error(`It does not parse (${outline.problem}).`);
  const { pieces, copy } = (outline.source.isTypeScript ? ofTypeScript : ofJavaScript)(outline, name);
  const output = declarationOf(name);
  // The compiler finds the map by its name. A comment that named it would lead coverage tools to the source as well.
  const map = {
    version: 3,
    file: path.posix.basename(output),
    sources: [relativePath(output, name)],
    names: [],
    mappings: mappingsOf(pieces, text),
  };
  return { declarations: textOf(pieces), map: JSON.stringify(map), copy: copy && textOf(copy) };
}
