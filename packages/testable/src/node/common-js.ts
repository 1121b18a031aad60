import fs from 'node:fs';
import Module from 'node:module';
import { examineFile } from '../instrument/instrument.js';
import { openedSpecifier } from '../project/specifier.cjs';
import { readText } from '../project/text.cjs';
import { open, reloader } from './link.cjs';
import type { Sources } from './source.js';

/** The undocumented but long-stable parts of `Module` that every `require` hook uses. */
interface Loader {
  _load(request: string, ...rest: unknown[]): unknown;
  _resolveFilename(request: string, ...rest: unknown[]): string;
  prototype: { load(file: string): void; _compile(text: string, ...rest: unknown[]): unknown };
}

/**
 * Compilers that hook `require` read a file from disk themselves and pass only their output on. The one place to get
 * ahead of them all, whichever was registered first, is that read: the next one of this file gets the given text.
 */
function loadWith(file: string, text: string, load: () => void): void {
  const original = fs.readFileSync;
  const restore = (): void => {
    if (fs.readFileSync === once) fs.readFileSync = original;
  };
  const once = function (path: unknown, ...rest: [(BufferEncoding | { encoding?: BufferEncoding })?]) {
    if (path !== file) return Reflect.apply(original, fs, [path, ...rest]);
    restore();
    return (typeof rest[0] === 'object' ? rest[0]?.encoding : rest[0]) ? text : Buffer.from(text);
  } as typeof original;
  fs.readFileSync = once;
  try {
    load();
  } finally {
    restore();
  }
}

export function hookRequire(sources: Sources): void {
  const loader = Module as unknown as Loader;
  const { _load: loadRequest } = loader;
  const { load: loadFile } = loader.prototype;

  loader.prototype.load = function (file) {
    const text = sources.of(file);
    if (text === undefined) return loadFile.call(this, file);
    // When an ES module imports this one, Node has read the file already and does not read it again.
    const plain = readText(file);
    const { _compile: compile } = this;
    this._compile = function (given, ...rest) {
      return compile.call(this, given.replace(/^\uFEFF/, '') === plain ? text : given, ...rest);
    };
    loadWith(file, text, () => loadFile.call(this, file));
  };

  loader._load = function (request, ...rest) {
    const opened = openedSpecifier(request);
    if (!opened) return loadRequest.call(this, request, ...rest);
    const file = loader._resolveFilename(opened, ...rest.slice(0, 2));
    const outline = examineFile(sources.project, file);
    if (outline instanceof Error) throw outline;
    return open(loader._load(opened, ...rest), file, reloader(file));
  };
}
