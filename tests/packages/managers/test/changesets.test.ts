import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { diff } from '@glassbox/blackbox';
import { BRIEF, exhaustive, project, writeFiles } from '@glassbox/fixtures';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plannedVersion } from '../../../../packages/blackbox/dist/changesets/planned-version.js';
import { installed, must } from './tools.js';

const NAMES = ['@s/a', '@s/b', '@s/c'];
const folderOf = (name) => `packages/${name.slice(3)}`;
const changeset = ([name, type]) => `---\n"${name}": ${type}\n---\n\nWhy.\n`;

const releases = fc.array(fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom('major', 'minor', 'patch', 'none')), {
  minLength: 1,
  maxLength: 2,
});
const generated = fc.record({
  versions: fc.tuple(...NAMES.map(() => fc.constantFrom('0.3.1', '1.0.0', '2.4.0'))),
  field: fc.constantFrom('dependencies', 'peerDependencies', 'devDependencies'),
  range: fc.constantFrom('workspace:*', 'workspace:^', 'workspace:~'),
  config: fc.constantFrom(
    {},
    { fixed: [['@s/*']] },
    { fixed: [['@s/a', '@s/c']] },
    { linked: [['@s/{a,b}']] },
    { ignore: ['@s/c'] },
  ),
  mode: fc.constantFrom('pre', 'exit', 'normal'),
  earlier: releases,
  pending: releases,
});

const versionsIn = (root) =>
  NAMES.map((name) => JSON.parse(readFileSync(join(root, folderOf(name), 'package.json'), 'utf8')).version);
const listing = (root) => readdirSync(join(root, '.changeset'), { recursive: true }).toSorted();

function install(root, major) {
  mkdirSync(join(root, 'node_modules/@changesets'), { recursive: true });
  symlinkSync(installed(`changesets-${major}`), join(root, 'node_modules/@changesets/cli'), 'junction');
}

describe.each([2, 3])('Changesets %i', (major) => {
  // The launcher of version 3 needs Node 22, and the command itself does not.
  const command = join(installed(`changesets-${major}`), major === 2 ? 'bin.js' : 'dist/index.mjs');
  const changesets = (root, ...args) => must([process.execPath, ...BRIEF, command, ...args], root);

  test('plans the versions that `changeset version` writes, installed or not', async () => {
    const property = fc.asyncProperty(generated, async ({ versions, field, range, config, mode, earlier, pending }) => {
      const root = project({
        'package.json': {
          name: 'root',
          private: true,
          workspaces: ['packages/*'],
          devDependencies: { '@changesets/cli': `^${major}.0.0` },
        },
        'package-lock.json': {},
        '.changeset/README.md': '# Changesets',
        '.changeset/config.json': { changelog: false, prettier: false, format: false, ...config },
        ...(major === 3 && { '.changeset/CLAUDE.md': changeset(['@s/a', 'major']) }),
        ...Object.fromEntries(
          NAMES.map((name, index) => [
            `${folderOf(name)}/package.json`,
            { name, version: versions[index], ...(name === '@s/b' && { [field]: { '@s/a': range } }) },
          ]),
        ),
      });
      const add = (prefix, listed) =>
        writeFiles(
          root,
          Object.fromEntries(listed.map((one, index) => [`.changeset/${prefix}${index}.md`, changeset(one)])),
        );
      if (mode !== 'normal') {
        changesets(add('earlier', earlier), 'pre', 'enter', 'next');
        changesets(root, 'version');
        if (mode === 'exit') changesets(root, 'pre', 'exit');
      }
      const now = versionsIn(add('pending', pending));
      const planned = () =>
        Promise.all(
          NAMES.map(async (name, index) => (await plannedVersion(join(root, folderOf(name)), name)) ?? now[index]),
        );
      const bundled = await planned();
      install(root, major);
      const own = await planned();
      changesets(root, 'version');
      expect({ bundled, own }).toEqual({ bundled: versionsIn(root), own: versionsIn(root) });
    });
    await fc.assert(property, {
      seed: Number(process.env.SEED ?? 12),
      numRuns: Number(process.env.RUNS ?? (exhaustive ? 15 : 2)),
      endOnFailure: true,
    });
  });
});

describe.each(['installed', 'not installed'])('with Changesets 3 %s', (state) => {
  function library(files) {
    const cwd = project({
      'new/package.json': {
        name: 'lib',
        version: '1.0.0',
        files: ['index.js'],
        devDependencies: { '@changesets/cli': '^3.2.0' },
      },
      'new/index.js': '',
    });
    cpSync(join(cwd, 'new'), join(cwd, 'old'), { recursive: true });
    const root = writeFiles(join(cwd, 'new'), { '.changeset/config.json': {}, ...files });
    if (state === 'installed') install(root, 3);
    return { root, declared: async () => (await diff('old', 'new', { cwd, cache: false })).declared };
  }

  test('the pre mode of version 2 is read, and not migrated', async () => {
    const { root, declared } = library({
      '.changeset/pre.json': { mode: 'pre', tag: 'next', initialVersions: { lib: '1.0.0' }, changesets: ['used'] },
      '.changeset/used.md': changeset(['lib', 'major']),
      '.changeset/fresh.md': changeset(['lib', 'minor']).replaceAll('\n', '\r\n'),
    });
    const before = listing(root);
    expect(await declared()).toEqual({ bump: 'minor', version: 'none', changesets: 'minor' });
    expect(listing(root)).toEqual(before);
    rmSync(join(root, '.changeset/fresh.md'));
    expect(await declared()).toEqual({ bump: 'none', version: 'none' });
  });

  test.each([
    [{ '.changeset/bad.md': changeset(['lib', 'huge']) }, /huge/],
    [{ '.changeset/bad.md': changeset(['gone', 'major']) }, /gone which is not in the workspace/],
    [{ '.changeset/config.json': '{' }, /JSON/],
  ])('what Changesets refuses is an error: %j', async (files, message) => {
    await expect(library(files).declared()).rejects.toMatchObject({
      name: 'GlassboxError',
      message: expect.stringMatching(message),
    });
  });
});
