import { posix } from 'node:path';
import { openTarget, packTarget, report, type TargetOptions } from '@glassbox/blackbox';
import { GlassboxError, readConfig } from '@glassbox/core/base';
import { toPosix } from '@glassbox/core/plumbing';
import { filesIn, type Setup } from './setup.js';

/**
 * Writes the reports that are missing and a first black-box test. An existing report stays as it is: `init` must not
 * approve a change of the API. Both need the built package, so without one they are left for another run, and
 * `false` is returned. In a folder that is `shared` with API Extractor, the reports get names that it does not use.
 */
export async function addReportsAndTest(setup: Setup, shared: boolean, options: TargetOptions): Promise<boolean> {
  const { dir, tests, firstTest, todo } = setup;
  try {
    await packTarget(dir, options);
    await addReports(setup, shared, options);
    if (firstTest && !filesIn(dir, tests).some((file) => /\.test(?:-d)?\.[cm]?tsx?$/.test(file)))
      await addTest(setup, options);
    return true;
  } catch (error) {
    if (!(error instanceof GlassboxError)) throw error;
    todo.push({
      message: `${error.message} ${error.fix ?? ''} Then run \`glassbox init\` again, for the API reports and the first black-box test.`,
    });
    return false;
  }
}

async function addReports(
  { dir, manifest, reports: folder, draft, todo }: Setup,
  shared: boolean,
  options: TargetOptions,
): Promise<void> {
  const { reports, gaps } = await report(dir, options);
  const configured = toPosix(readConfig(manifest).reports);
  for (const { entry, file, text } of reports) {
    const path = posix.join(folder, posix.relative(configured, file));
    const beside = path.replace(/(?:~glassbox)?\.api\.md$/, '~glassbox.api.md');
    const existing = draft.read(path);
    const isOurs = existing?.includes('glassbox report') ?? false;
    if (entry === undefined || isOurs || draft.read(beside) !== undefined) continue;
    draft.set(shared || existing !== undefined ? beside : path, text, `the API report of "${entry}"`);
  }
  todo.push(
    ...gaps.map((message) => ({ message: `${message} Once that is put right, run \`glassbox report --update\`.` })),
  );
}

async function addTest({ dir, tests, draft, todo }: Setup, options: TargetOptions): Promise<void> {
  const [{ readSurface }, { firstTest }] = await Promise.all([import('@glassbox/core'), import('./first-test.js')]);
  const pkg = await openTarget(dir, options);
  try {
    const first = firstTest(readSurface(pkg), pkg.manifest.type);
    if (first) draft.set(`${tests}/${first.name}`, first.text, 'a first black-box test');
    else
      todo.push({
        message: `No export has a type that a first test could assert. Write your own in ${tests}/, and run \`glassbox check\`.`,
      });
  } finally {
    await pkg.close();
  }
}
