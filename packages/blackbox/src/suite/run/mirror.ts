// A copy of the project, in which its tests run. Whatever they and their runner write, the author's tree stays as it is.
import * as fs from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { guard, messageOf, toPosix } from '@glassbox/core/plumbing';
import { hashOf } from '../../cache/key.js';
import { discard, namesIn, temporaryFolder, type TemporaryFolder } from '../../process/temporary.js';
import { ancestorsOf, dependenciesIn, peekManifest } from '../../workspace/workspace.js';

/** Caches of tools, which no test reads and a runner would write to. */
const LEFT_OUT = /^\.(?:git|cache|vite|vite-temp|vitest|tmp|turbo|nyc_output)$/;
/** What a folder above the package may hold for it. A script must be a copy, or its imports would start from the original. */
const SHARED = /\.(?:[cm]?[jt]sx?|json[c5]?|ya?ml)$|rc$/;
const PROJECT_FILE = /^(?:node_modules|package\.json|tsconfig.*\.json|pnpm-workspace\.yaml)$/;

/** The package is copied. The folders above it hold links to everything else, so that relative paths still lead there. */
export class Mirror {
  /** The folder that stands for {@link Mirror.top}. */
  readonly root: string;
  readonly top: string;
  /** Room for files of Glassbox's own. */
  readonly scratch: string;
  readonly remove: () => void;
  readonly #name: string | undefined;
  readonly #dir: string;
  /** The packages to copy whole. */
  readonly #packages = new Set<string>();
  readonly #undo: (() => void)[] = [];

  constructor(dir: string) {
    const { path, remove } = steadyFolder(dir);
    this.#dir = dir;
    this.#name = peekManifest(dir).name;
    this.top = topOf(dir);
    this.scratch = `${toPosix(path)}/.scratch`;
    this.root = `${toPosix(path)}/${posix.basename(this.top) || 'root'}`;
    this.remove = remove;
    try {
      fs.mkdirSync(this.scratch);
      fs.symlinkSync(this.top, this.root, 'junction');
      this.#copy(dir);
    } catch (error) {
      remove();
      throw new GlassboxError(`Cannot copy ${dir} to run its tests: ${messageOf(error)}`, {
        fix: 'Check that its files are readable, and that the temporary folder has room.',
      });
    }
  }

  /** Where a path of the project lies in the copy. */
  place(path: string): string {
    return isWithin(this.top, path) ? this.root + path.slice(this.top.length) : path;
  }

  /** The path of the project that one in the copy stands for. */
  original(path: string): string {
    return isWithin(this.root, path) ? this.top + path.slice(this.root.length) : path;
  }

  /** Gives a file of the project other contents, until {@link Mirror.restore}. */
  write(path: string, text: string): void {
    this.#replace(path, (place) => fs.writeFileSync(place, text));
  }

  /** Makes a path of the project lead to a file or folder elsewhere, until {@link Mirror.restore}. */
  link(path: string, target: string): void {
    this.#replace(path, (place) => link(target, place));
  }

  restore(): void {
    for (const undo of this.#undo.splice(0).toReversed()) undo();
  }

  #replace(path: string, create: (place: string) => void): void {
    if (!isWithin(this.top, path))
      throw new GlassboxError(`${path} imports the package from outside the project.`, {
        fix: `Move it below ${this.top}.`,
      });
    // Nothing may be written through a link, which leads to the author's own files.
    this.#open(posix.dirname(path));
    const place = this.place(path);
    const kept = `${this.scratch}/kept-${this.#undo.length}`;
    const existed = fs.lstatSync(place, { throwIfNoEntry: false }) !== undefined;
    if (existed) fs.renameSync(place, kept);
    this.#undo.push(() => {
      discard(place);
      if (existed && fs.existsSync(dirname(place))) fs.renameSync(kept, place);
    });
    create(place);
  }

  /** Makes a folder and those above it real ones. */
  #open(dir: string, whole = false): void {
    const place = this.place(dir);
    if (dir !== this.top) this.#open(posix.dirname(dir));
    const stats = fs.lstatSync(place, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return;
    if (stats) fs.unlinkSync(place);
    fs.mkdirSync(place);
    for (const name of namesIn(dir).filter((entry) => !LEFT_OUT.test(entry))) {
      const [from, to] = [posix.join(dir, name), posix.join(place, name)];
      const found = fs.lstatSync(from, { throwIfNoEntry: false });
      if (name === 'node_modules') this.#linkPackages(from, to);
      else if (found?.isSymbolicLink()) this.#linkLike(from, to);
      else if (found?.isDirectory()) fs.symlinkSync(from, to, 'junction');
      else if (!found?.isFile()) continue;
      else if (whole || SHARED.test(name)) fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
      else link(from, to);
    }
  }

  #copy(first: string): void {
    const copyBelow = (dir: string): void => {
      this.#open(dir, true);
      for (const entry of fs.readdirSync(dir, { withFileTypes: true })) {
        const path = posix.join(dir, entry.name);
        const isOwn = entry.name !== 'node_modules' && !LEFT_OUT.test(entry.name) && !isWithin(path, this.root);
        if (entry.isDirectory() && isOwn) copyBelow(path);
      }
    };
    for (const dir of this.#packages.add(first)) copyBelow(dir);
  }

  #linkPackages(from: string, to: string): void {
    fs.mkdirSync(to);
    for (const name of namesIn(from).filter((entry) => !LEFT_OUT.test(entry))) {
      if (name.startsWith('@')) this.#linkPackages(`${from}/${name}`, `${to}/${name}`);
      else this.#linkLike(`${from}/${name}`, `${to}/${name}`, !name.startsWith('.'));
    }
  }

  /** A link into the project leads into the copy. */
  #linkLike(from: string, to: string, isPackage = false): void {
    if (!fs.existsSync(from)) return;
    const target = toPosix(fs.realpathSync.native(from));
    const isLocal = isWithin(this.top, target) && !target.slice(this.top.length).includes('/node_modules');
    if (!isLocal) return link(target, to);
    if (fs.statSync(target).isDirectory()) fs.symlinkSync(this.place(target), to, 'junction');
    else if (process.platform === 'win32') fs.copyFileSync(target, to);
    else fs.symlinkSync(this.place(target), to);
    // A sibling that the tests use, and that uses the package, must find the same package as they do.
    if (
      isPackage &&
      target !== this.#dir &&
      this.#uses(this.#dir, peekManifest(target).name) &&
      this.#uses(target, this.#name)
    )
      this.#packages.add(target);
  }

  #uses(dir: string, name: string | undefined): boolean {
    const manifest = peekManifest(dir);
    return ['dependencies', 'devDependencies', 'peerDependencies'].some((field) =>
      dependenciesIn(manifest, field).some(([dependency]) => dependency === name),
    );
  }
}

export function isWithin(dir: string, path: string): boolean {
  return path === dir || path.startsWith(dir.endsWith('/') ? dir : `${dir}/`);
}

/** Linking a file takes a privilege on Windows. */
function link(target: string, path: string): void {
  const isFolder = fs.statSync(target).isDirectory();
  if (process.platform === 'win32' && !isFolder) fs.copyFileSync(target, path);
  else fs.symlinkSync(target, path, 'junction');
}

/** The highest folder that the package may depend on: the top of its repository, or one with packages or settings. */
function topOf(dir: string): string {
  const folders = ancestorsOf(dir).filter((folder) => dirname(folder) !== folder || folder === dir);
  const repository = folders.findIndex((folder) => fs.existsSync(join(folder, '.git')));
  const counts = (folder: string, index: number): boolean =>
    index === repository ||
    fs.existsSync(join(folder, 'node_modules')) ||
    (repository < 0 && folder !== tmpdir() && namesIn(folder).some((name) => PROJECT_FILE.test(name)));
  return toPosix(folders.findLast(counts) ?? dir);
}

/** Runners key their caches by path, so a package's copy has the same one each time, unless another run is using it. */
function steadyFolder(dir: string): TemporaryFolder {
  try {
    const path = join(fs.realpathSync.native(tmpdir()), `glassbox-tests-${hashOf([homedir(), dir]).slice(0, 12)}`);
    fs.mkdirSync(path, { mode: 0o700 });
    return { path, remove: guard({ path }).clear };
  } catch {
    return temporaryFolder();
  }
}
