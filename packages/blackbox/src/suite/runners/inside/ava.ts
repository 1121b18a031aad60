// Runs AVA's own command. It has no reporters to add, and TAP does not name files, so its events are taken at their source.
import { existsSync } from 'node:fs';
import { normalize } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import channel = require('./channel.cjs');

interface AvaError {
  message?: string;
  stack?: string;
  formattedError?: string;
  formattedDetails?: { label: string; formatted: string }[];
  values?: AvaError['formattedDetails'];
}

interface AvaEvent {
  type: string;
  testFile?: string;
  title?: string;
  skip?: boolean;
  todo?: boolean;
  err?: AvaError;
}

interface Emitter<Event> {
  on(name: string, listener: (event: Event) => void): void;
}

interface Api extends Emitter<{ files: string[]; status: Emitter<AvaEvent> }> {
  options: { require: unknown[]; nodeArguments: string[]; failFast: boolean; parallelRuns: unknown };
  run(this: Api, selection: object): Promise<unknown>;
}

const FAILURES =
  /^(?:test-failed|hook-failed|uncaught-exception|unhandled-rejection|internal-error|process-exit|missing-ava-import|timeout)$/;
const { home, files } = channel.job;
const part = (...names: string[]): Promise<{ default: { prototype: Api } }> =>
  import(pathToFileURL(names.map((name) => `${home}/${name}`).find((path) => existsSync(path)) ?? home).href);
// From version 7, events come wrapped.
const dataOf = <Event extends object>(event: Event): Event =>
  'data' in event && 'name' in event ? (event.data as Event) : event;

function report({ type, testFile: file, title: name, skip, todo, err }: AvaEvent): void {
  if (type === 'test-passed') channel.send({ file, name, state: 'passed' });
  else if (type === 'selected-test' && (skip || todo)) channel.send({ file, name, state: 'skipped' });
  if (!FAILURES.test(type)) return;
  // An error from the thread of Node's hooks is not a native one, and AVA only prints it.
  const described = /^ {2}message: ['`](.*?)['`]?,?$/m.exec(stripVTControlCharacters(err?.formattedError ?? ''))?.[1];
  const details = (err?.formattedDetails ?? err?.values ?? []).map(({ label, formatted }) => `${label}\n${formatted}`);
  const message =
    [err?.message ?? described ?? err?.formattedError, ...details].filter(Boolean).join('\n') || `AVA reports: ${type}`;
  channel.send({ file, name, state: 'failed', message, stack: err?.stack });
}

const { prototype } = (await part('lib/api.js')).default;
const { run } = prototype;
prototype.run = function (selection) {
  const { options } = this;
  options.failFast = false;
  // On CI, AVA would share the files out among the jobs.
  options.parallelRuns = null;
  this.on('run', (event) => {
    const plan = dataOf(event);
    if (files) return plan.status.on('stateChange', (change) => report(dataOf(change)));
    const required = options.require.map((item) => String([item].flat()[0]));
    channel.send({ files: plan.files, required, flags: options.nodeArguments });
    process.exit(0);
  });
  if (files)
    options.nodeArguments = [
      ...options.nodeArguments,
      '--require',
      fileURLToPath(new URL('watch-loads.cjs', import.meta.url)),
    ];
  return run.call(this, files ? { ...selection, filter: [], files: files.map((file) => normalize(file)) } : selection);
};
await part('entrypoints/cli.mjs', 'entrypoints/cli.js');
