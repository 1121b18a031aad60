/**
 * Ends replacements under Vitest. It takes no hook once tests are running, and hooks in a set-up file would cost every
 * test of every file, so the first replacement in a file attaches itself to the file's tasks.
 */
import { remembered, shared } from './registry.cjs';
import { endFile, restoreAll } from './restore.cjs';

interface Task {
  type: string;
  concurrent?: boolean;
  suite?: Task;
  file: Task;
  tasks?: Task[];
  result?: { startTime?: number; duration?: number };
  onFinished?: (() => void)[];
}

type Hook = (run: () => void) => void;

/** The hooks that can be added while a file is being collected. Only a module that Vitest loads can import them. */
export function collectorHooks(): { beforeAll?: Hook; afterAll?: Hook } {
  return shared('glassbox.testable.vitest', () => ({}));
}

const worker = (): { current?: Task } | undefined => Reflect.get(globalThis, '__vitest_worker__');
const isOver = ({ result }: Task): boolean => result?.duration !== undefined;
const isRunning = (task: Task): boolean => task.result?.startTime !== undefined && !isOver(task);
const testsIn = (task: Task): Task[] => task.tasks?.flatMap(testsIn) ?? [task];

export const isVitest = (): boolean => worker() !== undefined;

function runningTask(): Task | undefined {
  const current = worker()?.current;
  return current && isRunning(current.file) ? current : undefined;
}

/** The last thing that Vitest does to a suite is to write down how long it took. */
function afterSuite({ result }: Task, end: () => void): void {
  const earlier = Object.getOwnPropertyDescriptor(result, 'duration')?.set;
  Object.defineProperty(result, 'duration', {
    configurable: true,
    set(value: number) {
      Object.defineProperty(result, 'duration', { value, writable: true, enumerable: true });
      end();
      earlier?.(value);
    },
  });
}

export function attachToVitest(): void {
  const file = runningTask()?.file;
  if (!file) return collectorHooks().beforeAll?.(() => attachToVitest());
  const { tests, loose } = remembered('files', file, () => {
    // Without isolation, the next file would see what this one left, in its afterAll for one.
    afterSuite(file, endFile);
    const all = testsIn(file);
    return { tests: all, loose: new Set(all) };
  });
  for (const test of loose) {
    if (isOver(test)) continue;
    // The first handler runs last, after every afterEach hook, even a failed one. A retry starts without handlers.
    (test.onFinished ??= []).unshift(() => {
      loose.add(test);
      // Concurrent tests share their modules, so the last restores.
      if (!test.concurrent || !tests.some((other) => isRunning(other) && !loose.has(other))) restoreAll();
    });
  }
  loose.clear();
}

export function afterVitestSuite(end: () => void): boolean {
  const task = runningTask();
  const { afterAll } = collectorHooks();
  if (task) afterSuite(task.tasks ? task : (task.suite ?? task.file), end);
  else afterAll?.(() => end());
  return task !== undefined || afterAll !== undefined;
}
