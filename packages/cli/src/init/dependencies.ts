// Glassbox may have come from a registry, from tarballs or from git. `init` invents no range: it repeats the source
// that the project already has, and where there is none it says how to install one.
import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PackageManager } from '@glassbox/blackbox';
import { relativePath, toPosix } from '@glassbox/core/plumbing';
import { addToManifest } from './edit/manifest.js';
import type { InitTask } from './result.js';
import { foldersUpTo, installedAt, manifestIn, specOf, type Setup } from './setup.js';

const TESTABLE = '@glassbox/testable';
/** The name of the root package, which is what git gives. It is the command and @glassbox/testable in one. */
const FROM_GIT = 'glassbox-monorepo';
const LOCAL = /^(file:|link:|portal:|(?=\.{0,2}\/)|(?=[^:]*\.tgz$))(.+)$/;
/** A range of a registry or a workspace, which is good for each of Glassbox's packages. */
const RANGE = /^(?:[\^~<>=*]|v?\d|latest$|workspace:)/;
const isShareable = (spec = ''): boolean => RANGE.test(spec) || spec.startsWith('catalog:');

interface Declared {
  spec: string;
  /** The folder of the package.json that has it. */
  dir: string;
}

type Place = Pick<Setup, 'dir' | 'manager'>;

/** Whether a dependency is one of Glassbox's packages. */
export function isGlassbox(name: string): boolean {
  return name === 'glassbox' || name === FROM_GIT || name.startsWith('@glassbox/');
}

function declared({ dir, manager }: Place, ...names: string[]): Declared | undefined {
  return [dir, manager.root]
    .flatMap((at) => names.map((name) => ({ spec: specOf(manifestIn(at), name), dir: at })))
    .find((found): found is Declared => found.spec !== undefined);
}

function pathOf({ spec, dir }: Declared): string | undefined {
  const path = LOCAL.exec(spec)?.[2];
  return path && resolve(dir, path);
}

/** The same source, as another package.json must spell it. */
function seenFrom(dir: string, source: Declared, path: string | undefined = pathOf(source)): string {
  const [, protocol, written = ''] = LOCAL.exec(source.spec) ?? [];
  if (path === undefined) return source.spec;
  return `${protocol || 'file:'}${isAbsolute(written) ? toPosix(path) : relativePath(dir, path)}`;
}

function testableSpec(place: Place): string | undefined {
  const own = declared(place, TESTABLE) ?? declared(place, FROM_GIT);
  if (own) return seenFrom(place.dir, own);
  const command = declared(place, 'glassbox');
  if (!command) return undefined;
  const path = pathOf(command);
  if (path === undefined) return RANGE.test(command.spec) || /git/.test(command.spec) ? command.spec : undefined;
  const sibling = basename(path)
    .replace(/^glassbox-(?=\d)/, 'glassbox-testable-')
    .replace(/^cli$/, 'testable');
  const beside = join(dirname(path), sibling);
  return existsSync(beside) ? seenFrom(place.dir, command, beside) : undefined;
}

/** Adds what the package imports or runs and does not declare. Tarballs and git give the command to the root alone. */
export function addDependencies(setup: Setup): void {
  const { manifest, draft, testable } = setup;
  const command = declared(setup, 'glassbox')?.spec;
  const wanted = {
    [TESTABLE]: testable ? testableSpec(setup) : undefined,
    glassbox: isShareable(command) ? command : undefined,
  };
  const missing = Object.entries(wanted).flatMap(([name, spec]) =>
    spec === undefined || manifest.name === name || specOf(manifest, name) !== undefined ? [] : [{ name, spec }],
  );
  addToManifest(
    draft,
    missing.map(({ name, spec }) => [['devDependencies', name], spec]),
    `devDependencies ${missing.map(({ name }) => name).join(', ')}`,
  );
}

/** How a script of the package names the command. Yarn 2 and later hide the root's commands from its members. */
export function commandIn(place: Place): string {
  const source = declared(place, 'glassbox', FROM_GIT);
  const isHidden = place.manager.berry && source && source.dir !== place.dir && !isShareable(source.spec);
  return isHidden ? 'run -T glassbox' : 'glassbox';
}

/** The tarballs of Glassbox that a package.json names, as absolute paths. */
export function tarballsOf(dir: string): string[] {
  return Object.entries(manifestIn(dir).devDependencies ?? {})
    .filter(([name]) => isGlassbox(name))
    .flatMap(([, spec]) => pathOf({ spec: String(spec), dir }) ?? [])
    .filter((path) => path.endsWith('.tgz'));
}

/** The installation that is still to be run, if any. */
export function installTasks(setups: readonly Setup[], manager: PackageManager, cwd: string): InitTask[] {
  const { name, root } = manager;
  const folder = relativePath(cwd, root);
  const where = folder ? `, in ${folder}` : '';
  const lacking = setups.some(
    (setup) => !declared(setup, 'glassbox', FROM_GIT) || (setup.testable && testableSpec(setup) === undefined),
  );
  if (lacking) {
    const needed = ['glassbox', ...(setups.some(({ testable }) => testable) ? [TESTABLE] : [])];
    const checkout = foldersUpTo(dirname(fileURLToPath(import.meta.url)), '').find((dir) =>
      existsSync(join(dir, 'scripts/tarballs.js')),
    );
    const source = checkout ? `${toPosix(checkout).replace(/[^\w/.:@-]/g, '\\$&')}/tarballs/*.tgz` : needed.join(' ');
    const from = checkout
      ? `from the tarballs that \`pnpm run tarballs\` makes in ${checkout}`
      : 'from where this command came';
    const isWorkspace = setups.some(({ dir }) => dir !== root);
    const flag = !isWorkspace ? '' : name === 'pnpm' ? ' -w' : name === 'yarn' && !manager.berry ? ' -W' : '';
    return [
      {
        message: `The project needs ${needed.join(' and ')} as devDependencies. Install them ${from}${where}:`,
        snippet: `${name} add -D${flag} ${source}`,
      },
    ];
  }
  const added = setups.some(({ draft }) =>
    draft.edits.some(({ changes }) => changes.some((change) => change.startsWith('devDependencies'))),
  );
  // Yarn's Plug'n'Play has no node_modules to look in.
  const absent =
    !existsSync(join(root, '.pnp.cjs')) && setups.some(({ dir, testable }) => testable && !installedAt(TESTABLE, dir));
  const outside = tarballsOf(root).find((path) => relativePath(root, path).startsWith('../'));
  const isNew = setups.some(({ manifest }) => manifest.glassbox === undefined);
  return [
    ...(added || absent ? [{ message: `Install the new devDependencies${where}:`, snippet: `${name} install` }] : []),
    ...(outside && isNew
      ? [
          {
            message: `Glassbox is installed from ${dirname(outside)}, which CI will not have. Copy its tarballs to vendor/, commit them, and run${where}:`,
            snippet: `${name} add -D ./vendor/*.tgz`,
          },
        ]
      : []),
  ];
}
