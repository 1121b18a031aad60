import { existsSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { listFiles, messageOf, relativePath, toPosix } from '@glassbox/core/plumbing';
import { createFilesMatcher, parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig';
import { ambientTypes } from './ambient.js';
import { addElements, addProperty, valueAt } from './edit/insert.js';
import { json, property, type Literal } from './edit/literal.js';
import { majorOf, namesIn, TESTABLE_FOLDER, type Setup } from './setup.js';

/** One tsconfig file. */
interface Project {
  /** Relative to the package. */
  file: string;
  /** With what it extends, and with paths relative to its own folder. */
  config: TsConfigJsonResolved;
  /** The file itself, without what it extends. */
  own: Literal;
  /** The files that it extends by a relative path. */
  parents: string[];
  includes(file: string): boolean;
}

const TSCONFIG = /^tsconfig(?:[.-].+)?\.json$/;
const TEST_FOLDERS = ['test', 'tests', '__tests__', 'spec'];
const TEST_FILE = /\.(?:test|spec)\.[cm]?tsx?$|(?:^|\/)(?:tests?|__tests__)\/.*(?<!\.d|-d)\.[cm]?tsx?$/;

/** Lets the compiler resolve testable imports, and keeps what `init` adds out of the build. */
export function setUpCompiler(setup: Setup): void {
  const { dir, tests } = setup;
  const nested = TEST_FOLDERS.map((folder) => `${folder}/tsconfig.json`).filter((file) => existsSync(join(dir, file)));
  const projects = [...namesIn(dir, TSCONFIG), ...nested].flatMap((file) => readProject(setup, file) ?? []);
  const testFiles = listFiles(dir).filter((file) => TEST_FILE.test(file) && !file.startsWith(`${tests}/`));
  // A file that only lends its options would seem to include everything.
  const compiled = projects.filter(
    ({ file, config }) =>
      file === 'tsconfig.json' ||
      config.include ||
      config.exclude ||
      !projects.some(({ parents }) => parents.includes(file)),
  );
  excludeAdditions(setup, compiled);
  excludeInWorkspace(setup);
  keepAmbientTypes(setup, compiled);
  if (!setup.testable) return;
  const withTests = compiled.filter((project) => testFiles.some((file) => project.includes(file)));
  const main = projects.find(({ file, config }) => file === 'tsconfig.json' && config.files?.length !== 0);
  addRootDirs(setup, [...new Set([...(main ? [main] : []), ...withTests])]);
  includeGeneratedTypes(setup, withTests, projects);
  if (main) coverTestFolders(setup, main, compiled, testFiles);
}

/** Whether a tsconfig compiles a file under Node's rules for modules. */
export function resolvesAsNode(setup: Setup, file: string): boolean {
  return namesIn(setup.dir, TSCONFIG)
    .flatMap((name) => readProject({ ...setup, todo: [] }, name) ?? [])
    .some((project) => project.includes(file) && /^node/i.test(project.config.compilerOptions?.module ?? ''));
}

function readProject({ dir, draft, todo }: Setup, file: string): Project | undefined {
  const path = join(dir, file);
  try {
    const text = draft.read(file) ?? '';
    const own = json.parse(text);
    if (!own) throw new Error('it is not valid JSON');
    const config = parseTsconfig(path, cacheOf(path, text));
    const matcher = createFilesMatcher({ path: toPosix(path), config });
    const extended = property(own, 'extends');
    const parents = [extended, ...(extended?.items.map(({ value }) => value) ?? [])]
      .flatMap((literal) => (literal?.string?.startsWith('.') ? literal.string : []))
      .map((parent) => posix.join(posix.dirname(file), parent).replace(/(?:\.json)?$/, '.json'));
    return { file, config, own, parents, includes: (name) => matcher(toPosix(join(dir, name))) !== undefined };
  } catch (error) {
    todo.push({
      message: `${file} was left alone, because it cannot be read: ${messageOf(error).replace(/\.$/, '')}. Correct it, or install what it extends, and run \`glassbox init\` again.`,
    });
    return undefined;
  }
}

/** get-tsconfig reads UTF-8 only, so it is handed the decoded text under the key by which it would remember it. */
function cacheOf(path: string, text: string): Map<string, string> {
  return new Map([[`readFileSync:${path}:utf8`, text]]);
}

/** A new `exclude` replaces the inherited one, or the default, which is the output folders. So it repeats them. */
function excludeAdditions({ tests, draft }: Setup, projects: readonly Project[]): void {
  const created = draft.edits.filter(({ action }) => action === 'create').map(({ file }) => file);
  const unwanted = (project: Project): string[] => [
    ...(project.includes(`${tests}/first.test-d.ts`) ? [tests] : []),
    ...created.filter((file) => !file.startsWith(`${tests}/`) && project.includes(file)),
  ];
  const inherits = ({ own, parents }: Project): boolean =>
    !property(own, 'exclude') &&
    projects.some(
      (parent) => parents.includes(parent.file) && property(parent.own, 'exclude') && unwanted(parent).length > 0,
    );
  // Children go first: one that inherited a new `exclude` would no longer show, after an interrupt, that it needs its own.
  for (const project of projects.toSorted((a, b) => b.parents.length - a.parents.length)) {
    if (unwanted(project).length === 0 || inherits(project)) continue;
    const { file, config } = project;
    const paths = unwanted(project).map((path) => posix.relative(posix.dirname(file), path));
    const kept = (config.exclude ?? []).map((path) => relativeTo(draft.dir, file, path));
    const text = addElements(draft.read(file) ?? '', json, ['exclude'], paths, kept);
    if (text !== undefined) draft.set(file, text, `excludes ${paths.join(', ')}`);
  }
}

/** Names the `types` that a project loaded before Glassbox was installed, where those that Glassbox brings would matter. */
function keepAmbientTypes(setup: Setup, projects: readonly Project[]): void {
  const { dir, manager, draft } = setup;
  const unsaid = projects.filter(
    ({ config: { compilerOptions } }) => !compilerOptions?.types && !compilerOptions?.typeRoots,
  );
  if (unsaid.length === 0 || (majorOf('typescript', dir, manager.root) ?? 6) >= 6) return;
  const { own, brought } = ambientTypes(setup);
  const affected = unsaid.filter(({ config }) =>
    config.compilerOptions?.skipLibCheck ? brought.includes('node') : brought.length > 0,
  );
  for (const { file, parents } of affected) {
    if (affected.some((parent) => parents.includes(parent.file))) continue;
    const text = addProperty(draft.read(file) ?? '', json, ['compilerOptions', 'types'], own);
    if (text !== undefined)
      draft.set(file, text, `"types", so that the @types packages which came with Glassbox stay out of the build`);
  }
}

/** `rootDirs` only adds places in which a failed relative import is looked for, so the output stays as it is. */
function addRootDirs({ dir, draft }: Setup, projects: readonly Project[]): void {
  const setsOwn = ({ file }: Project): boolean =>
    valueAt(draft.read(file) ?? '', json, ['compilerOptions', 'rootDirs']) !== undefined;
  for (const project of projects) {
    const { file, config, parents } = project;
    if (!setsOwn(project) && projects.some((parent) => parents.includes(parent.file))) continue;
    const from = dirname(join(dir, file));
    const existing = (config.compilerOptions?.rootDirs ?? []).map((path) => relativePath(dir, resolve(from, path)));
    if (existing.some((path) => path.split('/')[0] === TESTABLE_FOLDER)) continue;
    // The compiler goes by the longest root that holds the importer, so each existing root needs a twin.
    const inside = existing.filter((path) => !path.startsWith('..'));
    const wanted = inside.length > 0 ? inside.map((path) => posix.join(TESTABLE_FOLDER, path)) : ['', TESTABLE_FOLDER];
    const spell = (path: string): string => relativePath(from, join(dir, path)) || '.';
    const path = ['compilerOptions', 'rootDirs'];
    const text = addElements(draft.read(file) ?? '', json, path, wanted.map(spell), existing.map(spell));
    if (text !== undefined) draft.set(file, text, 'rootDirs, for the types of testable imports');
  }
}

/** Imports through `paths`, `#imports` and siblings are declared there. A build that inherits the list must not get it. */
function includeGeneratedTypes({ dir, draft }: Setup, withTests: readonly Project[], all: readonly Project[]): void {
  if (!existsSync(join(dir, 'src'))) return;
  for (const { file, config, own } of withTests) {
    const isInherited = all.some((other) => other.parents.includes(file) && !property(other.own, 'include'));
    if (!config.compilerOptions?.noEmit || config.compilerOptions.composite || isInherited) continue;
    if (!property(own, 'include') || config.include?.some((path) => path.includes(TESTABLE_FOLDER))) continue;
    const path = posix.relative(posix.dirname(file), `${TESTABLE_FOLDER}/src`);
    const text = addElements(draft.read(file) ?? '', json, ['include'], [path]);
    if (text !== undefined) draft.set(file, text, `includes ${path}`);
  }
}

/** An editor gives a file that no tsconfig includes default options, under which a testable import has no types. */
function coverTestFolders({ draft }: Setup, main: Project, projects: readonly Project[], testFiles: string[]): void {
  for (const folder of TEST_FOLDERS) {
    const file = `${folder}/tsconfig.json`;
    const inside = testFiles.filter((name) => name.startsWith(`${folder}/`));
    const covered = inside.some((name) => projects.some((project) => project.includes(name)));
    if (inside.length === 0 || covered || draft.read(file) !== undefined) continue;
    // Without the generated files, `internals` has no types for a class whose module no test imports as testable.
    const include = existsSync(join(draft.dir, 'src')) ? ['.', `../${TESTABLE_FOLDER}/src`] : ['.'];
    draft.set(file, testProjectText('../tsconfig.json', main.config, '..', include), 'gives the tests those rootDirs');
  }
}

function testProjectText(parent: string, config: TsConfigJsonResolved, rootDir: string, include: string[]): string {
  const off = (['composite', 'emitDeclarationOnly'] as const).filter((option) => config.compilerOptions?.[option]);
  const options = ['"noEmit": true', `"rootDir": "${rootDir}"`, ...off.map((option) => `"${option}": false`)];
  const members = [
    `"extends": ${JSON.stringify(parent)}`,
    `"compilerOptions": { ${options.join(', ')} }`,
    `"include": ${JSON.stringify(include)}`,
    '"exclude": []',
  ];
  return `{\n  ${members.join(',\n  ')}\n}\n`;
}

/** A tsconfig at the root of the workspace may take in the black-box tests of its packages. */
function excludeInWorkspace(setup: Setup): void {
  const { dir, manager, tests, draftOf, todo } = setup;
  if (manager.root === dir) return;
  const root = { ...setup, dir: manager.root, draft: draftOf(manager.root), todo: [] };
  const folder = relativePath(manager.root, join(dir, tests));
  const project = existsSync(join(root.dir, 'tsconfig.json')) ? readProject(root, 'tsconfig.json') : undefined;
  if (!project?.includes(`${folder}/first.test-d.ts`)) return;
  // A project that inherits a new `exclude` loses the default one, and would compile its own output.
  const wouldLose = (): boolean =>
    listFiles(root.dir)
      .filter((file) => file !== 'tsconfig.json' && TSCONFIG.test(posix.basename(file)))
      .flatMap((file) => readProject(root, file) ?? [])
      .some(
        ({ own, config, parents }) =>
          parents.length > 0 &&
          config.compilerOptions?.outDir &&
          !['include', 'exclude', 'files'].some((key) => property(own, key)),
      );
  const kept = (project.config.exclude ?? []).map((path) => relativeTo(root.dir, project.file, path));
  const isSafe = property(project.own, 'exclude') !== undefined || !wouldLose();
  const text = isSafe ? addElements(root.draft.read(project.file) ?? '', json, ['exclude'], [folder], kept) : undefined;
  if (text !== undefined) return root.draft.set(project.file, text, `excludes ${folder}`);
  setup.firstTest = false;
  todo.push({
    message: `The tsconfig.json of the workspace would compile a black-box test, so none was written. Add this to its "exclude", and run \`glassbox init\` again:`,
    snippet: JSON.stringify(folder),
  });
}

function relativeTo(dir: string, file: string, path: string): string {
  const from = dirname(join(dir, file));
  return relativePath(from, resolve(from, path)) || '.';
}
