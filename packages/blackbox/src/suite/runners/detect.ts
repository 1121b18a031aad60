import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { GlassboxError, type Manifest } from '@glassbox/core/base';
import { isRecord, readText, toPosix } from '@glassbox/core/plumbing';
import { namesIn } from '../../process/temporary.js';
import { ancestorsOf, peekManifest, workspaceRootOf } from '../../workspace/workspace.js';
import { glob } from './glob.js';
import type { Command, RunnerName } from './runner.js';
import { commandsIn } from './script.js';

/** A project's runner, and where it is started. */
export interface Detected {
  command: Command;
  cwd: string;
  home: string;
  notes: string[];
}

const CONFIGS: Record<Exclude<RunnerName, 'node'>, RegExp> = {
  vitest: /^vitest\.(?:config|workspace)\./,
  jest: /^jest\.config\./,
  mocha: /^\.mocharc\./,
  ava: /^ava\.config\./,
};
const INSTALLABLE = Object.keys(CONFIGS) as (keyof typeof CONFIGS)[];

/** Finds the runner of the package in `dir`: by its scripts, its configuration, its workspace's, or what it depends on. */
export function detectRunner(dir: string): Detected {
  const manifest = peekManifest(dir);
  const root = workspaceRootOf(dir) ?? dir;
  const above = peekManifest(root);
  const ways: [string, () => Command[]][] = [
    [dir, () => inScripts(manifest)],
    [dir, () => plainCommands(configuredIn(dir, manifest))],
    [root, () => inScripts(above)],
    [root, () => plainCommands(configuredIn(root, above))],
    [dir, () => plainCommands(dependedOn(manifest) ?? dependedOn(above))],
    [dir, () => plainCommands(importsNodeTest(dir) ? 'node' : undefined)],
  ];
  for (const [cwd, find] of ways) {
    const [command, ...others] = find();
    if (!command) continue;
    const notes = others.slice(0, 1).map((other) => {
      const line = [other.runner === 'node' ? 'node --test' : other.runner, ...other.args].join(' ');
      return `The test script goes on to \`${line}\`. Only the tests of its first runner are sorted and run.`;
    });
    return { command, cwd: toPosix(cwd), home: command.runner === 'node' ? '' : homeOf(command.runner, cwd), notes };
  }
  const script = manifest.scripts?.['test'];
  const cause = typeof script === 'string' ? `its test script is \`${script}\`` : 'it has no test script';
  throw new GlassboxError(`Cannot tell which test runner ${manifest.name ?? dir} uses: ${cause}.`, {
    fix: 'Start Vitest, Jest, `node --test`, Mocha or AVA in the "test" script. In a workspace, --filter leaves a package out.',
  });
}

function plainCommands(runner: RunnerName | undefined): Command[] {
  return runner ? [{ runner, env: {}, nodeFlags: [], args: [] }] : [];
}

function inScripts({ scripts }: Manifest): Command[] {
  if (!isRecord(scripts)) return [];
  const names = Object.keys(scripts).filter((name) => /^(?:tests?|unit|spec|vitest|jest|mocha|ava)\b/.test(name));
  const found = names.toSorted((a, b) => rankOf(a) - rankOf(b)).map((name) => commandsIn(scripts, name));
  return found.find((commands) => commands.length > 0) ?? [];
}

function rankOf(name: string): number {
  return name === 'test' ? 0 : name.includes('unit') ? 1 : 2;
}

function configuredIn(dir: string, manifest: Manifest): RunnerName | undefined {
  const names = namesIn(dir);
  return INSTALLABLE.find((runner) => runner in manifest || names.some((name) => CONFIGS[runner].test(name)));
}

function dependedOn({ devDependencies }: Manifest): RunnerName | undefined {
  return INSTALLABLE.find((runner) => isRecord(devDependencies) && runner in devDependencies);
}

function importsNodeTest(dir: string): boolean {
  const files = glob(['**/{test,tests}/**/*.?(c|m){js,ts}', '**/{*[._-],}test.?(c|m){js,ts}'], { cwd: dir });
  return files.some((file) => /['"]node:test['"]/.test(readText(join(dir, file)) ?? ''));
}

function homeOf(runner: string, dir: string): string {
  const found = ancestorsOf(dir)
    .map((folder) => join(folder, 'node_modules', runner))
    .find((path) => existsSync(join(path, 'package.json')));
  if (found !== undefined) return toPosix(realpathSync.native(found));
  const usesPnp = ancestorsOf(dir).some((folder) => existsSync(join(folder, '.pnp.cjs')));
  throw new GlassboxError(`The tests in ${dir} run under ${runner}, which is not in a node_modules there or above.`, {
    fix: usesPnp
      ? "Install with `nodeLinker: node-modules`: Plug'n'Play is not supported."
      : "Install the project's devDependencies.",
  });
}
