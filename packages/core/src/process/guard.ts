// Glassbox handles no signal. A handler could not run while the compiler blocks the thread, so it would only delay the
// interrupt, and none runs on SIGKILL. The process just dies, and a watchdog that outlives it clears up.
import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

/** What must not outlive this process: a file or folder, a child, or a child with its descendants (it must lead a group). */
export type Leftover = { path: string } | { pid: number; tree?: boolean };

/** The watch over one leftover. */
export interface Guard {
  /** Removes the path or kills the child now. */
  clear(this: void): void;
  /** Ends the watch, and leaves the path or the child as it is. */
  release(this: void): void;
}

/** A line to the watchdog. One without a leftover ends the watch. */
type Order = [id: number, leftover?: Leftover, timeout?: number | undefined];

const guarded = new Map<number, Leftover>();
let watchdog: Socket | undefined;
let lastId = 0;

/**
 * Clears a leftover when this process ends, however it ends. With a `timeout` in milliseconds it is also cleared after
 * that time, even while this thread is blocked.
 */
export function guard(leftover: Leftover, timeout?: number): Guard {
  const id = ++lastId;
  const release = (): void => {
    if (guarded.delete(id)) send(id);
  };
  guarded.set(id, leftover);
  send(id, leftover, timeout);
  return {
    release,
    clear() {
      if (guarded.has(id)) clearAll([leftover]);
      release();
    },
  };
}

function send(...order: Order): void {
  (watchdog ??= startWatchdog()).write(`${JSON.stringify(order)}\n`);
}

function startWatchdog(): Socket {
  const child = spawn(process.execPath, ['-e', `(${String(watch)})(${String(clearAll)})`], {
    detached: true,
    windowsHide: true,
    // It holds stderr open without using it, so that whoever reads our output to its end waits for the clearing too.
    stdio: ['pipe', 'ignore', 'ignore', 2],
    // Node reads extra certificates as it starts, which costs more than the rest of the start.
    env: { ...process.env, NODE_OPTIONS: '', NODE_EXTRA_CA_CERTS: undefined },
  });
  child.on('error', () => {}).unref();
  process.once('exit', () => {
    clearAll([...guarded.values()]);
    child.kill('SIGKILL');
  });
  return (child.stdin as Socket).on('error', () => {}).unref();
}

// The next two functions run in the watchdog from their source text, so they can name nothing outside themselves.

/** The watchdog's input ends when this process does. */
function watch(clear: typeof clearAll): void {
  const watched = new Map<number, Leftover>();
  const expire = (id: number): void => {
    const leftover = watched.get(id);
    if (leftover && watched.delete(id)) clear([leftover]);
  };
  process
    .getBuiltinModule('node:readline')
    .createInterface({ input: process.stdin })
    .on('line', (line) => {
      const [id, leftover, timeout] = JSON.parse(line) as Order;
      if (leftover) watched.set(id, leftover);
      else watched.delete(id);
      if (timeout) setTimeout(expire, timeout, id).unref();
    })
    .on('close', () => clear([...watched.values()]));
}

function clearAll(leftovers: readonly Leftover[]): void {
  // Children first, since they may be writing to the folders.
  for (const leftover of leftovers.toSorted((a, b) => Number('path' in a) - Number('path' in b))) {
    try {
      if ('path' in leftover) {
        process.getBuiltinModule('node:fs').rmSync(leftover.path, { recursive: true, force: true, maxRetries: 3 });
      } else if (leftover.tree && process.platform === 'win32') {
        const args = ['/pid', String(leftover.pid), '/t', '/f'];
        process.getBuiltinModule('node:child_process').spawnSync('taskkill', args, { windowsHide: true });
      } else {
        process.kill(leftover.tree ? -leftover.pid : leftover.pid, 'SIGKILL');
      }
    } catch {
      // The child has ended already. A folder that stays is only litter, and a later run tries again.
    }
  }
}
