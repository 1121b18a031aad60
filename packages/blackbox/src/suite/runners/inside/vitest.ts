// Drives the project's own Vitest, of any version from 1. The types are those of the parts that they share.
import { readFileSync, rmSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import channel = require('./channel.cjs');

interface TestError {
  message?: string;
  diff?: string;
  cause?: { message?: string };
  stack?: string;
  stacks?: { file: string; line: number; column: number }[];
  VITEST_TEST_PATH?: string;
}

interface Task {
  name: string;
  filepath?: string;
  tasks?: Task[];
  location?: { line: number; column: number };
  result?: { state: string; errors?: TestError[] };
}

interface Resolver {
  resolveId(id: string, importer: string, options: object): Promise<{ id: string } | null>;
}

interface Project {
  config: Record<string, unknown> & { snapshotOptions?: object };
  vite?: { pluginContainer: Resolver };
  server?: { pluginContainer: Resolver };
}

interface Vitest extends Project {
  projects: Project[];
  globTestSpecifications?(filter: string[]): Promise<unknown[]>;
  globTestFiles(filter: string[]): Promise<unknown[]>;
}

const { home, args, files, watched } = channel.job;
const { parseCLI, createVitest, startVitest } = (await import(
  pathToFileURL(createRequire(`${home}/package.json`).resolve('vitest/node')).href
)) as {
  parseCLI(argv: string[]): { filter: string[]; options: Record<string, unknown> };
  createVitest(mode: 'test', options: object): Promise<Vitest>;
  startVitest(mode: 'test', filter: string[], options: object, vite: object): Promise<unknown>;
};

const { filter, options: given } = parseCLI(['vitest', ...args]);
const { reporter: _reporter, outputFile: _file, update: _update, changed: _changed, exclude, ...kept } = given;
const options = {
  ...kept,
  ...(exclude !== undefined && { cliExclude: [exclude].flat() }),
  run: true,
  watch: false,
  ui: false,
  bail: 0,
  coverage: { enabled: false },
  typecheck: { enabled: false },
};

const SPECIFIER = /(?:\bfrom|\bimport\s*\(?|\b(?:require|mock|doMock|importActual)\s*\()\s*['"`]([^'"`\n$]+)['"`]/g;

/** Lists the files, and follows their imports through the project's aliases and plugins. */
async function survey(): Promise<void> {
  Object.assign(process.env, { TEST: 'true', VITEST: 'true', NODE_ENV: process.env['NODE_ENV'] ?? 'test' });
  const vitest = await createVitest('test', options);
  const specifications = (await (vitest.globTestSpecifications?.(filter) ?? vitest.globTestFiles(filter))).map(
    (found) =>
      Array.isArray(found)
        ? { project: found[0] as Project, moduleId: String(found[1]) }
        : (found as { project: Project; moduleId: string }),
  );
  const resolved: Record<string, string> = {};
  const setup = new Set<string>();
  for (const project of new Set(specifications.map((found) => found.project))) {
    const { pluginContainer } = (project.vite ?? project.server)!;
    const own = ['setupFiles', 'globalSetup', 'snapshotSerializers'].flatMap(
      (key) => (project.config[key] as string[]) ?? [],
    );
    for (const file of own) setup.add(file);
    const reached = new Set([
      ...own,
      ...specifications.flatMap((found) => (found.project === project ? found.moduleId : [])),
    ]);
    const asked = new Set<string>();
    for (const importer of reached) {
      if (importer.includes('/node_modules/') || !/\.[cm]?[jt]sx?$/.test(importer)) continue;
      for (const [, specifier = ''] of readOr(importer).matchAll(SPECIFIER)) {
        const key = `${dirname(importer)}\0${specifier}`;
        if (isBuiltin(specifier) || asked.has(key)) continue;
        asked.add(key);
        const found = await pluginContainer.resolveId(specifier, importer, { ssr: true }).catch(() => null);
        if (!found || !/^(?:\w:)?\/[^?]*$/.test(found.id)) continue;
        resolved[key] = found.id;
        reached.add(found.id);
      }
    }
  }
  const inBrowser = specifications.some(({ project }) => Object(project.config['browser']).enabled === true);
  channel.send({ inBrowser, files: specifications.map(({ moduleId }) => moduleId), setup: [...setup], resolved });
}

function readOr(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

function fail(file: string | undefined, name: string | undefined, error: TestError, at?: Task['location']): void {
  const frames = error.stacks?.map((frame) => `${frame.file}:${frame.line}:${frame.column}`) ?? [error.stack];
  const stack = [...frames, at && `${file}:${at.line}:${at.column}`].join('\n');
  channel.send({
    file,
    name,
    state: 'failed',
    message: String(error.message),
    detail: error.diff ?? error.cause?.message,
    stack,
  });
}

function report(file: string | undefined, task: Task, names: string[]): void {
  const name = names.length > 0 ? names.join(' > ') : undefined;
  const { state, errors: [error] = [] } = task.result ?? {};
  if (state === 'fail' && (error || !task.tasks)) fail(file, name, error ?? {}, task.location);
  else if (!task.tasks) channel.send({ file, name, state: state === 'pass' ? 'passed' : 'skipped' });
  for (const child of task.tasks ?? []) report(file, child, [...names, child.name]);
}

async function run(wanted: string[]): Promise<void> {
  const reported = new Set<Task>();
  let ended = false;
  const reportFile = (task: Task): void => {
    if (!reported.has(task)) report(task.filepath, task, []);
    reported.add(task);
  };
  const end = (tasks: Task[], errors: TestError[]): void => {
    if (ended) return;
    ended = true;
    for (const task of tasks) reportFile(task);
    for (const error of errors) fail(error.VITEST_TEST_PATH, undefined, error);
  };
  const reporter = {
    onInit(vitest: Vitest): void {
      // The copy is thrown away, so a snapshot written there would pass for ever.
      for (const { config } of [vitest, ...vitest.projects])
        Object.assign(config.snapshotOptions ?? {}, { updateSnapshot: 'none' });
      // What the configuration loaded is a tool, and not under test.
      if (watched) rmSync(watched.log, { force: true });
    },
    onTestModuleEnd: ({ task }: { task: Task }): void => reportFile(task),
    onTestRunEnd: (modules: { task: Task }[], errors: TestError[]): void =>
      end(
        modules.map(({ task }) => task),
        errors,
      ),
    onFinished: (tasks: Task[] = [], errors: TestError[] = []): void => end(tasks, errors),
  };
  const watcher = { name: 'glassbox:sources', transform: (_code: string, id: string): void => channel.loading(id) };
  await startVitest(
    'test',
    wanted,
    { ...options, reporters: [reporter], includeTaskLocation: true },
    { plugins: [watcher] },
  );
}

await (files ? run(files) : survey());
process.exit();
