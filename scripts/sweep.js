// Runs the built command over popular packages: `check`, and `diff` against a copy that differs only in its version.
// None of their code is loaded. Usage: node scripts/sweep.js [--findings] [name...]
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { create } from 'tar';
import { openTarget } from '../packages/blackbox/dist/index.js';
import { run } from '../packages/blackbox/dist/process/run.js';
import { temporaryFolder } from '../packages/blackbox/dist/process/temporary.js';
import { PACKAGES } from './sweep-packages.js';

const COMMAND = fileURLToPath(new URL('../packages/cli/bin/glassbox.js', import.meta.url));
const { values, positionals } = parseArgs({ options: { findings: { type: 'boolean' } }, allowPositionals: true });

async function glassbox(...args) {
  const { status, stdout, stderr } = await run(process.execPath, [COMMAND, ...args, '--json'], { maxOutput: 2 ** 28 });
  if (status === 0 || status === 1) return JSON.parse(stdout);
  throw new Error(`${args[0]} ended with status ${status}: ${stderr.trim()}`);
}

/** Equal tarballs are never compared, so the copy gets another version. */
async function selfDiff(name, version) {
  const pkg = await openTarget(`${name}@${version}`);
  const { path, remove } = temporaryFolder();
  try {
    const dir = join(path, 'package');
    for (const file of pkg.files) cpSync(join(pkg.dir, file), join(dir, file));
    writeFileSync(join(dir, 'package.json'), JSON.stringify({ ...pkg.manifest, version: `${version}+copy` }));
    await create({ file: join(path, 'copy.tar'), cwd: path }, ['package']);
    return await glassbox('diff', `${name}@${version}`, join(path, 'copy.tar'));
  } finally {
    remove();
    await pkg.close();
  }
}

/** Prints a package's line, and tells whether it gave what is known to be true of it. */
async function sweep({ name, version, shape, errors: confirmed = {} }) {
  const label = `${name}@${version}`.padEnd(36) + shape.padEnd(16);
  try {
    const [{ findings, contractTests }] = (await glassbox('check', `${name}@${version}`)).packages;
    const { changes } = await selfDiff(name, version);
    const errors = findings.filter(({ severity }) => severity === 'error');
    const counts = {};
    for (const { rule } of errors) counts[rule] = (counts[rule] ?? 0) + 1;
    const expected =
      changes.length === 0 &&
      Object.keys({ ...counts, ...confirmed }).every((rule) => counts[rule] === confirmed[rule]);
    const summary = [
      `${contractTests.passed}/${contractTests.generated} contract tests`,
      `${findings.length - errors.length} warnings`,
      ...Object.entries(counts).map(([rule, count]) => `${count} ${rule}`),
      `${changes.length} changes`,
    ];
    console.log(`${expected ? 'ok   ' : 'NEW  '} ${label}${summary.join(', ')}`);
    for (const { severity, rule, file = '', line = '', message } of values.findings
      ? findings
      : expected
        ? []
        : errors) {
      console.log(`        ${severity} ${rule} ${file}:${line} ${message}`);
    }
    for (const { kind, entry, path } of changes) console.log(`        ${kind} ${entry} ${path}`);
    return expected;
  } catch (error) {
    console.log(`CRASH ${label}${error.message}`);
    return false;
  }
}

const unknown = positionals.filter((wanted) => !PACKAGES.some(({ name }) => name === wanted));
if (unknown.length > 0) {
  console.error(`scripts/sweep-packages.js does not list ${unknown.join(', ')}.`);
  process.exit(2);
}
for (const pkg of PACKAGES.filter(({ name }) => positionals.length === 0 || positionals.includes(name))) {
  if (!(await sweep(pkg))) process.exitCode = 1;
}
