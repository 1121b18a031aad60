import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Manifest } from '@glassbox/core/base';
import { isRecord, messageOf } from '@glassbox/core/plumbing';
import { cached } from '../../cache/results.js';
import { run } from '../../process/run.js';
import { namesIn, temporaryFolder } from '../../process/temporary.js';
import type { PackageManager } from '../../workspace/manager.js';
import { peekManifest } from '../../workspace/workspace.js';
import { obtainTool } from '../manager/obtain.js';
import { isolatedIn, type Tool } from '../manager/tool.js';
import { isExact, wantedVersion, yarnPathOf } from '../manager/version.js';
import type { Project } from '../../workspace/project.js';
import { reachesSample, shapeOf, type Shape } from './shape.js';
import { describeStandIn, WITHHELD_FIELDS, WITHHELD_SCRIPTS, writeStandIn, type StandIn } from './stand-in.js';
import { readTarball } from './tarball.js';

/** What a manager's `pack` gave, or a clause that says why it gave nothing. */
export type RealPack = { files: string[]; manifest: Manifest } | { failure: string };

/** Has pnpm, Yarn or Bun pack a stand-in of the package in `dir`, which publishes the folder `root` and its `source`. */
export async function packWithManager(
  dir: string,
  root: string,
  source: Manifest,
  project: Project,
  cache: boolean | undefined,
): Promise<RealPack> {
  const { manager } = project;
  const { range, likely } = wantedVersion(manager);
  // A pinned version is known without looking for it, so a cached answer needs no manager.
  const pinned = isExact(range) && yarnPathOf(manager) === undefined;
  const version = pinned ? range : await obtainTool(manager, cache).then((tool) => 'version' in tool && tool.version);
  const pack = (shape: Shape): Promise<RealPack> => {
    const standIn = describeStandIn(dir, root, shape, project);
    return cached<RealPack>(
      'pack',
      [manager.name, version, standIn],
      { cache, keep: (result) => 'files' in result },
      async () => {
        const tool = await obtainTool(manager, cache);
        if (!('failure' in tool)) return (await refusalOfNode(manager, tool)) ?? packStandIn(standIn, manager, tool);
        return {
          failure: `${manager.name}${likely === '*' ? '' : ` ${likely}`} is not installed, and ${tool.failure}`,
        };
      },
    );
  };
  const shape = shapeOf(root);
  const first = await pack(shape);
  const result = 'files' in first && reachesSample(shape, first.files) ? await pack(shapeOf(root, true)) : first;
  return 'files' in result ? { ...result, manifest: rearmed(result.manifest, source, manager) } : result;
}

/** A manager that is too new for this Node would take a second to crash, for each package. */
async function refusalOfNode({ name }: PackageManager, { command, dir, version }: Tool): Promise<RealPack | undefined> {
  const engines = dir !== undefined && command[0] === process.execPath ? peekManifest(dir)['engines'] : undefined;
  const range = isRecord(engines) ? engines['node'] : undefined;
  if (typeof range !== 'string') return undefined;
  const { default: satisfies } = await import('semver/functions/satisfies.js');
  return satisfies(process.version, range, { includePrerelease: true })
    ? undefined
    : { failure: `${name} ${version} needs Node ${range}` };
}

async function packStandIn(standIn: StandIn, manager: PackageManager, { command, version }: Tool): Promise<RealPack> {
  const { path, remove } = temporaryFolder();
  const [top, home, out] = [join(path, 'stand-in'), join(path, 'home'), join(path, 'out')];
  const failed = (cause: string): RealPack => ({
    failure: `${manager.name} ${version} did not pack it (${cause.replaceAll(join(top, 'project'), '.').replace(/\.$/, '')})`,
  });
  try {
    for (const folder of [home, out]) mkdirSync(folder);
    writeStandIn(standIn, top);
    const [program, ...args] = [...command, ...argumentsOf(manager, out)];
    const { status, output, stopped } = await run(program, args, {
      cwd: join(top, standIn.dir),
      env: isolatedIn(home),
      timeout: 120_000,
    });
    const [tarball] = namesIn(out);
    if (status !== 0 || tarball === undefined) return failed(stopped ? 'it had to be stopped' : causeIn(output));
    const { contents, manifest } = await readTarball(join(out, tarball));
    return { files: [...contents.keys()], manifest };
  } catch (error) {
    return failed(messageOf(error));
  } finally {
    remove();
  }
}

function argumentsOf({ name, berry }: PackageManager, out: string): string[] {
  if (name === 'pnpm') return ['pack', '--pack-destination', out, '--config.ignore-scripts=true'];
  if (name === 'bun') return ['pm', 'pack', '--destination', out, '--ignore-scripts'];
  const file = join(out, 'package.tgz');
  return berry
    ? ['pack', '--out', file]
    : ['pack', '--filename', file, '--ignore-scripts', '--offline', '--non-interactive'];
}

function causeIn(output: string): string {
  const lines = stripVTControlCharacters(output)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const error = lines.findIndex((line) => /ERR_|\berror\b|YN00(?!00)\d\d/i.test(line));
  // pnpm 12 gives a code on one line, and its meaning on the next.
  const cause = /^Error: \w+$/.test(lines[error] ?? '') ? lines[error + 1] : lines.at(error);
  return (cause ?? 'it gave no reason').replace(/^\W*(?:(?:warn|error):? )?/i, '').slice(0, 300);
}

/** Puts back what the stand-in withheld, where the manager publishes it. pnpm does not, but for `devEngines`. */
function rearmed(packed: Manifest, source: Manifest, { name }: PackageManager): Manifest {
  const scripts = withOnly(source.scripts ?? {}, name === 'pnpm' ? ['prepublish'] : WITHHELD_SCRIPTS);
  return {
    ...packed,
    ...withOnly(source, name === 'pnpm' ? ['devEngines'] : WITHHELD_FIELDS),
    ...(Object.keys(scripts).length > 0 && { scripts: { ...packed.scripts, ...scripts } }),
  };
}

function withOnly(object: object, keys: readonly string[]): object {
  return Object.fromEntries(Object.entries(object).filter(([key]) => keys.includes(key)));
}
