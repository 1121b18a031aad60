import { execFileSync, spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * A command to measure. `accept` lists the exit statuses that mean it did its job, so that a tool which gives up early
 * is never taken for a fast one. A step with a `limit` is stopped after that many seconds, and counts as taking them.
 * @typedef {{ file: string, args: string[], cwd: string, accept?: number[], limit?: number }} Step
 */

/** Runs a step to its end. */
export function execute({ file, args, cwd, accept = [0], limit = 0 }, onStart = () => {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(file, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'], timeout: limit * 1000 });
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => (output = (output + chunk).slice(-4000)));
    child.on('error', reject).on('close', (status) => {
      if (accept.includes(status) || child.killed) resolve();
      else reject(new Error(`${[file, ...args].join(' ')} in ${cwd} ended with ${status}:\n${output}`));
    });
    onStart(child.pid);
  });
}

/** The median seconds of each contender, a list of steps and functions. They take turns, so that a busy moment slows them all. */
export async function race(contenders, rounds) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, steps] of Object.entries(contenders)) {
      const start = performance.now();
      for (const step of steps) await (typeof step === 'function' ? step() : execute(step));
      times[name].push((performance.now() - start) / 1000);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The most megabytes that a step and all its child processes held at once. Sampling is slow, so it is a run of its own. */
export async function peakMemory(step) {
  let root;
  const running = execute(step, (pid) => (root = pid)).then(() => 'done');
  let peak = 0;
  do peak = Math.max(peak, residentBelow(root));
  while ((await Promise.race([running, sleep(50)])) !== 'done');
  return Math.round(peak / 1024);
}

function residentBelow(root) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const tree = new Set([root]);
  for (const parent of tree) for (const [pid, ppid] of rows) if (ppid === parent) tree.add(pid);
  return rows.reduce((sum, [pid, , rss]) => (tree.has(pid) ? sum + rss : sum), 0);
}
