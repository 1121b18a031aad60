// Glassbox beside the tools that it replaces, on published packages.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { peakMemory, race } from './measure.js';
import { checkout, glassbox, OPTIONS, rival, tsc, writeFiles } from './setup.js';

const PACKAGES = [
  { name: 'commander', old: '12.0.0', version: '12.1.0', types: 'typings/index.d.ts' },
  { name: 'zod', old: '3.22.4', version: '3.23.8', types: 'index.d.ts' },
  { name: 'mongodb', old: '6.21.0', version: '6.22.0', types: 'mongodb.d.ts' },
];

/** Releases to compare. Those after the first three compute with types. */
const RELEASES = [
  ...PACKAGES,
  { name: 'pino', old: '8.16.2', version: '8.17.0', types: 'pino.d.ts' },
  { name: 'ts-pattern', old: '5.3.1', version: '5.4.0', types: 'dist/index.d.ts' },
  { name: 'kysely', old: '0.27.2', version: '0.27.3', types: 'dist/esm/index.d.ts' },
  { name: 'valibot', old: '0.42.1', version: '1.0.0', types: 'dist/index.d.ts' },
  { name: 'execa', old: '9.2.0', version: '9.3.0', types: 'index.d.ts' },
  { name: 'type-fest', old: '4.26.1', version: '4.27.0', types: 'index.d.ts' },
];

/** Packages that ship their sources. */
const SOURCES = [
  { name: 'rxjs', version: '7.8.2' },
  { name: 'mongodb', version: '6.22.0' },
];

/** Seconds. On zod, Levitate runs for minutes and then out of memory. */
const LEVITATE_LIMIT = 90;

export async function* diffs(root, rounds, chosen) {
  for (const { name, old, version, types } of RELEASES.filter(chosen)) {
    const dirs = [(await checkout(root, name, old)).dir, (await checkout(root, name, version)).dir];
    for (const dir of dirs) writeFiles(dir, { 'tsconfig.json': { compilerOptions: OPTIONS, files: [types] } });
    const ours = glassbox(root, ['diff', ...dirs, '--no-cache', '--json'], [0, 1]);
    const times = await race({ compiler: dirs.map((dir) => tsc(dir, ['--noEmit'], [0, 1, 2])), ours: [ours] }, rounds);
    const { changes } = JSON.parse(spawnSync(ours.file, ours.args, { cwd: root, maxBuffer: 1 << 28 }).stdout);
    yield {
      Releases: `${name} ${old} to ${version}`,
      '`--no-cache`, s': times.ours,
      '`tsc` on both, s': times.compiler,
      Ratio: times.ours / times.compiler,
      Changes: String(changes.length),
      '`not-compared`': String(changes.filter(({ kind }) => kind === 'not-compared').length),
      'Peak, MB': String(await peakMemory(ours)),
    };
  }
}

export async function* levitates(root, rounds, chosen) {
  for (const { name, old, version, types } of PACKAGES.filter(chosen)) {
    const dirs = [(await checkout(root, name, old)).dir, (await checkout(root, name, version)).dir];
    const [before, after] = dirs.map((dir) => join(dir, types));
    const levitate = rival(root, 'levitate', root, ['compare', '--prev', before, '--current', after], [0, 1]);
    const ours = glassbox(root, ['diff', ...dirs, '--no-cache'], [0, 1]);
    const times = await race({ levitate: [{ ...levitate, limit: LEVITATE_LIMIT }], ours: [ours] }, rounds);
    yield {
      Releases: `${name} ${old} to ${version}`,
      '`--no-cache`, s': times.ours,
      'Levitate, s': times.levitate >= LEVITATE_LIMIT ? `over ${LEVITATE_LIMIT}` : times.levitate,
      Ratio: times.ours / times.levitate,
    };
  }
}

export async function* lints(root, rounds, chosen) {
  for (const { name, version } of SOURCES.filter(chosen)) {
    const { dir } = await checkout(root, name, version);
    writeFiles(dir, {
      'tsconfig.json': { compilerOptions: { ...OPTIONS, rootDir: 'src', outDir: 'lib' }, include: ['src'] },
    });
    const ours = glassbox(dir, ['lint'], [0, 1]);
    const times = await race({ compiler: [tsc(dir, ['--noEmit'], [0, 1, 2])], ours: [ours] }, rounds);
    yield {
      Sources: `${name}@${version}`,
      '`lint`, s': times.ours,
      '`tsc --noEmit`, s': times.compiler,
      Ratio: times.ours / times.compiler,
      'Peak, MB': String(await peakMemory(ours)),
    };
  }
}
