import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { project } from '@glassbox/fixtures';
import { expect } from 'vitest';
import { lint } from '../../src/lint/lint.js';

/**
 * Files to lint. A line that must be reported ends in `//! rule-id`, with one id for each finding or related place. Every other line is a
 * near miss for every rule.
 */
export interface Fixture {
  files: Record<string, unknown>;
  /** Symbolic links to folders, from the link to its target. */
  links?: Record<string, string>;
  /** The package to lint, where it is not the root. */
  dir?: string;
}

export const OPTIONS = { module: 'nodenext', lib: ['es2022'], rootDir: 'src', outDir: 'dist', declaration: true };

/** A package whose entry point is built from src/index.ts. */
export function library(files, { name = 'lib', policy = '', at = '', manifest = {}, options = {} } = {}) {
  return below(at, {
    'package.json': {
      name,
      version: '1.0.0',
      type: 'module',
      exports: './dist/index.js',
      ...(policy && { glassbox: { public: policy } }),
      ...manifest,
    },
    'tsconfig.json': { compilerOptions: { ...OPTIONS, ...options }, exclude: ['dist'] },
    ...files,
  });
}

/** A package in node_modules, with these declarations. */
export function installed(name, declarations, policy = '', others = {}) {
  return below(`node_modules/${name}`, {
    'package.json': {
      name,
      version: '1.0.0',
      type: 'module',
      types: 'index.d.ts',
      ...(policy && { glassbox: { public: policy } }),
    },
    'index.d.ts': declarations,
    ...others,
  });
}

export function below(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([path, contents]) => [posix.join(folder, path), contents]));
}

export function write({ files, links = {}, dir = '.' }: Fixture) {
  const root = project(files);
  for (const [link, target] of Object.entries(links)) {
    mkdirSync(dirname(join(root, link)), { recursive: true });
    symlinkSync(join(root, target), join(root, link), 'junction');
  }
  return join(root, dir);
}

/** What the marks ask for, as `file:line rule`. */
export function marksOf({ files, dir = '.' }: Fixture) {
  return Object.entries(files).flatMap(([path, text]) =>
    (typeof text === 'string' ? text.split('\n') : []).flatMap((line, index) =>
      (/\/\/! ([a-z -]+)/.exec(line)?.[1].trim().split(' ') ?? []).map(
        (rule) => `${posix.relative(dir, path)}:${index + 1} ${rule}`,
      ),
    ),
  );
}

/** Runs every rule, and expects the marked findings and no others. */
export function expectMarked(fixture: Fixture, dir = write(fixture)) {
  const { findings } = lint(dir);
  const describe = (key) => {
    const [, file, line] = /^(.*):(\d+) /.exec(key) ?? [];
    const text = fixture.files[posix.join(fixture.dir ?? '.', file ?? '')];
    return `${key} | ${String(text).split('\n')[Number(line) - 1]?.trim()}`;
  };
  const found = findings.flatMap(({ rule, related = [], ...first }) =>
    [first, ...related].map(({ file, line }) => `${file}:${line} ${rule}`),
  );
  expect(found.map(describe).toSorted()).toEqual(marksOf(fixture).map(describe).toSorted());
  return findings;
}
