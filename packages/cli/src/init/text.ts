import { posix } from 'node:path';
import { count, indent, printable, type Colors } from '../terminal/style.js';
import type { InitResult, InitTask, PackageInit } from './result.js';

/** How many reports of one package are named before the rest are only counted. */
const REPORTS_SHOWN = 8;

/** What was found and changed in each package, and then what is left to do. */
export function initText(result: InitResult, colors: Colors): string {
  const { packages, todo } = result;
  const tasks = [...todo, ...sharedTasks(packages)].flatMap(({ message, snippet }, index) => [
    `  ${index + 1}. ${indent(message, '     ').join('\n').trimStart()}`,
    ...(snippet === undefined ? [] : indent(snippet, '       ').map(colors.cyan)),
  ]);
  return [
    ...packages.map((one) => packageText(one, result, colors)),
    ...(result.runs ? [colors.dim(`${result.written ? 'Ran' : 'It also runs'} ${result.runs.join(', ')}.`)] : []),
    ...(tasks.length > 0 ? [[colors.bold('Left to you'), ...tasks].join('\n')] : []),
  ].join('\n\n');
}

function packageText(one: PackageInit, { manager, written }: InitResult, colors: Colors): string {
  const { name, directory, build, runner, edits } = one;
  const found = [manager, build && `built with ${build}`, runner && `tested with ${runner}`].filter(Boolean);
  const verbs = written ? { create: 'created', edit: 'edited ' } : { create: 'create', edit: 'edit  ' };
  const unnamed = new Set(edits.filter(({ file }) => file.endsWith('.api.md')).slice(REPORTS_SHOWN));
  const lines = edits
    .filter((edit) => !unnamed.has(edit))
    .map(
      ({ file, action, changes }) =>
        `  ${colors.green(verbs[action])} ${printable(posix.join(directory, file))}  ${colors.dim(printable(changes.join('; ')))}`,
    );
  if (unnamed.size > 0) lines.push(`  and ${count(unnamed.size, 'more report')}, which --json lists`);
  const title = `${colors.bold(printable(name))}  ${colors.dim(found.join(', '))}`;
  return [title, ...(lines.length > 0 ? lines : ['  nothing to change'])].join('\n');
}

/** In a workspace, a task that several packages have is given once. */
function sharedTasks(packages: readonly PackageInit[]): InitTask[] {
  const owners = new Map<string, { task: InitTask; names: string[] }>();
  for (const { name, todo } of packages) {
    for (const task of todo) {
      const key = JSON.stringify(task);
      owners.set(key, { task, names: [...(owners.get(key)?.names ?? []), name] });
    }
  }
  return [...owners.values()].map(({ task, names }) =>
    packages.length > 1 ? { ...task, message: `${names.join(', ')}: ${task.message}` } : task,
  );
}
