// The step that runs `check` or `diff`: annotations go to the log, and the other formats of the same run to files.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installedCommand } from './installed.js';
import { input, readPlan, setOutputs, step } from './runner.js';

step(() => {
  const plan = readPlan();
  const name = process.argv[2] === 'check' ? 'check' : 'diff';
  setOutputs({ result: 'error' });
  const files = {
    markdown: join(plan.folder, `${name}.md`),
    html: name === 'diff' && join(plan.folder, `${plan.label}.html`),
    sarif: name === 'check' && plan.sarif && join(plan.folder, 'check.sarif'),
  };
  const [program = '', ...before] = plan.command ? plan.command.split(/\s+/) : installedCommand(plan.directory);
  const args = [
    name,
    ...(name === 'diff' ? [...baseOf(plan), ...lines('diff-arguments')] : []),
    ...lines('filter').map((pattern) => `--filter=${pattern}`),
    '--format=github',
    ...Object.entries(files).flatMap(([format, file]) => (file ? `--also=${format}=${file}` : [])),
  ];
  const { status, signal, stdout, stderr, error } = spawnSync(program, [...before, ...args], {
    cwd: plan.directory,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  // Status 1 is a verdict, but Node also ends with it on a crash, and then no file is written.
  if ((status !== 0 && status !== 1) || Object.values(files).some((file) => file && !existsSync(file))) {
    const reason =
      error?.message ?? (stderr.trim() || stdout.trim() || `It ended with ${signal ?? `status ${status}`}.`);
    throw new Error(`glassbox ${name} could not run. ${reason}`);
  }
  const gates = name === 'check' || plan.failOnDiff;
  process.stderr.write(stderr);
  process.stdout.write(gates ? stdout : stdout.replace(/(?<=^|\n)::error /g, '::warning '));
  setOutputs({ result: status === 0 ? 'passed' : 'failed', page: files.html, sarif: files.sarif });
  if (gates) process.exitCode = status;
});

/** @param {import('./runner.js').Plan} plan */
function baseOf({ base }) {
  if (base && 'problem' in base) throw new Error(base.problem);
  return base && base.target !== 'published' ? [base.target] : [];
}

/** @param {string} name */
function lines(name) {
  return input(name)
    .split('\n')
    .flatMap((line) => line.trim() || []);
}
