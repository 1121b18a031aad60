import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ModuleKind, ModuleResolutionKind, ScriptTarget, type API, type RawCompilerOptions } from 'typescript/sync';
import { GlassboxError } from '../../errors.js';
import { toPosix } from '../../files/paths.js';
import type { Manifest } from '../../manifest/manifest.js';
import { impliedFiles } from './implied.js';

/** A tsconfig or jsconfig, with `extends` applied. */
export interface ProjectConfig {
  path: string;
  files: readonly string[];
  /** As TypeScript 7 must be given them to see what TypeScript 5 does. */
  options: RawCompilerOptions;
  references: readonly string[];
  /** Why the compiler cannot read it, if so. */
  fault: string | undefined;
  /** Whether it is made up, for a package that no configuration describes. */
  implied?: boolean;
}

const NAMES = ['tsconfig.json', 'jsconfig.json'];
/** Syntax errors, and an `extends` that is missing or circular. An option that TypeScript 7 does not know is no fault. */
const isFatal = (code: number): boolean => code < 2000 || [5083, 5092, 6053, 18000].includes(code);

/** The configuration in a folder. */
export function configIn(dir: string): string | undefined {
  return NAMES.map((name) => join(dir, name)).find((path) => existsSync(path));
}

/**
 * The projects that hold a package's sources: the one that is named or found, and those that it references inside the
 * package, as a solution does. A package with none of its own takes its files from the nearest one above it,
 * and where that names none of them, from its package.json.
 */
export function projectsOf(
  api: API,
  dir: string,
  project: string | undefined,
  manifest: Manifest = {},
): ProjectConfig[] {
  const root = project === undefined ? nearestConfig(dir) : namedConfig(resolve(dir, project));
  const inside = (path: string): boolean => path.startsWith(`${dir}/`);
  const paths = new Set(root === undefined ? [] : [root]);
  const projects: ProjectConfig[] = [];
  for (const path of paths) {
    const config = readProject(api, path);
    if (config.fault) {
      throw new GlassboxError(`Cannot read ${path}: ${config.fault}`, {
        fix: 'Correct it, or install the package that it extends, and run `glassbox lint` again.',
      });
    }
    const files = inside(path) ? config.files : config.files.filter(inside);
    if (files.length > 0) projects.push({ ...config, files });
    for (const reference of config.references) {
      if (inside(reference) || dirname(reference) === dirname(path)) paths.add(namedConfig(reference));
    }
  }
  if (projects.length > 0) return projects;
  const files = project === undefined ? impliedFiles(dir, manifest) : [];
  if (files.length > 0) {
    const options = modernise({ target: ScriptTarget.ESNext, strict: true }, dir);
    return [{ path: `${dir}/tsconfig.json`, files, options, references: [], fault: undefined, implied: true }];
  }
  if (root === undefined) {
    throw new GlassboxError(`${dir} has no tsconfig.json or jsconfig.json, and no sources or declarations.`, {
      fix: 'Name the project that holds them: `glassbox lint --project <tsconfig>`.',
    });
  }
  throw new GlassboxError(`${root} names no source file in ${dir}.`, {
    fix: 'Check its "include", "files" and "references", or name another: `glassbox lint --project <tsconfig>`.',
  });
}

function nearestConfig(dir: string): string | undefined {
  const found = configIn(dir);
  if (found) return toPosix(found);
  return dirname(dir) === dir ? undefined : nearestConfig(dirname(dir));
}

function namedConfig(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  const found = stats?.isDirectory() ? configIn(path) : stats && path;
  if (found) return toPosix(found);
  throw new GlassboxError(`There is no TypeScript project at ${path}.`, {
    fix: 'Name a tsconfig file, or a folder that holds tsconfig.json, in --project and in "references".',
  });
}

export function readProject(api: API, path: string): ProjectConfig {
  const { fileNames, options, projectReferences = [], errors } = api.parseConfigFile(path);
  return {
    path,
    files: fileNames,
    options: modernise(options, toPosix(dirname(path))),
    references: projectReferences.map((reference) => reference.path),
    fault: errors.find(({ code }) => isFatal(code))?.text,
  };
}

/** TypeScript 7 passes over the options that it has removed, and imports would then resolve to nothing. */
function modernise(written: RawCompilerOptions & { pathsBasePath?: string }, dir: string): RawCompilerOptions {
  const { baseUrl, outFile: _outFile, pathsBasePath = dir, paths = {}, ...options } = written;
  const { module = ModuleKind.None, moduleResolution = ModuleResolutionKind.Unknown, target } = options;
  const base = baseUrl ?? pathsBasePath;
  const mapped = Object.entries(paths).map(([key, targets]): [string, string[]] => [
    key,
    targets.map((path) => toPosix(resolve(base, path))),
  ]);
  if (baseUrl !== undefined && !('*' in paths)) mapped.push(['*', [`${baseUrl}/*`]]);
  const onNode =
    (module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext) ||
    [ModuleResolutionKind.Node16, ModuleResolutionKind.NodeNext].includes(moduleResolution);
  return {
    ...options,
    ...(onNode ? {} : { module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler }),
    ...(target !== undefined && target < ScriptTarget.ES2015 ? { target: ScriptTarget.ES2015 } : {}),
    ...(mapped.length > 0 ? { paths: Object.fromEntries(mapped), pathsBasePath } : {}),
    // Before TypeScript 6, every package in @types was loaded unasked.
    types: options.types ?? ['*'],
    // A sibling may be written in JavaScript.
    allowJs: true,
    esModuleInterop: true,
    allowSyntheticDefaultImports: true,
    // A file must have one path, for its package to be found.
    preserveSymlinks: false,
    noResolve: false,
    noEmit: true,
  };
}
