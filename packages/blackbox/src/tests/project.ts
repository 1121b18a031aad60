// The project that the tests run in. It lies inside the consumer, so it sees the package; what only the tests need is
// in its own node_modules, which the package cannot see.
import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { readManifest } from '@glassbox/core/base';
import { isRecord, readText } from '@glassbox/core/plumbing';
import { parse } from 'jsonc-parser';
import { upgradeContractTests } from '../contract/upgrade.js';
import { isInstalled } from '../rules/facts/resolve.js';
import { isPackageName } from '../target/pack/contents.js';
import type { PublishedPackage } from '../target/published.js';
import { ancestorsOf } from '../workspace/workspace.js';
import { testFolder } from '../target/test-folder.js';

/** The author's settings that decide what the syntax of a test means. */
const SYNTAX_OPTIONS = [
  'experimentalDecorators',
  'emitDecoratorMetadata',
  'useDefineForClassFields',
  'jsx',
  'jsxImportSource',
];
const CONSUMER_OPTIONS = {
  target: 'es2022',
  lib: ['esnext', 'dom', 'dom.iterable'],
  types: ['node'],
  skipDefaultLibCheck: true,
};
/** Whatever else the author sets, names resolve as they do for consumers. */
const RESOLUTION = {
  module: 'nodenext',
  allowImportingTsExtensions: true,
  noEmit: true,
  paths: {},
  customConditions: [],
  rootDirs: [],
  baseUrl: undefined,
};

export function writeProject(dir: string, pkg: PublishedPackage, sourceDir: string, files: readonly string[]): void {
  // A tsconfig.json extends or maps paths to what is not here.
  for (const file of files.filter((path) => posix.basename(path) !== 'tsconfig.json')) {
    if (existsSync(join(sourceDir, file)))
      cpSync(join(sourceDir, file), join(dir, file), { recursive: true, dereference: true });
    const text = /\.test-d\.[cm]?ts$/.test(file) ? readText(join(dir, file)) : undefined;
    if (text !== undefined) writeFileSync(join(dir, file), upgradeContractTests(text));
  }
  const { tsd } = readManifest(sourceDir);
  const compilerOptions = { ...CONSUMER_OPTIONS, ...optionsIn(tsd), ...RESOLUTION };
  const manifest = { private: true, type: pkg.manifest.type, tsd: { compilerOptions } };
  writeFileSync(join(dir, 'package.json'), JSON.stringify(manifest));
  const tsconfig = [testFolder(pkg), '.'].map((folder) =>
    optionsIn(parse(readText(join(sourceDir, folder, 'tsconfig.json')) ?? '')),
  );
  const syntax = SYNTAX_OPTIONS.map((key) => [key, tsconfig.find((options) => key in options)?.[key]]);
  writeFileSync(
    join(dir, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { target: 'es2022', ...Object.fromEntries(syntax) } }),
  );
  linkTestDependencies(dir, pkg, sourceDir);
}

/** Gives a project of tests the package's devDependencies and `others`, as the author has them installed. */
export function linkTestDependencies(
  dir: string,
  pkg: PublishedPackage,
  sourceDir: string,
  others: readonly string[] = [],
): void {
  const { devDependencies } = readManifest(sourceDir);
  for (const name of new Set([...Object.keys(isRecord(devDependencies) ? devDependencies : {}), ...others])) {
    // A test and the package must share one copy of a peer.
    if (!isPackageName(name) || name === pkg.name || isInstalled(pkg, name)) continue;
    const installed = authorsCopy(name, sourceDir);
    if (installed !== undefined) linkPackage(dir, name, installed);
  }
}

/** The folder in which the author's own files find a package. */
export function authorsCopy(name: string, sourceDir: string): string | undefined {
  return ancestorsOf(sourceDir)
    .map((folder) => join(folder, 'node_modules', name))
    .find((path) => existsSync(path));
}

/** Makes a folder the package of that name in a project, unless it has one. */
export function linkPackage(dir: string, name: string, folder: string): void {
  if (existsSync(join(dir, 'node_modules', name))) return;
  mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true });
  symlinkSync(realpathSync.native(folder), join(dir, 'node_modules', name), 'junction');
}

function optionsIn(config: unknown): Record<string, unknown> {
  return isRecord(config) && isRecord(config['compilerOptions']) ? config['compilerOptions'] : {};
}
