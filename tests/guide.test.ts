// Each terminal session in the README and the guide, run on the files that the guide shows.
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { exhaustive, project, realPackage, stockTsc, writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { glassbox, repository, spawn } from './glassbox.js';
import { samples } from './manual.js';

/** Runs a session's command, which must print the rest of the session. A line of `…` stands for any lines. */
async function replay(dir, status, session, ...alike) {
  const commandOf = (text) => /^\$ npx glassbox (.*)\n/.exec(text)[1];
  const ran = await glassbox(commandOf(session).split(' '), dir);
  expect(ran).toMatchObject({ status, stderr: '' });
  for (const text of [session, ...alike]) {
    expect(commandOf(text)).toBe(commandOf(session));
    const parts = text.replace(/.*\n/, '').split(/^…\n/m);
    if (parts.length === 1) expect(ran.stdout).toBe(parts[0]);
    else for (const part of parts) expect(ran.stdout).toContain(part.trim());
  }
}

const [readmeTest, readmeDiff] = samples('README.md', 'console');

async function vat() {
  const compilerOptions = { module: 'nodenext', declaration: true, rootDir: 'src', outDir: 'dist', types: ['node'] };
  const shown = samples('docs/guide/test-outside.md', 'ts').map((code) => /^\/\/ (\S+)\n([^]*)/.exec(code).slice(1));
  const dir = project({
    ...Object.fromEntries(shown.filter(([file]) => !file.startsWith('blackbox/'))),
    'package.json': {
      name: 'vat',
      version: '1.0.0',
      type: 'module',
      exports: './dist/index.js',
      files: ['dist'],
      scripts: { build: 'tsc', test: 'vitest run' },
    },
    'tsconfig.json': { compilerOptions, include: ['src'] },
    'data/rates.json': { DE: 0.19 },
  });
  mkdirSync(join(dir, 'node_modules/@types'), { recursive: true });
  symlinkSync(realPackage('@types/node'), join(dir, 'node_modules/@types/node'), 'junction');
  symlinkSync(realpathSync(join(repository, 'node_modules/vitest')), join(dir, 'node_modules/vitest'), 'junction');
  expect(await spawn(process.execPath, [stockTsc('7')], dir)).toMatchObject({ status: 0 });
  return dir;
}

test('test finds the file that was left out', async () => {
  await replay(await vat(), 1, ...samples('docs/guide/test-outside.md', 'console'), readmeTest);
});

const [found, excused] = samples('docs/guide/adopt.md', 'console');

test('check finds it too', async () => replay(await vat(), 1, found));

test.runIf(exhaustive)('after init, the baseline excuses it', async () => {
  const dir = await vat();
  expect(await glassbox(['init', '--yes', '--no-testable'], dir)).toMatchObject({ status: 0 });
  await replay(dir, 0, excused);
});

test('diff proves the break on a branch', async () => {
  const page = 'docs/guide/review-a-release.md';
  const library = (version, side) => ({
    'package.json': { name: 'lib', version, type: 'module', types: 'index.d.ts' },
    'index.d.ts': samples(page, `ts ${side}`)[0],
  });
  const dir = project(library('1.0.0', 'before'));
  const identity = ['-c', 'user.name=t', '-c', 'user.email=t@example.com', '-c', 'commit.gpgsign=false'];
  for (const command of ['init --initial-branch=main', 'add .', 'commit --message Start']) {
    expect(await spawn('git', [...identity, ...command.split(' ')], dir)).toMatchObject({ status: 0 });
  }
  await replay(writeFiles(dir, library('1.1.0', 'after')), 1, ...samples(page, 'console'));
});

test("diff prints the README's witness for the releases that it names", () => replay(project(), 1, readmeDiff));
