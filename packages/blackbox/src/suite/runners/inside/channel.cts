// The files of this folder run in the runner's process. They load only Node and the runner, and talk through this.
import fs = require('node:fs');
import path = require('node:path');

// Tests may replace these, or start Glassbox themselves.
const { appendFileSync, readFileSync } = fs;
const folder = process.env['GLASSBOX_CHANNEL'] ?? '';

const job = JSON.parse(readFileSync(path.join(folder, 'job'), 'utf8')) as Job;

/** What Glassbox tells a runner's process. */
interface Job {
  /** The folder of the runner's package. */
  home: string;
  args: string[];
  /** The files to run, and those not to. Without either, the job is to list them. */
  files?: string[];
  others?: string[];
  /** The only file of this process. */
  file?: string;
  /** The runner's major version. */
  major?: number;
  /** The sources in the author's own folder, and the file in which a source that loads is written down. */
  watched?: { sources: string[]; log: string };
}

const sources = new Set(job.watched?.sources.map((source) => path.normalize(source)));

function send(message: object): void {
  appendFileSync(path.join(folder, 'messages'), `${JSON.stringify(message)}\n`);
}

/** Writes a module down if it is a source. Those in the copy do so themselves. */
function loading(file: string): void {
  if (job.watched && sources.has(path.normalize(file)))
    appendFileSync(job.watched.log, `${JSON.stringify([file, job.file ?? null])}\n`);
}

export = { job, send, loading };
