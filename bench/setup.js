import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execute } from './measure.js';

/** The tools to compare with. They are installed for the run, since nothing else in the repository needs them. */
const RIVALS = {
  '@grafana/levitate': '0.17.2',
  '@microsoft/api-extractor': '7.61.0',
  '@types/node': '24.19.5',
  publint: '0.3.25',
  tsd: '0.33.0',
};

/** The compiler's settings for a published package. */
export const OPTIONS = { strict: true, module: 'nodenext', target: 'es2022', types: ['node'] };

const script = (url) => (cwd, args, accept) => ({
  file: process.execPath,
  args: [fileURLToPath(url), ...args],
  cwd,
  accept,
});

/** The built command, as a step. */
export const glassbox = script(new URL('../packages/cli/bin/glassbox.js', import.meta.url));

/** The native compiler, as a step. */
export const tsc = script(new URL('bin/tsc', import.meta.resolve('typescript/package.json')));

/** One of the rivals that `installRivals` put in `root`, as a step. */
export function rival(root, name, cwd, args, accept) {
  return { file: join(root, 'node_modules/.bin', name), args, cwd, accept };
}

export function writeFiles(dir, files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), typeof contents === 'string' ? contents : JSON.stringify(contents, null, 2));
  }
  return dir;
}

export function installRivals(root) {
  return install(root, RIVALS);
}

/** A published package as the folder of its author: its files, with its dependencies installed above it. */
export async function checkout(root, name, version) {
  const parent = join(root, `${name}-${version}`);
  await install(parent, { [name]: version });
  const dir = join(parent, 'package');
  rmSync(dir, { recursive: true, force: true });
  cpSync(join(parent, 'node_modules', name), dir, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  // Scripts would build it again, and these name tools and files that the tarball does not have.
  for (const field of ['scripts', 'devDependencies', 'tsd', 'packageManager']) delete manifest[field];
  return { dir: writeFiles(dir, { 'package.json': manifest }), manifest };
}

function install(dir, dependencies) {
  writeFiles(dir, { 'package.json': { private: true, dependencies } });
  return execute({
    file: 'npm',
    args: ['install', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'],
    cwd: dir,
  });
}
