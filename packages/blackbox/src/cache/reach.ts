import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { compareText, toPosix } from '@glassbox/core/plumbing';
import { namesIn } from '../process/temporary.js';
import { ancestorsOf, CONSUMER_FIELDS, dependenciesIn, peekManifest, typesPackageOf } from '../workspace/workspace.js';
import { hashOf } from './key.js';

/** Beyond this, telling whether anything changed would cost as much as running the tests. */
const BUDGET = { files: 20_000, bytes: 256 * 2 ** 20 };

const CODE = /\.(?:[cm]?[jt]sx?|json|vue|svelte)$/;
const QUOTED = /['"`]((?:\.\.\/|@?\w)[\w@./-]*)['"`]/g;
const VARIABLE = /\benv(?:\??\.(\w+)|\[['"`](\w+))|\{([\w\s,:=]+)\}\s*=\s*process\.env/g;
/** Task runners write their logs into a package on every run. */
const NO_INPUTS = new Set(['node_modules', '.git', '.turbo']);

/** A hash of the files at some paths below a folder, through links, or `undefined` where they cannot all be read. */
export function digestOfFiles(dir: string, paths: readonly string[]): string | undefined {
  return digest({ dir, paths, provided: new Set() }, false);
}

/** What some tests start from. */
export interface Tests {
  /** The package's folder. */
  dir: string;
  /** Their files and folders, relative to it. */
  paths: readonly string[];
  /** The packages that they get from elsewhere than the author's tree. */
  provided: ReadonlySet<string>;
}

/**
 * A hash of what tests can read in the author's tree, or `undefined` where that is too much, or cannot be read. It
 * follows links, and it errs towards more: any quoted text that names a package or a path counts as an import of it.
 */
export function digestOfReach(tests: Tests): string | undefined {
  return digest(tests, true);
}

function digest({ dir, paths, provided }: Tests, areRun: boolean): string | undefined {
  const facts: [string, unknown][] = [];
  const seen = new Set<string>();
  const spent = { files: 0, bytes: 0 };
  const record = (path: string, fact: unknown): void => void facts.push([toPosix(relative(dir, path)), fact]);

  /** `home` is the package or folder being read, from which the code that is found may lead further. */
  const read = (path: string, home?: Home): void => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats === undefined) return;
    const real = realpathSync.native(path);
    if (real !== path) record(path, toPosix(relative(dir, real)));
    if (seen.has(real)) return;
    seen.add(real);
    if (stats.isDirectory()) {
      for (const name of readdirSync(real)) if (!NO_INPUTS.has(name)) read(join(real, name), home);
    } else if (stats.isFile()) {
      if (++spent.files > BUDGET.files || (spent.bytes += stats.size) > BUDGET.bytes)
        throw new RangeError('Too much to read');
      const bytes = readFileSync(real);
      record(real, hashOf(bytes));
      if (home && CODE.test(real) && basename(real) !== 'package.json') follow(bytes.toString(), real, home);
    }
  };

  const follow = (text: string, file: string, home: Home): void => {
    for (const [, ...names] of text.matchAll(VARIABLE)) {
      for (const name of names.join(' ').match(/\w+/g) ?? []) facts.push([`$${name}`, process.env[name]]);
    }
    for (const specifier of new Set([...text.matchAll(QUOTED)].map(([, quoted]) => quoted!))) {
      if (!specifier.startsWith('../')) {
        const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
        if (!(home.isTests && provided.has(name))) for (const one of [name, typesPackageOf(name)]) use(one, home.dir);
      } else if (!home.isTests) {
        // Tests run in a copy of their folder, but a linked package runs where it lies.
        for (const path of filesMeantBy(resolve(dirname(file), specifier))) read(path, home);
      }
    }
  };

  const lookedUp = new Set<string>();
  const use = (name: string, from: string): void => {
    if (lookedUp.has(`${from}\0${name}`)) return;
    lookedUp.add(`${from}\0${name}`);
    const folder = installedAt(from, name);
    if (folder === undefined || seen.has(folder)) return;
    read(folder, isLinked(folder) ? { dir: folder, isTests: false } : undefined);
    const manifest = peekManifest(folder);
    if (!isLinked(folder))
      for (const field of CONSUMER_FIELDS) for (const [next] of dependenciesIn(manifest, field)) use(next, folder);
  };

  try {
    for (const path of paths) read(join(dir, path), areRun ? { dir, isTests: true } : undefined);
    for (const [name] of areRun ? dependenciesIn(peekManifest(dir), 'devDependencies') : []) {
      const folder = installedAt(dir, name);
      record(join(dir, 'node_modules', name), folder && peekManifest(folder).version);
      // An import whose name is computed may reach one that no file names.
      if (folder !== undefined && isLinked(folder)) read(folder);
    }
  } catch {
    return undefined;
  }
  return hashOf([...new Set(facts.map((fact) => JSON.stringify(fact)))].toSorted(compareText));
}

interface Home {
  dir: string;
  isTests: boolean;
}

function installedAt(dir: string, name: string): string | undefined {
  const found = ancestorsOf(dir)
    .map((folder) => join(folder, 'node_modules', name))
    .find((path) => existsSync(join(path, 'package.json')) || existsSync(join(path, 'index.js')));
  return found && realpathSync.native(found);
}

function isLinked(folder: string): boolean {
  return !folder.includes(`${sep}node_modules${sep}`);
}

/** The files that an import of a path may load: it may leave out its extension, or give that of the build. */
function filesMeantBy(path: string): string[] {
  if (existsSync(join(path, '.git'))) return [];
  const stem = basename(path).replace(/\.[cm]?jsx?$/, '');
  return namesIn(dirname(path))
    .filter((name) => name === stem || name.startsWith(`${stem}.`))
    .map((name) => join(dirname(path), name));
}
