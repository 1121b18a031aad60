import { spawn, spawnSync } from 'node:child_process';
import type { Socket } from 'node:net';
import { onExit } from 'signal-exit';

/** Whether a child can lead a process group, through which all its descendants are reached. */
export const HAS_GROUPS: boolean = process.platform !== 'win32';

// No handler runs on SIGKILL. This process outlives us: its input ends when we do, and it stops what was still running.
const WATCHDOG = `
const groups = new Set();
require('node:readline').createInterface({ input: process.stdin })
  .on('line', (line) => (line > 0 ? groups.add(Number(line)) : groups.delete(-line)))
  .on('close', () => groups.forEach((group) => { try { process.kill(-group, 'SIGKILL'); } catch {} }));`;

let watchdog: Socket | undefined;

/** Ties a child and its descendants to this process's life. The function returned kills them at once. */
export function superviseTree(pid: number): () => void {
  let alive = true;
  const kill = (): void => {
    if (!alive) return;
    alive = false;
    try {
      if (HAS_GROUPS) process.kill(-pid, 'SIGKILL');
      else spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore', windowsHide: true });
    } catch {
      // The whole group has ended already.
    }
  };
  const cancel = onExit(kill);
  if (HAS_GROUPS) (watchdog ??= startWatchdog()).write(`${pid}\n`);
  return () => {
    if (alive) watchdog?.write(`${-pid}\n`);
    kill();
    cancel();
  };
}

function startWatchdog(): Socket {
  const child = spawn(process.execPath, ['-e', WATCHDOG], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  child.on('error', () => {}).unref();
  onExit(() => void child.kill('SIGKILL'), { alwaysLast: true });
  return (child.stdin as Socket).on('error', () => {}).unref();
}
