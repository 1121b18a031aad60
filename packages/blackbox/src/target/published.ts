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
  /** A project that has this package, and Node's types, in its `node_modules`. Scratch files may be written here. */
  consumerDir: string;
  /** The real path of the installed package. */
  dir: string;
  /** The files of the tarball, relative and sorted. */
  files: string[];
  /** A hash of the tarball's contents and of the dependencies installed with it. */
  digest: string;
  /** What could not be installed, and why. */
  gaps: string[];
  /** Removes the installation. */
  close(): Promise<void>;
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
