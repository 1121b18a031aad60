// Mocha adds the files of its command to those of its configuration, so the others are taken out here.
import path = require('node:path');
import util = require('node:util');
import channel = require('./channel.cjs');

interface Runnable {
  file?: string;
  parent?: Runnable;
  titlePath(): string[];
}

interface Mocha {
  files: string[];
  loadFilesAsync(this: Mocha, ...args: unknown[]): Promise<void>;
  run(this: Mocha, ...args: unknown[]): { on(event: string, listener: (test: Runnable, error: unknown) => void): void };
}

const loaded = require(channel.job.home) as { default?: { prototype: Mocha }; prototype?: Mocha };
const prototype = (loaded.prototype ?? loaded.default?.prototype) as Mocha;
const { loadFilesAsync, run } = prototype;
const others = new Set(channel.job.others?.map((file) => path.normalize(file)));
const isWanted = (file: string): boolean => !others.has(path.resolve(file));

function failure(error: unknown): object {
  const { message, stack, actual, expected, showDiff } = Object(error) as Record<string, unknown>;
  const text = typeof message === 'string' ? message : util.inspect(error);
  const compares = showDiff !== false && expected !== undefined && !text.includes('\n');
  const detail = compares ? `expected: ${util.inspect(expected)}\nactual:   ${util.inspect(actual)}` : undefined;
  return { state: 'failed', message: text, stack, detail };
}

// One file that does not load would end the run, with nothing said of which it was.
prototype.loadFilesAsync = async function (...args) {
  const files = [...new Set(this.files.filter(isWanted))];
  for (const file of files) {
    this.files = [file];
    await loadFilesAsync
      .apply(this, args)
      .catch((error: unknown) => channel.send({ file: path.resolve(file), ...failure(error) }));
  }
  this.files = files;
};

prototype.run = function (...args) {
  this.files = this.files.filter(isWanted);
  const runner = run.apply(this, args);
  runner.on('pass', (test) => send(test, { state: 'passed' }));
  runner.on('pending', (test) => send(test, { state: 'skipped' }));
  runner.on('fail', (test, error) => send(test, failure(error)));
  return runner;
};

function send(test: Runnable, result: object): void {
  channel.send({ file: test.file ?? test.parent?.file, name: test.titlePath().join(' > '), ...result });
}
