import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { project } from '@glassbox/fixtures';

const modules = fileURLToPath(new URL('../node_modules', import.meta.url));
const bin = join(modules, 'glassbox/bin/glassbox.js');
const cache = project();

/** A project whose node_modules has some of this package's tools. `vitest=vitest3` installs one under another name. */
export function withTools(files, ...tools) {
  const dir = project(files);
  for (const tool of tools) {
    const [name, installed = name] = tool.split('=');
    mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true });
    symlinkSync(realpathSync(join(modules, installed)), join(dir, 'node_modules', name), 'junction');
  }
  return dir;
}

/** Runs the built command. */
export function glassbox(dir, ...args) {
  const env = { ...process.env, GLASSBOX_CACHE_DIR: cache, NO_COLOR: '1', NODE_EXTRA_CA_CERTS: undefined };
  for (const name of Object.keys(env)) if (name.startsWith('VITEST')) delete env[name];
  return new Promise((resolve) => {
    execFile(process.execPath, [bin, ...args], { cwd: dir, env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** The one package of `glassbox test --json`, with its files by name and its findings as lines. */
export async function tested(dir, ...args) {
  const { status, stdout, stderr } = await glassbox(dir, 'test', '--json', ...args);
  if (status === 2) throw new Error(stderr);
  const [result] = JSON.parse(stdout).packages;
  return {
    ...result,
    status,
    byFile: Object.fromEntries(result.files.map(({ file, ...rest }) => [file, rest])),
    said: result.findings.map(({ rule, file, line, message }) => `${rule} ${file}:${line} ${message}`),
  };
}

/** Every path below a folder, with the contents of the files. Links are not followed. */
export function snapshotOf(dir) {
  return Object.fromEntries(
    readdirSync(dir, { withFileTypes: true }).map((entry) => {
      const path = join(dir, entry.name);
      return [
        entry.name,
        entry.isDirectory() ? snapshotOf(path) : entry.isFile() ? readFileSync(path, 'utf8') : 'link',
      ];
    }),
  );
}

/** The manifest of a package that is built into dist/. */
export const manifest = (test, rest = {}) => ({
  name: 'lib',
  version: '1.0.0',
  type: 'module',
  files: ['dist'],
  exports: './dist/index.js',
  scripts: { test },
  ...rest,
});

export const TSCONFIG = { compilerOptions: { module: 'nodenext', rootDir: 'src', outDir: 'dist' }, include: ['src'] };
