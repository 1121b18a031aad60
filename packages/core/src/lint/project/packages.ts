import { dirname, join, posix } from 'node:path';
import { toPosix } from '../../files/paths.js';
import { readText } from '../../files/text.js';
import { readConfig } from '../../manifest/config.js';
import { isRecord, parseManifest, type Manifest } from '../../manifest/manifest.js';
import type { Package } from '../model/facts.js';
import { workspaceOf } from './workspace.js';

/** A package on disk. */
export interface Home extends Package {
  dir: string;
  manifest: Manifest;
  /** Whether it lies in a `node_modules`, and so is not the user's to build. */
  installed: boolean;
  /** The folder of its black-box tests, and the consumer that they play. */
  blackBox: { dir: string; consumer: Package };
}

const INSTALLED_ROOT = /\/node_modules\/(?:@[^/]+\/)?[^/@.][^/]*$/;
const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

/** Tells whose each file is. Paths are real ones with forward slashes, so a symlinked package is the package itself. */
export class Packages {
  readonly own: Home;
  readonly #byFolder = new Map<string, Home | undefined>();

  constructor(dir: string, manifest: Manifest) {
    this.own = describe(dir, manifest, false);
    this.#byFolder.set(dir, this.own);
  }

  /** A file that is in no package counts as the linted package's. */
  of(file: string): Home {
    return this.#inFolder(toPosix(dirname(file))) ?? this.own;
  }

  /** The package that a file's code is part of. That of a black-box test is a consumer, outside every workspace. */
  authorOf(file: string): Package {
    const home = this.of(file);
    return !home.installed && file.startsWith(`${home.blackBox.dir}/`) ? home.blackBox.consumer : home;
  }

  #inFolder(dir: string): Home | undefined {
    if (!this.#byFolder.has(dir)) {
      const parent = toPosix(dirname(dir));
      const above = parent === dir ? undefined : this.#inFolder(parent);
      this.#byFolder.set(dir, readHome(dir, above) ?? above);
    }
    return this.#byFolder.get(dir);
  }
}

/** A package.json inside an installed package, or one that names nothing, only configures a folder. */
function readHome(dir: string, above: Home | undefined): Home | undefined {
  const installed = INSTALLED_ROOT.test(dir);
  if (above?.installed && !installed) return undefined;
  const path = join(dir, 'package.json');
  const text = readText(path);
  const manifest = text === undefined ? {} : parseManifest(text, path);
  return installed || manifest.name || manifest.glassbox ? describe(dir, manifest, installed) : undefined;
}

function describe(dir: string, manifest: Manifest, installed: boolean): Home {
  const ranges = DEPENDENCY_FIELDS.flatMap((field) =>
    isRecord(manifest[field]) ? Object.entries(manifest[field]) : [],
  );
  const name = manifest.name ?? posix.basename(dir);
  const config = readConfig(manifest, { lenient: true });
  const consumer: Package = {
    name: `the tests of ${name}`,
    policy: 'open',
    workspace: undefined,
    dependencies: [],
    siblings: [],
  };
  return {
    name,
    policy: config.public,
    workspace: installed ? undefined : workspaceOf(dir),
    dependencies: ranges.map(([dependency]) => dependency),
    siblings: ranges.filter(([, range]) => String(range).startsWith('workspace:')).map(([sibling]) => sibling),
    blackBox: { dir: posix.join(dir, config.tests, '.').replace(/\/$/, ''), consumer },
    dir,
    manifest,
    installed,
  };
}
