// Loads entry points one after another. It is copied into the consumer, so that names resolve as they do there, and
// therefore imports only Node's modules. Each outcome is on disk before the next load starts, whatever that one does.
import { appendFileSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Fault } from '../facts/model.js';

export interface LoadRequest {
  specifier: string;
  mode: 'import' | 'require';
  /** The absolute path of the file that it resolves to. */
  file: string;
  /** The values that its types declare. */
  names: string[];
}

export interface Loaded {
  /** The names on the module, or for CommonJS on `module.exports`. */
  keys: string[];
  absent: string[];
  interop: boolean;
}

export type Outcome = { loaded: Loaded } | { fault: Fault };

const MAX_OUTPUT = 2 ** 20;
const require = createRequire(import.meta.url);
// The loaded code must neither see these arguments nor be able to replace these functions.
const [requestsPath = '', outcomesPath = ''] = process.argv.splice(2);
const [exit, later, stringify] = [process.exit.bind(process), setTimeout, JSON.stringify];

function record(outcome: Outcome): void {
  appendFileSync(outcomesPath, `${stringify(outcome)}\n`);
}

function giveUp(fault: Fault): void {
  record({ fault });
  process.removeAllListeners('exit');
  exit(0);
}

function threw(error: unknown): Fault {
  const { name, message, code, stack } = Object(error) as Partial<NodeJS.ErrnoException>;
  return {
    kind: 'threw',
    name: typeof name === 'string' ? name : 'a value',
    message: typeof message === 'string' ? message : typeof error === 'object' ? 'an object' : String(error),
    stack: typeof stack === 'string' ? stack : '',
    ...(typeof code === 'string' ? { code } : {}),
  };
}

let written = 0;
for (const stream of [process.stdout, process.stderr]) {
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    written += chunk.length;
    if (written > MAX_OUTPUT) giveUp({ kind: 'flooded' });
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  };
}
process.on('uncaughtException', (error) => giveUp(threw(error)));
// Nothing is left that could settle a top-level await.
process.on('beforeExit', () => giveUp({ kind: 'hung', seconds: 0 }));

async function load({ specifier, mode, file, names }: LoadRequest): Promise<Loaded> {
  const module: Record<string, unknown> = Object(mode === 'import' ? await import(specifier) : require(specifier));
  const cached = require.cache[file];
  const commonjs = mode === 'require' || (cached !== undefined && cached.exports === module['default']);
  const values: object = mode === 'import' && commonjs ? Object(module['default']) : module;
  return {
    keys: Object.keys(values),
    absent: names.filter((name) => !(name in values)),
    interop: commonjs && !('__esModule' in values),
  };
}

for (const request of JSON.parse(readFileSync(requestsPath, 'utf8')) as LoadRequest[]) {
  written = 0;
  const outcome: Outcome = await load(request).then(
    (loaded) => ({ loaded }),
    (error: unknown) => ({ fault: threw(error) }),
  );
  // A rejection that nothing handles, or a timer that fires at once, still belongs to this entry point.
  await new Promise((resolve) => later(resolve, 1));
  record(outcome);
}
process.removeAllListeners('exit');
exit(0);
