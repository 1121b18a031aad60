// Packs the built packages for installation without a registry. Usage: node scripts/tarballs.js [folder]
//
// pnpm, Yarn and Bun look every dependency up in the registry, even one whose tarball is in the same command. So here
// the packages are optional peers of one another, which every manager takes from the project. `pnpm publish` keeps them
// as ordinary dependencies.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { create } from 'tar';
import { demandBuild, packages, root } from './workspace-packages.js';

const versions = new Map(packages.map(({ manifest }) => [manifest.name, manifest.version]));

function withSiblingsAsPeers({ scripts: _scripts, devDependencies: _devDependencies, ...manifest }) {
  const dependencies = Object.entries(manifest.dependencies ?? {});
  const siblings = dependencies.map(([name]) => name).filter((name) => versions.has(name));
  const each = (value) => Object.fromEntries(siblings.map((name) => [name, value(name)]));
  return {
    ...manifest,
    dependencies: Object.fromEntries(dependencies.filter(([name]) => !versions.has(name))),
    peerDependencies: { ...manifest.peerDependencies, ...each((name) => versions.get(name)) },
    peerDependenciesMeta: { ...manifest.peerDependenciesMeta, ...each(() => ({ optional: true })) },
  };
}

demandBuild('tarballs');
const destination = resolve(process.argv[2] ?? join(root, 'tarballs'));
mkdirSync(destination, { recursive: true });
// The README installs *.tgz, which must not match an older version too.
for (const name of readdirSync(destination)) if (/^glassbox-.*\.tgz$/.test(name)) rmSync(join(destination, name));

for (const { dir, manifest } of packages) {
  const stage = mkdtempSync(join(tmpdir(), 'glassbox-tarball-'));
  try {
    for (const path of [...manifest.files, ...readdirSync(dir).filter((name) => name === 'README.md')]) {
      cpSync(join(dir, path), join(stage, 'package', path), { recursive: true });
    }
    cpSync(join(root, 'LICENSE'), join(stage, 'package/LICENSE'));
    writeFileSync(join(stage, 'package/package.json'), `${JSON.stringify(withSiblingsAsPeers(manifest), null, 2)}\n`);
    const file = join(destination, `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`);
    // A fixed time makes equal contents give equal bytes, and so the same hash in a lockfile.
    create({ file, cwd: stage, gzip: true, portable: true, mtime: new Date('1985-10-26'), sync: true }, ['package']);
    console.log(file);
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
