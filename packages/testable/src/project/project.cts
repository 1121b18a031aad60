import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import path from 'node:path';
import { GlassboxError, suggestion } from '../runtime/error.cjs';
import type { Reach, TestableOptions } from './options.cjs';
import { readTextIfPresent } from './text.cjs';

const OPTIONS = ['include', 'exclude', 'reach'];
const REACHES = ['private', 'internal', 'tagged'];

export const isSource = (file: string): boolean =>
  /\.[cm]?[jt]sx?$/.test(file) && !/\.d\.([^.]+\.)?[cm]?ts$/.test(file);
const isTestOrConfig = (name: string): boolean =>
  /\.(test|spec|bench)(-d)?\.[^./]+$|^[^/]+\.config\.[^./]+$/.test(name);

function checked(options: unknown, where: string): TestableOptions {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new GlassboxError(`${where} must be an object.`, `It takes ${OPTIONS.join(', ')}.`);
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!OPTIONS.includes(name))
      throw new GlassboxError(`${where} has no option '${name}'.`, suggestion(name, OPTIONS));
    const shown = value instanceof RegExp ? String(value) : JSON.stringify(value);
    if (name === 'reach' && !REACHES.includes(value)) {
      throw new GlassboxError(`${where}: reach cannot be ${shown}.`, "Use 'private', 'internal' or 'tagged'.");
    }
    if (name !== 'reach' && ![value].flat().every((glob) => typeof glob === 'string' && glob !== '')) {
      throw new GlassboxError(`${where}: ${name} cannot be ${shown}.`, 'Give a list of globs, such as ["src/**"].');
    }
  }
  return Object.fromEntries(given);
}

function configured(root: string): TestableOptions {
  const file = path.join(root, 'package.json');
  const text = readTextIfPresent(file);
  let manifest: { glassbox?: { testable?: unknown } } | null;
  try {
    manifest = JSON.parse(text ?? '{}');
  } catch (error) {
    throw new GlassboxError(`${file} is not valid JSON: ${(error as Error).message}.`, 'Correct the file.');
  }
  return checked(manifest?.glassbox?.testable ?? {}, `"glassbox.testable" in ${file}`);
}

/** The files of a package that tests may open. Every adapter and the types generator ask this one class. */
export class Project {
  readonly root: string;
  readonly reach: Reach;
  /** The options in force, for cache keys and for the thread that runs Node's module hooks. */
  readonly options: TestableOptions;
  /** The root with a separator at its end. */
  readonly #prefix: string;
  readonly #ownCode: string;
  readonly #included: ((name: string) => boolean) | undefined;
  readonly #excluded: ((name: string) => boolean) | undefined;

  constructor(dir: string, options: TestableOptions = {}) {
    if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
      throw new GlassboxError(`${dir} is not a folder.`, 'Give the folder that holds package.json.');
    }
    this.root = realpathSync(dir);
    this.#prefix = path.join(this.root, path.sep);
    this.#ownCode = `${this.nameOf(path.join(__dirname, '..'))}/`;
    this.options = { ...configured(this.root), ...checked(options, '@glassbox/testable') };
    this.reach = this.options.reach ?? 'private';
    this.#included = this.#matcher(this.options.include);
    this.#excluded = this.#matcher(this.options.exclude);
  }

  /** The package that holds a runner's folder. */
  static around(dir: string, options?: TestableOptions): Project {
    for (let at = path.resolve(dir); ; at = path.dirname(at)) {
      if (existsSync(path.join(at, 'package.json'))) return new Project(at, options);
      if (at === path.dirname(at)) return new Project(dir, options);
    }
  }

  /** As in tsconfig.json, the name of a folder means all that it holds. */
  #matcher(globs: TestableOptions['include']): ((name: string) => boolean) | undefined {
    if (globs === undefined) return undefined;
    const picomatch = require('picomatch') as typeof import('picomatch');
    const patterns = [globs].flat().map((glob) => (path.isAbsolute(glob) ? this.nameOf(glob) : glob));
    const matches = (list: string[]): ((name: string) => boolean) =>
      picomatch(
        list.map((glob) => path.posix.normalize(glob).replace(/\/$/, '')).flatMap((glob) => [glob, `${glob}/**`]),
        { dot: true },
      );
    const wanted = matches(patterns.filter((glob) => !glob.startsWith('!')));
    const unwanted = matches(patterns.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
    return (name) => wanted(name) && !unwanted(name);
  }

  nameOf(file: string): string {
    // Nearly every file is a normal path under the root, and a runner asks about each one several times.
    const rest = file.startsWith(this.#prefix) && file.slice(this.#prefix.length - 1);
    const name = rest && !/[\\/]\.{0,2}([\\/]|$)/.test(rest) ? rest.slice(1) : path.relative(this.root, file);
    return name.replaceAll(path.sep, '/');
  }

  pathOf(name: string): string {
    return this.#prefix + name.replaceAll('/', path.sep);
  }

  /** Why a file may not be opened, or nothing when it may. */
  refusal(file: string): { cause: string; fix: string } | undefined {
    const name = this.nameOf(file);
    const refuse = (reason: string, fix: string): { cause: string; fix: string } => ({
      cause: `${name} cannot be opened, because ${reason}.`,
      fix,
    });
    if (!isSource(name)) return refuse('it is not TypeScript or JavaScript source', 'Import it as usual.');
    if (/(^|\/)node_modules\//.test(name) || name.startsWith(this.#ownCode)) {
      return refuse('the option include never covers node_modules', 'Test a dependency through its exports.');
    }
    if (this.#excluded?.(name)) return refuse('the option exclude matches it', 'Take it out of exclude.');
    if (this.#included) {
      if (!this.#included(name)) return refuse('the option include does not match it', 'Add it to include.');
    } else if (name.startsWith('../') || path.isAbsolute(name)) {
      return refuse(`the option include covers only ${this.root} by default`, 'Add it to include.');
    }
    if (isTestOrConfig(name))
      return refuse('it is a test or a configuration file', 'Move the code to a module of its own.');
    return undefined;
  }

  /** Whether a folder holds tools' files or build output, unless `include` says otherwise. */
  skips(folder: string): boolean {
    const name = this.nameOf(folder);
    if (/(^|\/)(node_modules|\.git|\.testable)(\/|$)/.test(name)) return true;
    if (!/(^|\/)\.[^/]+$|^(dist|build|out|coverage)$|\/(dist|coverage)$/.test(name)) return false;
    return ![this.options.include ?? []].flat().some((glob) => `${path.posix.normalize(glob)}/`.startsWith(`${name}/`));
  }

  /** Every file of the package. Like a runner, this knows a linked file by its real path alone. */
  files(onUnreadable: (folder: string, error: Error) => void): string[] {
    const files: string[] = [];
    const list = (folder: string): void => {
      let entries: Dirent[] = [];
      try {
        entries = readdirSync(folder, { withFileTypes: true });
      } catch (error) {
        onUnreadable(folder, error as Error);
      }
      const prefix = path.join(folder, path.sep);
      for (const entry of entries) {
        const file = prefix + entry.name;
        if (entry.isFile()) files.push(file);
        else if (entry.isDirectory() && !this.skips(file)) list(file);
      }
    };
    list(this.root);
    return files;
  }
}
