// The project in which a package's own tsd tests run: the unpacked tarball, with each test where it is in the sources.
// So `./index.js` and `..` mean what was published, and the tests need no change.
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { exportsMap, readManifest, resolveExport } from '@glassbox/core/base';
import { isRecord, readText } from '@glassbox/core/plumbing';
import { namesIn } from '../process/temporary.js';
import type { PublishedPackage } from '../target/published.js';
import { ancestorsOf } from '../workspace/workspace.js';
import type { ExistingPlan } from './existing-plan.js';
import { linkPackage, linkTestDependencies } from './project.js';

/** Whatever else the author's options say, no name leads to the sources. */
const NO_ALIASES = { paths: {}, rootDirs: [], customConditions: null, rootDir: null, composite: false };

export function writeExistingProject(dir: string, pkg: PublishedPackage, sourceDir: string, plan: ExistingPlan): void {
  for (const file of pkg.files.filter((path) => /\.(?:[cm]?[jt]sx?|json)$/.test(path) && path !== 'tsconfig.json')) {
    cpSync(join(pkg.dir, file), join(dir, file));
  }
  for (const file of plan.read) {
    const entry = posix.relative(posix.dirname(file), mainEntryOf(pkg)).replace(/^(?!\.\.\/)/, './');
    const text = (plan.toEntry.get(file) ?? [])
      .toSorted((a, b) => b.offset - a.offset)
      .reduce(
        (edited, { specifier, offset }) =>
          edited.slice(0, offset) + edited.slice(offset).replace(specifier, () => entry),
        readText(join(sourceDir, file)) ?? '',
      );
    mkdirSync(dirname(join(dir, file)), { recursive: true });
    writeFileSync(join(dir, file), text);
  }

  // tsd has rules of its own about "files" and "typings", which the tarball has settled.
  const { files: _files, typings, ...published } = pkg.manifest;
  const { tsd } = readManifest(sourceDir);
  const options = isRecord(tsd) && isRecord(tsd['compilerOptions']) ? tsd['compilerOptions'] : {};
  const settings = { compilerOptions: { ...options, ...NO_ALIASES } };
  writeFileSync(join(dir, 'package.json'), JSON.stringify({ types: typings, ...published, tsd: settings }));
  const folders = ancestorsOf(sourceDir);
  const inherited = folders.map((folder) => join(folder, 'tsconfig.json')).find((path) => existsSync(path));
  writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify({ extends: inherited, compilerOptions: NO_ALIASES }));

  // The author's compiler loads every package in @types that it can see, declared or not.
  const ambient = folders.flatMap((folder) => namesIn(join(folder, 'node_modules/@types')));
  linkTestDependencies(
    dir,
    pkg,
    sourceDir,
    ambient.map((name) => `@types/${name}`),
  );
  linkPackage(dir, pkg.name, dir);
}

/** The module that consumers get by the package's name, as an import spells it. */
function mainEntryOf({ manifest }: PublishedPackage): string {
  const { exports, types, typings, main } = manifest;
  const exported = ['import', 'require']
    .map((mode) => resolveExport(exportsMap(exports ?? null), '.', ['types', mode, 'node']))
    .find(Boolean);
  return posix
    .normalize(String(exported ?? types ?? typings ?? main ?? 'index.js'))
    .replace(/\.d\.([cm]?)ts$/, '.$1js');
}
