import path from 'node:path';
import { Demand } from '../project/demand.js';
import { Project } from '../project/project.cjs';
import { readText, readTextIfPresent } from '../project/text.cjs';
import { ambientModule, exportsOf, findAliases } from './aliases.js';
import type { Alias } from './aliases.js';
import { generatedNames, isCurrent, sweep, withHeader, writeGenerated } from './files.js';
import { copyOf, declarationOf, FOLDER, withoutExtension } from './names.js';
import type { TypesResult } from './result.js';

export interface WriteOptions {
  check?: boolean;
  /** Other modules are taken to be unchanged. */
  only?: string;
  /** Adds only the types that the tests use now. Those that exist are still kept up to date. */
  isLazy?: boolean;
  /** A search of the package that has been made already. */
  demand?: Demand;
}

/** Jest and `node --test` would find a copy of these files, even in a hidden folder, and run it. */
const TAKEN_FOR_TEST = /(^|\/)(__(tests|mocks)__\/|test[/-].*\.[cm]?js$)/;
const PREFERENCE = ['.ts', '.mts', '.cts', '.tsx', '.js', '.mjs', '.cjs', '.jsx'];

const rank = (name: string): number => PREFERENCE.indexOf(path.extname(name));
const filesOf = (name: string): string[] => [declarationOf(name), `${declarationOf(name)}.map`, copyOf(name)];
/** Where versions without declaration maps put a module's types. The compiler would prefer that file. */
const formerFileOf = (name: string): string => `${FOLDER}/${name.replace(/\.[^.]+$/, '.testable$&')}`;

/** The modules that get types. Of `a.ts` and `a.js`, that is the one that the compiler takes. */
function modulesOf(project: Project, report: (folder: string, error: unknown) => void): string[] {
  const names = [...project.files(report)]
    .filter((file) => !project.refusal(file))
    .map((file) => project.nameOf(file))
    .filter((name) => !TAKEN_FOR_TEST.test(name))
    .toSorted((a, b) => rank(b) - rank(a));
  return [...new Map(names.map((name) => [declarationOf(name), name])).values()].toSorted();
}

interface Plan {
  /** Each file of the module with its text. The declarations come last, since their first line vouches for all. */
  files: Map<string, string>;
  isStale: boolean;
}

async function plan(project: Project, name: string): Promise<Plan> {
  const text = readText(project.pathOf(name));
  const [output, map, copy] = filesOf(name) as [string, string, string];
  const read = (file: string): string => readTextIfPresent(project.pathOf(file)) ?? '';
  const planOf = (declarations: string, mapText: string, copyText: string, isStale: boolean): Plan => ({
    files: new Map([[map, mapText], ...(copyText ? [[copy, copyText] as const] : []), [output, declarations]]),
    isStale,
  });
  const origin = [name, project.reach, text];
  const existing = read(output);
  if (existing) {
    const others = [read(map), existing.includes('/.copies/') ? read(copy) : ''] as const;
    if (isCurrent(existing, ...origin, ...others)) return planOf(existing, ...others, false);
  }
  // A run that finds everything up to date never loads the parser.
  const { typesOf } = await import('./module.js');
  const types = typesOf(name, text, project.reach);
  const others = [types.map, types.copy ? withHeader(types.copy) : ''] as const;
  return planOf(withHeader(types.declarations, ...origin, ...others), ...others, true);
}

/** The package whose `.testable/` has the types of a file. A sibling's stay with it, where its own imports resolve. */
function ownerOf(project: Project, modules: readonly string[], file: string): Project | undefined {
  const name = project.nameOf(file);
  if (!name.startsWith('../')) return modules.includes(name) ? project : undefined;
  if (/(^|\/)node_modules\//.test(name)) return undefined;
  const owner = Project.around(path.dirname(file));
  return modulesOf(owner, () => {}).includes(owner.nameOf(file)) ? owner : undefined;
}

/** The file of an alias. It goes among the package's other types, since tsconfig.json includes those. */
function outputOf(project: Project, modules: readonly string[], { file, as }: Alias): string {
  if ('name' in as) return declarationOf(as.name);
  const name = project.nameOf(file);
  if (!name.startsWith('../')) return `${FOLDER}/${name}.aliases.d.ts`;
  const folders = modules.flatMap((module) => /^(?!tests?\/)[^/]+(?=\/)/.exec(module) ?? []);
  return `${FOLDER}/${folders.includes('src') ? 'src' : (folders[0] ?? 'src')}/workspace.aliases.d.ts`;
}

/** Brings `.testable/` up to date. */
export async function writeTypes(project: Project, options: WriteOptions): Promise<TypesResult> {
  const { check = false, only, isLazy = false, demand = new Demand(project) } = options;
  const result: TypesResult = { written: [], removed: [], unchanged: [], problems: [] };
  const report = (file: string, error: unknown): void =>
    void result.problems.push({ file: project.nameOf(file), message: (error as Error).message });
  const modules = modulesOf(project, report);
  const existing = new Set(generatedNames(project));
  const wanted = new Set<string>();

  /** The declarations of each module that has been looked at, by its path. */
  const done = new Map<string, string | undefined>();
  async function update(owner: Project, name: string): Promise<string | undefined> {
    const file = owner.pathOf(name);
    if (done.has(file)) return done.get(file);
    const { files, isStale } = (await plan(owner, name).catch((error: unknown) => report(file, error))) ?? {};
    done.set(file, files?.get(declarationOf(name)));
    if (owner === project) for (const kept of files?.keys() ?? [...filesOf(name), formerFileOf(name)]) wanted.add(kept);
    if (!files) return readTextIfPresent(owner.pathOf(declarationOf(name)));
    (isStale ? result.written : result.unchanged).push(project.nameOf(owner.pathOf(declarationOf(name))));
    if (isStale && !check) writeGenerated(owner, files);
    return done.get(file);
  }

  const isUsed = (name: string): boolean => {
    const file = project.pathOf(name);
    if (existing.has(declarationOf(name)) || existing.has(formerFileOf(name)) || demand.isNamed(file)) return true;
    return demand.usesInternals && /\bclass\b[^]*(#|\bprivate\b|\bprotected\b)/.test(readTextIfPresent(file) ?? '');
  };
  for (const name of modules) {
    if (only !== undefined && project.nameOf(only) !== name) for (const kept of filesOf(name)) wanted.add(kept);
    else if (!isLazy || isUsed(name)) await update(project, name);
  }

  const bodies = new Map<string, string>();
  const byStem = new Map(modules.map((name) => [withoutExtension(name), name]));
  for (const alias of await findAliases(project, demand.imports, byStem)) {
    const owner = ownerOf(project, modules, alias.file);
    const declarations = owner && (await update(owner, owner.nameOf(alias.file)));
    if (!declarations) continue;
    const output = outputOf(project, modules, alias);
    const target = project.nameOf(owner.pathOf(declarationOf(owner.nameOf(alias.file))));
    const hasDefault = /^export \{[^}]*\bdefault\b[^}]*\} from /m.test(declarations);
    const text =
      'module' in alias.as
        ? ambientModule(alias.as.module, output, target, hasDefault)
        : `${exportsOf(output, target, hasDefault)}\n`;
    bodies.set(output, (bodies.get(output) ?? '// @ts-nocheck\n/* istanbul ignore file */\n') + text);
  }
  for (const [output, body] of bodies) {
    wanted.add(output);
    const text = withHeader(body);
    if (readTextIfPresent(project.pathOf(output)) === text) continue;
    result.written.push(output);
    if (!check) writeGenerated(project, [[output, text]]);
  }

  // A module's map and copy go with its declarations, and are not listed.
  result.removed = sweep(project, [...existing], wanted, check).filter((name) => !/\.map$|\/\.copies\//.test(name));
  for (const list of [result.written, result.removed, result.unchanged]) list.sort();
  return result;
}
