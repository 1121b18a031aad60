import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readText } from '@glassbox/core/plumbing';
import { OFFLINE, run, SHORT_COMPILE } from '../../process/run.js';
import { temporaryFolder } from '../../process/temporary.js';
import type { Job, Outcome } from './job.js';

/** From `src` as from `dist`, since only the built file can run. */
const CHILD = fileURLToPath(new URL('../../../dist/report/extractor/child.js', import.meta.url));
const MINUTES = 10;

/** Runs a job in a process of its own, beside the other checks. `crash` says why there are no extractions. */
export async function runExtractor(job: Job): Promise<Outcome & { crash?: string }> {
  const { path, remove } = temporaryFolder();
  try {
    writeFileSync(join(path, 'job.json'), JSON.stringify(job));
    const ended = await run(process.execPath, [...SHORT_COMPILE, CHILD], {
      cwd: path,
      env: OFFLINE,
      timeout: MINUTES * 60_000,
    });
    const text = ended.status === 0 ? readText(join(path, 'outcome.json')) : undefined;
    if (text !== undefined) {
      const { extractions, reads } = JSON.parse(text) as Outcome;
      // What the process wrote for itself follows from the job.
      return { extractions, reads: reads.filter(([, file]) => !file.startsWith(path)) };
    }
    const error = /^.*(?:Error|ERROR)\b.*$/m.exec(ended.stderr)?.[0] ?? `it ended with ${ended.signal ?? ended.status}`;
    return {
      extractions: [],
      reads: [],
      crash: ended.stopped === 'timeout' ? `it took more than ${MINUTES} minutes` : error,
    };
  } finally {
    remove();
  }
}
