import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readText } from '@glassbox/core/plumbing';
import { OFFLINE, run, SHORT_COMPILE } from '../../process/run.js';
import { temporaryFolder } from '../../process/temporary.js';
import type { Extraction, Job } from './job.js';

/** From `src` as from `dist`, since only the built file can run. */
const CHILD = fileURLToPath(new URL('../../../dist/report/extractor/child.js', import.meta.url));
const MINUTES = 10;

/** Runs a job in a process of its own, beside the other checks. `crash` says why there are no extractions. */
export async function runExtractor(job: Job): Promise<{ extractions: Extraction[]; crash?: string }> {
  const { path, remove } = temporaryFolder();
  try {
    writeFileSync(join(path, 'job.json'), JSON.stringify(job));
    const ended = await run(process.execPath, [...SHORT_COMPILE, CHILD], {
      cwd: path,
      env: OFFLINE,
      timeout: MINUTES * 60_000,
    });
    const text = ended.status === 0 ? readText(join(path, 'extractions.json')) : undefined;
    if (text !== undefined) return { extractions: JSON.parse(text) as Extraction[] };
    const error = /^.*(?:Error|ERROR)\b.*$/m.exec(ended.stderr)?.[0] ?? `it ended with ${ended.signal ?? ended.status}`;
    return { extractions: [], crash: ended.stopped === 'timeout' ? `it took more than ${MINUTES} minutes` : error };
  } finally {
    remove();
  }
}
