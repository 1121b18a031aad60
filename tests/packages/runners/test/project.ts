import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { BRIEF } from '@glassbox/fixtures';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Buffer>;

const here = path.join(import.meta.dirname, '..');
export const installed = (name: string, from = '.') => realpathSync(path.join(here, from, 'node_modules', name));

export const node24 = ['linux-x64', 'linux-arm64', 'darwin-x64', 'bin-darwin-arm64', 'win-x64']
  .filter((build) => build.replace('bin-', '') === `${process.platform.replace('32', '')}-${process.arch}`)
  .map((build) => path.join(here, `node24/node_modules/node-${build}/bin/node${build.startsWith('win') ? '.exe' : ''}`))
  .find(existsSync);

const TOOLS = [
  '@babel/core',
  '@babel/plugin-proposal-decorators',
  '@babel/preset-env',
  '@babel/preset-react',
  '@babel/preset-typescript',
  '@jest/globals',
  '@types/node',
  '@types/sinon',
  '@vitest/coverage-istanbul',
  '@vitest/coverage-v8',
  'jest',
  'mocha',
  'sinon',
  'ts-jest',
  'tsx',
  'typescript',
  'vite',
  'vitest',
];

export function write(dir: string, files: Files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    writeFileSync(path.join(dir, name), text);
  }
}

/** A project in a temporary folder, with @glassbox/testable installed in it as a copy unless `links` names it. */
export function project(files: Files, links: Record<string, string> = {}) {
  const dir = realpathSync(mkdtempSync(path.join(tmpdir(), 'glassbox é ')));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  write(dir, files);
  const testable = installed('@glassbox/testable');
  const all = { ...Object.fromEntries(TOOLS.map((name) => [name, installed(name)])), ...links };
  if (!links['@glassbox/testable']) {
    for (const part of ['dist', 'package.json']) {
      cpSync(path.join(testable, part), path.join(dir, 'node_modules/@glassbox/testable', part), { recursive: true });
    }
    all['@glassbox/testable/node_modules'] = path.join(testable, 'node_modules');
  }
  for (const [name, target] of Object.entries(all)) {
    mkdirSync(path.dirname(path.join(dir, 'node_modules', name)), { recursive: true });
    symlinkSync(target, path.join(dir, 'node_modules', name), 'junction');
  }
  return dir;
}

export function start(dir: string, args: string[], executable = process.execPath) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_(ENV|PATH|OPTIONS)$)/.test(name));
  // The runners' caches go with the project.
  const temporary = path.join(dir, 'node_modules/.tmp');
  mkdirSync(temporary, { recursive: true });
  const env = { ...Object.fromEntries(inherited), NO_COLOR: '1', TMPDIR: temporary };
  const child = spawn(executable, [...BRIEF, ...args], { cwd: dir, env });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  return { child, output: () => stripVTControlCharacters(output) };
}

export async function run(dir: string, args: string[], executable?: string) {
  const { child, output } = start(dir, args, executable);
  const status = await new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  return { status, output: output() };
}

export const VITEST = ['node_modules/vitest/vitest.mjs', 'run'];
export const JEST = ['node_modules/jest/bin/jest.js', '--runInBand', '--no-watchman'];
export const REGISTER = ['--import', '@glassbox/testable/register'];
export const TSX = ['--import', 'tsx'];

export const vitestConfig = (options = '', test = '') => `
import { testable } from '@glassbox/testable/vite';
export default { plugins: [testable(${options})], test: { ${test} } };
`;

export const jestConfig = (transformer: unknown, more = {}) =>
  JSON.stringify({
    transform: { '\\.[jt]sx?$': transformer },
    moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
    ...more,
  });

export const babelConfig = JSON.stringify({
  presets: [
    ['@babel/preset-env', { targets: { node: '20' } }],
    ['@babel/preset-react', { pragma: 'h' }],
    ['@babel/preset-typescript', { jsxPragma: 'h', allowDeclareFields: true }],
  ],
  plugins: [['@babel/plugin-proposal-decorators', { version: '2023-11' }]],
});

export const tsconfig = (more = {}) =>
  JSON.stringify({
    compilerOptions: {
      target: 'es2022',
      lib: ['es2022', 'esnext.disposable'],
      module: 'nodenext',
      strict: true,
      allowJs: true,
      esModuleInterop: true,
      experimentalDecorators: true,
      jsx: 'react',
      jsxFactory: 'h',
      types: ['node'],
      skipLibCheck: true,
      noEmit: true,
      rootDirs: ['.', '.testable'],
      ...more,
    },
    include: ['src', 'test', '.testable/**/*'],
  });
