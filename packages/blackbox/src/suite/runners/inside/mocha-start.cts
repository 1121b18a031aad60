// Every process below Mocha inherits this preload, and only Mocha's own are concerned.
import threads = require('node:worker_threads');

if (threads.isMainThread && /[\\/]mocha[\\/](?:bin|lib)[\\/]/.test(process.argv[1] ?? '')) {
  require('./watch-loads.cjs');
  // The workers of a parallel run report through their parent.
  if (process.env['MOCHA_WORKER_ID'] === undefined) require('./mocha.cjs');
}
