import { compile, readSurface, sharingCompiler } from '@glassbox/core';
import { project } from '@glassbox/fixtures';
import { afterAll } from 'vitest';
import { readFacts } from '../../src/rules/read-facts.js';
import { tryEntries, verifyPackage } from '../../src/rules/verify.js';
import { openTarget } from '../../src/target/open.js';

export const manifest = (fields = {}) => ({
  name: 'lib',
  version: '1.0.0',
  type: 'module',
  exports: './index.js',
  ...fields,
});

/** A sound package, which each case changes in one way. */
export const sound = {
  'package.json': manifest(),
  'index.js': 'export const add = (a, b) => a + b;',
  'index.d.ts': 'export declare function add(a: number, b: number): number;',
};

/** Installs a fixture until the test file ends. Files set to `undefined` are left out. */
export async function install(files, target = '.') {
  const dir = project(Object.fromEntries(Object.entries(files).filter(([, text]) => text !== undefined)));
  const pkg = await openTarget(target, { cwd: dir, cache: false });
  opened.push(pkg);
  return pkg;
}

const opened = [];
afterAll(() => Promise.all(opened.map((pkg) => pkg.close())));

/** Runs every rule on every package. One compiler serves them all, so the standard library is parsed once. */
export function verifyAll(packages, options = {}) {
  const verifyOne = async (pkg) => {
    const surface = readSurface(pkg);
    const [loads, facts] = await Promise.all([
      tryEntries(pkg, surface, { run: true, ...options }),
      readFacts(pkg, surface, compile),
    ]);
    return verifyPackage(pkg, surface, facts, loads);
  };
  return sharingCompiler(() => Promise.all(packages.map(verifyOne)));
}

export async function verify(files, options) {
  const [result] = await verifyAll([await install(files)], options);
  return result;
}

export const brief = ({ severity, rule, file, line }) =>
  [severity, rule, line ? `${file}:${line}` : file].filter(Boolean).join(' ');
