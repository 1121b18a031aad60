import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import type { API } from 'typescript/sync';
import { isDeclarationFile, JAVASCRIPT, listFiles, relativePath } from '../../files/paths.js';
import { readText } from '../../files/text.js';
import { isRecord } from '../../manifest/manifest.js';
import { readProject, type ProjectConfig } from './configs.js';
import { escapeRegExp } from '../../files/patterns.js';
import { BUILD_FOLDER, CODE_EXTENSION, looksLikeTest } from './patterns.js';

export const SOURCE_FOLDERS = ['src/', 'source/', 'lib/', ''];
const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.d.ts', '.d.mts', '.d.cts'];
/** The `.esm` of `index.esm.js`, and the like. */
const FORMAT_SUFFIX = /(?:[.-](?:esm?|cjs|umd|mjs|module|modern|min|prod|production|dev|development|bundle))+$/;

interface Match {
  file: string;
  /** What the target's wildcard stands for. */
  star: string;
}

/** How one package's sources become its output. A stem is a path without its extension. */
export class Layout {
  readonly #api: API;
  readonly #dir: string;
  readonly #known: readonly ProjectConfig[];
  #others: ProjectConfig[] | undefined;
  #files: string[] | undefined;

  constructor(api: API, dir: string, known: readonly ProjectConfig[]) {
    this.#api = api;
    this.#dir = dir;
    this.#known = known;
  }

  /** Tries the surest evidence first. */
  sourcesOf(target: string): Match[] {
    const stem = target.replace(CODE_EXTENSION, '').replace(/\/$/, '');
    const flavour = /\.([cm])[jt]s$/.exec(target)?.[1];
    const written = /\.[cm]?tsx?$/.test(target) && !isDeclarationFile(target);
    const attempts = [
      () => (written ? this.first([stem], flavour) : []),
      () => this.first(this.#beforeCompiling(stem, this.#known), flavour),
      () => this.first(this.#inMaps(target), flavour),
      () => this.first(this.#beforeCompiling(stem, this.#otherProjects()), flavour),
      () => this.#inPlace(target),
      () => this.first(byConvention(stem), flavour),
      () => (BUILD_FOLDER.test(target) ? [] : this.first([stem], flavour)),
    ];
    for (const attempt of attempts) {
      const matches = attempt();
      if (matches.length > 0) return matches;
    }
    return [];
  }

  /** Where JavaScript has hand-written declarations, consumers see those and not what would be inferred from it. */
  described(matches: readonly Match[]): Match[] {
    const isWritten = (file: string): boolean =>
      isDeclarationFile(file) && this.#known.some(({ files }) => files.includes(posix.join(this.#dir, file)));
    const typed = matches.map((match) => {
      const beside = match.file.replace(/\.([cm]?)jsx?$/, '.d.$1ts');
      return isWritten(beside) ? { ...match, file: beside } : match;
    });
    return typed.filter(
      ({ file, star }) =>
        !JAVASCRIPT.test(file) || !typed.some((other) => other.star === star && isWritten(other.file)),
    );
  }

  /** The files of the first stem that has any. `flavour` prefers `.mts` for `.mjs`, and `.cts` for `.cjs`. */
  first(stems: readonly string[], flavour?: string): Match[] {
    const extensions = flavour ? [`.${flavour}ts`, ...EXTENSIONS] : EXTENSIONS;
    for (const stem of stems) {
      if (stem.includes('*')) {
        const matches = this.#matching(stem);
        if (matches.length > 0) return matches;
        continue;
      }
      const file = [stem, posix.join(stem, 'index')]
        .flatMap((name) => extensions.map((extension) => name + extension))
        .find((path) => existsSync(posix.join(this.#dir, path)));
      if (file !== undefined) return [{ file, star: '' }];
    }
    return [];
  }

  #matching(stem: string): Match[] {
    const [head = '', ...rest] = stem.split('*').map(escapeRegExp);
    const shape = new RegExp(`^${head}(?<star>.+?)${rest.join('\\k<star>')}${CODE_EXTENSION.source}`);
    return (this.#files ??= listFiles(this.#dir)).flatMap((file) => {
      const star = shape.exec(file)?.[1];
      return star === undefined || looksLikeTest(file) || BUILD_FOLDER.test(file) ? [] : [{ file, star }];
    });
  }

  /** JavaScript and declarations that are written by hand are published where they stand. */
  #inPlace(target: string): Match[] {
    const path = posix.join(this.#dir, target);
    const named = !BUILD_FOLDER.test(target) && this.#known.some(({ files }) => files.includes(path));
    return named &&
      (JAVASCRIPT.test(target) || this.first(byConvention(target.replace(CODE_EXTENSION, ''))).length === 0)
      ? [{ file: target, star: '' }]
      : [];
  }

  #beforeCompiling(stem: string, projects: readonly ProjectConfig[]): string[] {
    const path = posix.join(this.#dir, stem);
    return projects.flatMap(({ options, files, path: config }) =>
      [options.outDir, options.declarationDir].flatMap((output) => {
        if (output === undefined || !`${path}/`.startsWith(`${output}/`)) return [];
        // Without `rootDir`, TypeScript 5 takes the folder that the sources share, and later versions the project's.
        const roots = options.rootDir === undefined ? [commonFolder(files), posix.dirname(config)] : [options.rootDir];
        return roots.map((root) => relativePath(this.#dir, root + path.slice(output.length)));
      }),
    );
  }

  /** A bundle's map lists many sources, and does not say which was the entry. */
  #inMaps(target: string): string[] {
    try {
      const map: unknown = JSON.parse(readText(posix.join(this.#dir, `${target}.map`)) ?? '{}');
      if (!isRecord(map) || !Array.isArray(map['sources']) || map['sources'].length !== 1) return [];
      const root = typeof map['sourceRoot'] === 'string' ? map['sourceRoot'] : '';
      return [posix.join(posix.dirname(target), root, String(map['sources'][0])).replace(CODE_EXTENSION, '')];
    } catch {
      return [];
    }
  }

  /** The build often has a project of its own, such as tsconfig.build.json. */
  #otherProjects(): ProjectConfig[] {
    return (this.#others ??= readdirSync(this.#dir)
      .filter((name) => /^[jt]sconfig.*\.json$/.test(name))
      .map((name) => posix.join(this.#dir, name))
      .filter((path) => !this.#known.some((project) => project.path === path))
      .map((path) => readProject(this.#api, path)));
  }
}

/** `dist/esm/a/b` may come from `src/esm/a/b` or `src/a/b`, but not from `src/b`: that is another module. */
function byConvention(stem: string): string[] {
  const output = /^(?:(?:dist|build|out|lib|esm?|cjs|mjs|umd|types?|typings|commonjs|module|src)(?:[-_.\d][^/]*)?)$/;
  const segments = stem.split('/');
  const rests = [stem];
  while (segments.length > 1 && (rests.length === 1 || output.test(segments[0] ?? ''))) {
    segments.shift();
    rests.push(segments.join('/'));
  }
  // Only a folder that is known for output is taken to mirror the package's root.
  const folders = output.test(stem.split('/')[0] ?? '') ? SOURCE_FOLDERS : SOURCE_FOLDERS.slice(0, 2);
  const names = rests.flatMap((rest) => [rest, rest.replace(FORMAT_SUFFIX, '')]);
  return folders.flatMap((folder) => names.map((name) => folder + name)).filter((candidate) => candidate !== stem);
}

function commonFolder(files: readonly string[]): string {
  const sources = files.filter((file) => !isDeclarationFile(file));
  let folder = posix.dirname(sources[0] ?? '/');
  const holdsAll = (): boolean => sources.every((file) => file.startsWith(`${folder}/`));
  while (!holdsAll() && posix.dirname(folder) !== folder) folder = posix.dirname(folder);
  return folder;
}
