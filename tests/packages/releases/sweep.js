// Compares consecutive releases from the registry, and prints what is breaking or risky and a table of totals.
// Usage: node sweep.js [--witnesses] ["name@range" ...]
import { spawnSync } from 'node:child_process';
import { diff } from '@glassbox/blackbox';
import semver from 'semver';

const RANGES = [
  'commander@>=11.0.0 <=14.0.0',
  'ky@>=1.5.0 <=1.8.1',
  'immer@>=10.0.0 <=10.1.1',
  'lru-cache@>=10.1.0 <=11.0.2',
  'axios@>=1.6.0 <=1.6.8',
  'zod@>=3.22.0 <=3.23.3',
  'hono@>=4.6.0 <=4.6.5',
  'yaml@>=2.4.0 <=2.6.0',
];

const given = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const totals = [];
for (const spec of given.length > 0 ? given : RANGES) {
  const [, name, range] = /^(@?[^@]+)@(.*)$/.exec(spec);
  const listed = spawnSync('npm', ['view', name, 'versions', '--json'], {
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  const versions = JSON.parse(listed.stdout)
    .filter((version) => semver.satisfies(version, range))
    .toSorted(semver.compare);
  const total = { package: spec, releases: versions.length - 1, breaking: 0, risky: 0, compatible: 0 };
  for (const [index, version] of versions.slice(1).entries()) {
    const { changes, bump, declared } = await diff(`${name}@${versions[index]}`, `${name}@${version}`);
    console.log(`${name} ${versions[index]} to ${version}: needs ${bump}, declares ${declared.bump}`);
    for (const { severity, entry, path, kind, message, witness } of changes) {
      total[severity]++;
      if (severity !== 'compatible') console.log(`  ${severity} ${entry} ${path} (${kind}): ${message}`);
      if (witness && process.argv.includes('--witnesses'))
        console.log(`${witness.source}${witness.error}`.replace(/^/gm, '      '));
    }
  }
  totals.push(total);
}
console.table(totals);
