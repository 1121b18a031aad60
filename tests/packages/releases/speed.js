// Times the comparison of two installed releases against the native compiler's plain check of both. Best of three.
// Usage: node speed.js ["name old new" ...]
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openTarget } from '@glassbox/blackbox';
import { readSurface } from '@glassbox/core';
import { compareInstalled } from '../../../packages/blackbox/dist/drift/compare-installed.js';

const PAIRS = [
  'commander 12.0.0 12.1.0',
  'rxjs 7.8.0 7.8.1',
  'hono 4.6.4 4.6.5',
  'mongodb 6.8.0 6.9.0',
  'zod 3.22.5 3.23.0',
];
const TSC = fileURLToPath(new URL('../fixtures/node_modules/typescript/bin/tsc', import.meta.url));

function timed(job) {
  const start = performance.now();
  job();
  return Math.round(performance.now() - start);
}

const rows = [];
for (const pair of process.argv.length > 2 ? process.argv.slice(2) : PAIRS) {
  const [name, ...versions] = pair.split(' ');
  const sides = await Promise.all(versions.map((version) => openTarget(`${name}@${version}`)));
  for (const { dir, consumerDir } of sides) {
    const files = readSurface({ dir, consumerDir }).files.map((file) => join(dir, file));
    const compilerOptions = { strict: true, module: 'nodenext', noEmit: true, types: ['node'] };
    writeFileSync(join(consumerDir, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  }
  const runs = [1, 2, 3].map(() => [
    timed(() => sides.forEach(({ consumerDir }) => spawnSync(process.execPath, [TSC], { cwd: consumerDir }))),
    timed(() => compareInstalled(...sides)),
  ]);
  const [check, diff] = [0, 1].map((column) => Math.min(...runs.map((run) => run[column])));
  rows.push({ pair, check, diff, ratio: Number((diff / check).toFixed(1)) });
  await Promise.all(sides.map((side) => side.close()));
}
console.table(rows);
