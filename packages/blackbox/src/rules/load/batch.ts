import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '@glassbox/core/plumbing';
import { run } from '../../process/run.js';
import { temporaryFolder } from '../../process/temporary.js';
import type { Fault } from '../facts/model.js';
import type { LoadRequest, Outcome } from './child.js';

/** From `src` as from `dist`, since only the built file can run. */
const CHILD = new URL('../../../dist/rules/load/child.js', import.meta.url);
/** After this many, the entry points most likely share the module that hangs, and each would cost the whole limit. */
const MAX_HANGS = 2;
/** Errors that no earlier load can have caused. */
const INDEPENDENT = /MODULE_NOT_FOUND|ERR_(?:PACKAGE|UNKNOWN_FILE|UNSUPPORTED)/;

export interface BatchOptions {
  consumerDir: string;
  condition: string | undefined;
  seconds: number;
}

/**
 * Loads in one process for as long as all goes well. A fault counts only in the first entry point of a process: any
 * other is tried again at the head of a new one. Requests that were given up have no outcome.
 */
export async function loadAll(
  requests: readonly LoadRequest[],
  options: BatchOptions,
): Promise<Map<LoadRequest, Outcome>> {
  const outcomes = new Map<LoadRequest, Outcome>();
  let pending = requests;
  for (let hangs = 0; pending.length > 0 && hangs < MAX_HANGS;) {
    for (const [index, outcome] of (await loadInOneProcess(pending, options)).entries()) {
      const request = pending[index] as LoadRequest;
      const fault = 'fault' in outcome ? outcome.fault : undefined;
      if (fault && index > 0 && !(fault.kind === 'threw' && INDEPENDENT.test(fault.code ?? ''))) break;
      outcomes.set(request, outcome);
      if (fault?.kind !== 'hung' || fault.seconds === 0) continue;
      hangs += 1;
      for (const other of pending) if (other.file === request.file) outcomes.set(other, outcome);
    }
    pending = pending.filter((request) => !outcomes.has(request));
  }
  return outcomes;
}

/** The outcomes of the first requests: at least one, and the last may be how the process ended. */
async function loadInOneProcess(
  requests: readonly LoadRequest[],
  { consumerDir, condition, seconds }: BatchOptions,
): Promise<Outcome[]> {
  const { path, remove } = temporaryFolder(consumerDir);
  try {
    copyFileSync(CHILD, join(path, 'load.mjs'));
    writeFileSync(join(path, 'requests.json'), JSON.stringify(requests));
    const flags = condition === undefined ? [] : [`--conditions=${condition}`];
    const files = ['load.mjs', 'requests.json', 'outcomes.jsonl'].map((name) => join(path, name));
    // A loader in NODE_OPTIONS would forgive what consumers' Node does not.
    const env = { NODE_OPTIONS: undefined };
    const ended = await run(process.execPath, [...flags, ...files], { cwd: path, env, timeout: seconds * 1000 });
    const lines = (readText(join(path, 'outcomes.jsonl')) ?? '').split('\n').slice(0, -1);
    const outcomes = lines.map((line) => JSON.parse(line) as Outcome);
    const ending: Record<string, Fault> = {
      timeout: { kind: 'hung', seconds },
      flood: { kind: 'flooded' },
      itself: { kind: 'exited', status: ended.signal ?? `status ${ended.status}` },
    };
    return [...outcomes, { fault: ending[ended.stopped ?? 'itself'] as Fault }].slice(0, requests.length);
  } finally {
    remove();
  }
}
