import { dirname, join } from 'node:path';
import { readText } from '@glassbox/core/base';
import type { Draft } from './edit/draft.js';
import { endOfLine } from './edit/insert.js';
import { TESTABLE_FOLDER, type Setup } from './setup.js';

/** Keeps the types of testable imports out of git. The root of a workspace may do that for all of its packages. */
export function ignoreInGit(draft: Draft, workspaceRoot: string): void {
  for (let dir = draft.dir; dir.length > workspaceRoot.length;) {
    dir = dirname(dir);
    if (/^(?:\*\*\/)?\.testable\/?\s*$/m.test(readText(join(dir, '.gitignore')) ?? '')) return;
  }
  addFolders(draft, '.gitignore', [TESTABLE_FOLDER], '');
}

/** Keeps the reports and the black-box tests out of the tarball. */
export function ignoreInTarball({ manifest: { files }, reports, tests, draft }: Setup): void {
  const listed = Array.isArray(files) ? files.map((pattern) => String(pattern).replace(/^\.?\/+/, '')) : undefined;
  if (listed === undefined && draft.read('.npmignore') !== undefined) {
    addFolders(draft, '.npmignore', [reports, tests], '/');
    return;
  }
  for (const folder of [reports, tests]) {
    const reaches = (pattern: string): boolean =>
      /^(?:\.?$|[*?[{])/.test(pattern) || pattern.split('/')[0] === folder.split('/')[0];
    if (listed?.some(reaches) === false || draft.read(`${folder}/.npmignore`) !== undefined) continue;
    // One at the root would lose to "files", and would stop npm from reading .gitignore.
    draft.set(`${folder}/.npmignore`, '*\n', 'keeps the folder out of the tarball');
  }
}

function addFolders(draft: Draft, file: string, folders: readonly string[], prefix: string): void {
  const text = draft.read(file) ?? '';
  const present = new Set(text.split(/\r?\n/).map((line) => line.trim().replace(/^(?:\*\*)?\/|\/(?:\*\*?)?$/g, '')));
  const lines = folders.filter((folder) => !present.has(folder)).map((folder) => `${prefix}${folder}/`);
  if (lines.length === 0) return;
  const eol = endOfLine(text);
  const added = text === '' || text.endsWith('\n') ? lines.join(eol) + eol : eol + lines.join(eol);
  draft.set(file, text + added, `ignores ${lines.join(', ')}`);
}
