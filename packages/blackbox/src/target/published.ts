import type { Config, Manifest } from '@glassbox/core/base';

/** A package as its consumers get it: packed, then installed where nothing else can be reached. */
export interface PublishedPackage {
  name: string;
  version: string;
  /** The package.json inside the tarball. */
  manifest: Manifest;
  config: Config;
  /** The folder that it was packed from. Only then is it the user's own code, which may be run unasked. */
  sourceDir?: string;
  /** The folder whose files were packed, where `publishConfig.directory` makes that another than `sourceDir`. */
  packedDir?: string;
  /** A project that has this package, and Node's types, in its `node_modules`. Scratch files may be written here. */
  consumerDir: string;
  /** The real path of the installed package. */
  dir: string;
  /** The files of the tarball, relative and sorted. */
  files: string[];
  /** A hash of the tarball's contents and of the dependencies installed with it. */
  digest: string;
  /** A hash of what decides where an import leads: the names of the files, the manifests, and the dependencies. */
  layout?: string;
  /** What could not be installed, and why. */
  gaps: string[];
  /** The names of the dependencies among the gaps. An import of one cannot be judged. */
  missing?: string[];
  /** The packed manifests of the workspace siblings and other local packages that are installed with it. */
  siblings?: Manifest[];
  /** Removes the installation. */
  close(): Promise<void>;
}

/** A package that is packed and not yet installed. */
export interface PackedPackage extends Pick<
  PublishedPackage,
  'name' | 'version' | 'manifest' | 'config' | 'sourceDir' | 'packedDir' | 'files' | 'siblings'
> {
  /**
   * A hash of its contents, its siblings' and the dependencies that it asks for. Where it has dependencies from a
   * registry the hash also changes daily, as their installation does, so that it can key a result.
   */
  digest: string;
  /** The commit that a git ref came to. */
  commit?: string;
  /** Where the packing may differ from the package manager's, as when that manager could not be had. */
  notes?: string[];
  /** Installs it in a new consumer. `typesOnly` leaves out the dependencies that its declarations do not mention. */
  install(options?: { typesOnly?: boolean }): Promise<PublishedPackage>;
}

/** How to open a target. */
export interface TargetOptions {
  /** What relative targets and the npm configuration are found from. Default: the working directory. */
  cwd?: string;
  /** `false` ignores every cache. */
  cache?: boolean;
  /** Told of each step as it starts. */
  onProgress?: (step: string) => void;
}

/** The `cause` of the error for a package that did not exist at a git ref, which a comparison takes as a new package. */
export const ABSENT_AT_REF: unique symbol = Symbol('absent at ref');
