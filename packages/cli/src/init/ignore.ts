import { dirname, join } from 'node:path';
import { readText, type Manifest } from '@glassbox/core/base';
import type { Draft } from './edit/draft.js';
import { endOfLine } from './edit/insert.js';
import { TESTABLE_FOLDER, type Setup } from './setup.js';

/** Keeps the types of testable imports out of git. The root of a workspace may do that for all of its packages. */
export function ignoreInGit(draft: Draft, workspaceRoot: string): void {
  for (let dir = draft.dir; dir.length > workspaceRoot.length;) {
    dir = dirname(dir);
    if (/^(?:\*\*\/)?\.testable\/?\s*$/m.test(readText(join(dir, '.gitignore')) ?? '')) return;
  }
  addPatterns(draft, '.gitignore', [`${TESTABLE_FOLDER}/`]);
}

/** Prettier formats the code in Markdown, after which a report would no longer match. */
export function ignoreInPrettier({ devDependencies }: Manifest, draft: Draft): void {
  if (devDependencies?.['prettier'] || draft.read('.prettierignore') !== undefined)
    addPatterns(draft, '.prettierignore', ['*.api.md']);
}

/** A linter's configuration is code of every shape, so it is only mentioned, and only on the first run. */
export function mentionLinter({ manifest, tests, todo }: Setup): void {
  const linter = ['xo', 'eslint'].find((name) => manifest.devDependencies?.[name]);
  if (linter === undefined || manifest.glassbox !== undefined) return;
  todo.push({
    message: `If ${linter} covers the whole package, have it ignore ${tests}/ and ${TESTABLE_FOLDER}/: no tsconfig includes them.`,
  });
}

/** Keeps the reports and the black-box tests out of the tarball. */
export function ignoreInTarball({ manifest: { files }, reports, tests, draft }: Setup): void {
  const listed = Array.isArray(files) ? files.map((pattern) => String(pattern).replace(/^\.?\/+/, '')) : undefined;
  if (listed === undefined && draft.read('.npmignore') !== undefined) {
    addPatterns(draft, '.npmignore', [`/${reports}/`, `/${tests}/`]);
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

function addPatterns(draft: Draft, file: string, patterns: readonly string[]): void {
  const text = draft.read(file) ?? '';
  const bare = (pattern: string): string => pattern.trim().replace(/^(?:\*\*)?\/|\/(?:\*\*?)?$/g, '');
  const present = new Set(text.split('\n').map(bare));
  const lines = patterns.filter((pattern) => !present.has(bare(pattern)));
  if (lines.length === 0) return;
  const eol = endOfLine(text);
  const added = text === '' || text.endsWith('\n') ? lines.join(eol) + eol : eol + lines.join(eol);
  draft.set(file, text + added, `ignores ${lines.join(', ')}`);
}
