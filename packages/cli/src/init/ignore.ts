import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { relativePath } from '@glassbox/core/plumbing';
import { tarballsOf } from './dependencies.js';
import type { Draft } from './edit/draft.js';
import { addPatterns } from './edit/patterns.js';
import { foldersUpTo, TESTABLE_FOLDER, type Setup } from './setup.js';

/** Keeps the types of testable imports out of git. The root of a workspace may do that for all of its packages. */
export function ignoreInGit({ dir, manager, draftOf }: Setup, draft: Draft): void {
  const above = foldersUpTo(dir, manager.root).slice(1);
  if (above.some((at) => /^(?:\*\*\/)?\.testable\/?\s*$/m.test(draftOf(at).read('.gitignore') ?? ''))) return;
  addPatterns(draft, '.gitignore', [`${TESTABLE_FOLDER}/`]);
}

/** Whether the package has a folder of black-box tests, or is about to. */
export function hasTestFolder({ dir, tests, firstTest }: Setup): boolean {
  return firstTest || existsSync(join(dir, tests));
}

/**
 * Keeps what Glassbox adds out of the tarball, its own tarballs included. Of a folder of reports that is `shared` with
 * API Extractor, what was published stays published.
 */
export function ignoreInTarball(setup: Setup, shared: boolean): void {
  const { dir, manifest, reports, tests, testable, draft } = setup;
  const vendored = tarballsOf(dir)
    .map((path) => posix.dirname(relativePath(dir, path)))
    .filter((folder) => !folder.startsWith('..'));
  const unwanted = new Map<string, string[]>([
    ...vendored.map((folder): [string, string[]] => [folder, ['glassbox-*.tgz']]),
    [reports, shared ? ['*~glassbox.api.md', 'glassbox-baseline.jsonl'] : ['*']],
  ]);
  if (hasTestFolder(setup)) unwanted.set(tests, ['*']);

  const { files } = manifest;
  const listed = Array.isArray(files) ? files.map((pattern) => String(pattern).replace(/^\.?\/+/, '')) : undefined;
  if (listed === undefined && draft.read('.npmignore') !== undefined) {
    const paths = [...unwanted].flatMap(([folder, names]) =>
      names.map((name) => posix.join('/', folder, name === '*' ? '/' : name)),
    );
    // With this file npm does not read .gitignore.
    addPatterns(draft, '.npmignore', [...paths, ...(testable ? [`/${TESTABLE_FOLDER}/`] : [])]);
    return;
  }
  for (const [folder, names] of unwanted) {
    const reaches = (pattern: string): boolean =>
      /^(?:\.?$|[*?[{])/.test(pattern) || pattern.split('/')[0] === folder.split('/')[0];
    if (listed?.some(reaches) === false) continue;
    // A new .npmignore at the root would lose to "files", and would stop npm from reading .gitignore.
    if (folder !== '.') addPatterns(draft, `${folder}/.npmignore`, names);
    else if (manifest.glassbox === undefined) {
      setup.todo.push({
        message:
          'The tarballs of Glassbox would be published with the package. Move them to vendor/, install them from there, and run `glassbox init` again.',
      });
    }
  }
}
