import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { examine, instrument } from '../instrument/instrument.js';
import { composed, detachMap, withInlineMap } from '../instrument/map-chain.js';
import { namespaceImports, withNamespaceImports } from '../instrument/namespaces.js';
import { Demand } from '../project/demand.js';
import { isSource } from '../project/project.cjs';
import type { Project } from '../project/project.cjs';
import { readText, readTextIfPresent } from '../project/text.cjs';

/** Whether a file really has the name that a testable import would. */
function exists(specifier: string, importer: string): boolean {
  const names = [specifier, specifier.replace(/\.([cm]?)js$/, '.$1ts'), `${specifier}.ts`];
  if (specifier.startsWith('.')) {
    return [...names, `${specifier}.js`].some((name) => existsSync(path.resolve(path.dirname(importer), name)));
  }
  try {
    return existsSync(createRequire(importer).resolve(specifier));
  } catch {
    return false;
  }
}

/** Both c8 and node:test have V8 write its counts to a folder. node:test makes up the folder's name. */
function isCountedByC8(): boolean {
  const folder = process.env['NODE_V8_COVERAGE'];
  return !!folder && !path.basename(folder).startsWith('node-coverage-');
}

/** The text that Node, or a compiler that hooks into it, should get in place of a file's own. */
export class Sources {
  readonly project: Project;
  #demand: Demand | undefined;

  constructor(project: Project) {
    this.project = project;
  }

  of(file: string): string | undefined {
    if (!isSource(file) || /(^|\/)node_modules\//.test(this.project.nameOf(file)) || !existsSync(file))
      return undefined;
    const original = readText(file);
    const imports = namespaceImports(file, original).filter(({ specifier }) => !exists(specifier, file));
    const text = withNamespaceImports(original, imports);
    // The search does not see a test that lies outside the package.
    if (imports.length > 0) (this.#demand ??= new Demand(this.project)).note(original);
    return (
      (this.project.refusal(file) ? undefined : this.#opened(file, text)) ?? (imports.length > 0 ? text : undefined)
    );
  }

  #opened(file: string, whole: string): string | undefined {
    // A file that a compiler wrote keeps pointing at its own source.
    const { code: text, map: earlier } = detachMap(whole, (url) =>
      readTextIfPresent(path.resolve(path.dirname(file), decodeURI(url))),
    );
    const outline = examine(this.project, file, text);
    if (outline instanceof Error) return undefined;
    const { code, map } = instrument(outline, {
      file: pathToFileURL(file).href,
      name: this.project.nameOf(file),
      key: file,
      layout: isCountedByC8() ? 'past-the-end' : 'same-lines',
      ...(this.#demand ??= new Demand(this.project)).extras(file, text),
    })!;
    return withInlineMap(code, earlier ? composed(map, earlier) : map);
  }
}
