// Watches what Node loads, by `require` and by `import`.
import Module = require('node:module');
import url = require('node:url');
import channel = require('./channel.cjs');

// A process that a test forks is not to report as if it were the test.
const own = process.execArgv.findIndex((flag) => flag.startsWith('--test-reporter='));
if (own >= 0) process.execArgv.splice(own, 1);

const prototype = Module.prototype as unknown as { load(this: unknown, file: string): unknown };
const { load } = prototype;
prototype.load = function (file) {
  channel.loading(file);
  return load.call(this, file);
};

const hooks = url.pathToFileURL(`${__dirname}/watch-hooks.js`).href;
const { registerHooks } = Module as { registerHooks?: (hooks: object) => void };
// Earlier versions of `registerHooks` cannot be mixed with the threaded hooks that other loaders use.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (registerHooks && (major > 25 || (major === 25 && minor >= 1) || (major === 24 && minor >= 12))) {
  registerHooks({
    load(address: string, context: unknown, next: (address: string, context: unknown) => unknown) {
      if (address.startsWith('file:')) channel.loading(url.fileURLToPath(address));
      return next(address, context);
    },
  });
} else if (!isLoaderThread()) Module.register(hooks);

/** Node loads this file again in the thread that runs the hooks, which has no port to a parent's code. */
function isLoaderThread(): boolean {
  const threads = require('node:worker_threads') as typeof import('node:worker_threads');
  return !threads.isMainThread && threads.parentPort === null;
}
