import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { toCommonJs } from '@glassbox/core';
import { readText, toPosix } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import { listEntries } from '../sort/entry-sources.js';
import { isPropertyName, parse, walk } from '../sort/references.js';

export type Format = 'esm' | 'commonjs';

/** What CommonJS defines, and an ES module either lacks or declares for itself. */
const COMMONJS_NAMES = ['require', 'module', 'exports', '__filename', '__dirname'];

/** Ends those names in a converted module. */
export const RENAMED = '$inModule';

/** An installed package, as a black run loads it. */
export class Build {
  readonly pkg: PublishedPackage;
  readonly dir: string;
  /** The folder of {@link Build.asCommonJs}. */
  readonly convertedDir: string;
  readonly #runtime: Map<string, { import?: string; require?: string }>;
  readonly #isModule = new Map<string, boolean>();

  constructor(pkg: PublishedPackage) {
    this.pkg = pkg;
    this.dir = toPosix(pkg.dir);
    this.convertedDir = `${toPosix(pkg.consumerDir)}/node_modules/.commonjs/node_modules/${pkg.name}`;
    this.#runtime = new Map(listEntries(pkg).map(({ entry, runtime }) => [entry, runtime]));
  }

  /** The file behind an entry point in a format, or in the only one that it has. Relative to the package. */
  fileOf(entry: string, format: Format): string | undefined {
    const runtime = this.#runtime.get(entry);
    return format === 'esm' ? (runtime?.import ?? runtime?.require) : (runtime?.require ?? runtime?.import);
  }

  /** Whether a file is an ES module. One that is missing is taken at its name. */
  isModule(file: string): boolean {
    if (!this.#isModule.has(file)) {
      const text = /\.[cm]js$/.test(file) ? undefined : readText(`${this.dir}/${file}`);
      const byName = file.endsWith('.mjs') || (this.pkg.manifest.type === 'module' && !file.endsWith('.cjs'));
      this.#isModule.set(file, text === undefined ? byName : hasModuleSyntax(file, text));
    }
    return this.#isModule.get(file) ?? false;
  }

  /** The path of a file in a copy of the package whose ES modules are CommonJS, for a runner that can load nothing else. */
  asCommonJs(file: string): string {
    if (!existsSync(this.convertedDir)) {
      cpSync(this.dir, this.convertedDir, { recursive: true });
      writeFileSync(`${this.convertedDir}/package.json`, JSON.stringify({ ...this.pkg.manifest, type: 'commonjs' }));
      const modules = this.pkg.files.filter((path) => /\.m?js$/.test(path) && this.isModule(path));
      const texts = toCommonJs(modules.map((path) => withoutClashes(path, readText(`${this.dir}/${path}`) ?? '')));
      for (const [index, path] of modules.entries()) {
        const filename = `${this.convertedDir}/${path}`;
        const meta = { url: pathToFileURL(filename).href, filename, dirname: filename.replace(/\/[^/]*$/, '') };
        const prologue = `"use strict"; const import_meta$ = { ...${JSON.stringify(meta)}, resolve: ${RESOLVE} };`;
        writeFileSync(filename, `${prologue} ${texts[index]}`);
      }
    }
    return `${this.convertedDir}/${file}`;
  }
}

const RESOLVE = `(name) => /^\\.{0,2}\\//.test(name) ? new URL(name, import_meta$.url).href : require('node:url').pathToFileURL(require.resolve(name)).href`;

function hasModuleSyntax(file: string, text: string): boolean {
  return /\b(?:import|export)\b/.test(text) && parse(file, text).module.hasModuleSyntax;
}

/** Renames what would mean something else in CommonJS. An undeclared `require` then fails, as it does in Node. */
function withoutClashes(file: string, text: string): string {
  const { module, program } = parse(file, text);
  const edits = new Map(module.importMetas.map(({ start, end }) => [start, { end, text: 'import_meta$' }]));
  walk(program, (step) => {
    const { node, parent } = step;
    if (node.type !== 'Identifier' || !COMMONJS_NAMES.includes(node.name) || isPropertyName(step)) return;
    const { name, start, end } = node;
    const holder = parent?.node.type === 'AssignmentPattern' ? parent.parent?.node : parent?.node;
    let renamed = name + RENAMED;
    if (holder?.type === 'Property' && holder.shorthand && holder.start === start) renamed = `${name}: ${renamed}`;
    if (holder?.type === 'ImportSpecifier' && holder.start === start) renamed = `${name} as ${renamed}`;
    if (holder?.type === 'ExportSpecifier' && holder.end === end) renamed = `${renamed} as ${name}`;
    edits.set(start, { end, text: renamed });
  });
  return splice(text, edits).replace(/^#!.*/, '');
}

/** Replaces spans of a text, given by their starts. */
export function splice(text: string, edits: ReadonlyMap<number, { end: number; text: string }>): string {
  let result = '';
  let done = 0;
  for (const [start, edit] of [...edits].toSorted(([a], [b]) => a - b)) {
    result += text.slice(done, start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}
