import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { project } from '@glassbox/fixtures';
import { describe, expect, onTestFinished, test } from 'vitest';
import { run } from '../../src/process/run.js';
import { temporaryFolder } from '../../src/process/temporary.js';

const node = (script, options = {}, ...args) => run(process.execPath, ['-e', script, ...args], options);

/** A script that starts a descendant and then does `next`. The descendant holds a connection for as long as it lives. */
async function withDescendant(next) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const descendant = `net.connect(${server.address().port}, '127.0.0.1', () => console.log('up'))`;
  const started = once(server, 'connection');
  return {
    script: `child_process.spawn(process.execPath, ['-e', ${JSON.stringify(descendant)}]).stdout.once('data', () => { ${next} })`,
    started,
    ended: started.then(
      ([socket]) =>
        new Promise((resolve) =>
          socket
            .on('error', () => {})
            .on('close', resolve)
            .resume(),
        ),
    ),
  };
}

describe('run', () => {
  test('passes arguments as they are, and returns the status and output', async () => {
    const script = `console.log(process.argv[1], process.env.ADDED); console.error('é'); process.exitCode = 3`;
    const result = await node(script, { env: { ADDED: 'yes' } }, '$HOME; "a b"');
    expect(result).toMatchObject({ status: 3, stdout: '$HOME; "a b" yes\n', stderr: 'é\n' });
    expect(result.stopped).toBeUndefined();
  });

  test('names a command that is not installed', async () => {
    await expect(run('no-such-command', [])).rejects.toThrow('Cannot start no-such-command: it was not found');
  });

  test('stops a command that hangs, though it ignores SIGTERM', async () => {
    const result = await node(`process.on('SIGTERM', () => {}); for (;;);`, { timeout: 200 });
    expect(result.stopped).toBe('timeout');
  });

  test('stops a flood, with its descendants', async () => {
    const { script, ended } = await withDescendant(`setInterval(() => console.log('x'.repeat(999)))`);
    const { stopped, output } = await node(script, { maxOutput: 5000 });
    expect([stopped, output.length]).toEqual(['flood', 5000]);
    await ended;
  });
});

describe.skipIf(process.platform === 'win32')('nothing is left behind', () => {
  const built = (name) => JSON.stringify(new URL(`../../dist/process/${name}.js`, import.meta.url).href);

  async function startRun(next) {
    const parent = project();
    const { script, started, ended } = await withDescendant(next);
    const program = `
      (await import(${built('temporary')})).temporaryFolder(${JSON.stringify(parent)});
      await (await import(${built('run')})).run(process.execPath, ['-e', ${JSON.stringify(script)}]);`;
    const child = spawn(process.execPath, ['--input-type=module', '-e', program], {
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    // Stderr closes when the watchdog has finished too.
    const exited = once(child, 'close');
    await started;
    return { parent, child, outcome: Promise.all([exited, ended]).then(([status]) => status) };
  }

  test('after a normal exit', async () => {
    const { parent, outcome } = await startRun('process.exit()');
    expect([await outcome, readdirSync(parent)]).toEqual([[0, null], []]);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])('after %s, which still ends the run', async (signal) => {
    const { parent, child, outcome } = await startRun('');
    child.kill(signal);
    expect([await outcome, readdirSync(parent)]).toEqual([[null, signal], []]);
  });

  test("after a power cut, once the next run has swept; a living run's folder stays", async () => {
    const { parent, child, outcome } = await startRun('');
    const sweep = `import(${built('temporary')}).then((m) => m.temporaryFolder(${JSON.stringify(parent)}))`;
    expect((await node(sweep)).status).toBe(0);
    const [name] = readdirSync(parent);
    child.kill('SIGKILL');
    await outcome;
    mkdirSync(join(parent, name));
    temporaryFolder(parent).remove();
    expect(readdirSync(parent)).toEqual([]);
  });
});
