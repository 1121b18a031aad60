/** The generated files on disk. Each starts with a line that says what it was made from and what it held. */
import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fingerprint } from '../project/fingerprint.js';
import type { Project } from '../project/project.cjs';
import { readTextIfPresent } from '../project/text.cjs';
import { writerOf, writeWhole } from '../project/write-whole.js';
import { GlassboxError } from '../runtime/error.cjs';
import { FOLDER, HEADER } from './names.js';

export function withHeader(body: string, ...origin: string[]): string {
  return `${HEADER} ${fingerprint(body, ...origin)}\n${body}`;
}

export function isCurrent(text: string, ...origin: string[]): boolean {
  return text === withHeader(text.slice(text.indexOf('\n') + 1), ...origin);
}

function write(file: string, text: string): void {
  try {
    writeWhole(file, text);
  } catch (error) {
    throw new GlassboxError(
      `${file} cannot be written: ${(error as Error).message}.`,
      `Make ${FOLDER} a writable folder.`,
    );
  }
}

export function writeGenerated(project: Project, files: Iterable<[name: string, text: string]>): void {
  const ignore = project.pathOf(`${FOLDER}/.gitignore`);
  if (!existsSync(ignore)) write(ignore, '*\n');
  for (const [name, text] of files) write(project.pathOf(name), text);
}

export function generatedNames(project: Project, folder = FOLDER): string[] {
  try {
    return readdirSync(project.pathOf(folder), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? generatedNames(project, `${folder}/${entry.name}`) : `${folder}/${entry.name}`,
    );
  } catch (error) {
    if (/^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '')) return [];
    throw error;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function removeWithEmptiedFolders(project: Project, name: string): void {
  rmSync(project.pathOf(name), { force: true });
  for (let folder = path.posix.dirname(name); folder !== FOLDER; folder = path.posix.dirname(folder)) {
    if (!existsSync(project.pathOf(folder)) || readdirSync(project.pathOf(folder)).length > 0) return;
    rmdirSync(project.pathOf(folder));
  }
}

/** Removes generated files that are not wanted, and what a killed run left behind. Returns the former. */
export function sweep(
  project: Project,
  names: readonly string[],
  wanted: ReadonlySet<string>,
  check: boolean,
): string[] {
  return names.filter((name) => {
    if (wanted.has(name)) return false;
    const writer = writerOf(name);
    const isMap = /\.testable\.d\.[cm]?ts\.map$/.test(name);
    const isStale = !writer && (isMap || readTextIfPresent(project.pathOf(name))?.startsWith(HEADER) === true);
    if (!check && (isStale || (writer && !isRunning(writer)))) removeWithEmptiedFolders(project, name);
    return isStale;
  });
}
