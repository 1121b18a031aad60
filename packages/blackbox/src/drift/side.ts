import type { Manifest, Surface } from '@glassbox/core';

/** One version of a package, read and installed. */
export interface Side {
  surface: Surface;
  manifest: Manifest;
  /** The files of the tarball. */
  files: readonly string[];
  /** The package's folder. */
  dir: string;
  /** A project that has the package installed under its own name. */
  consumerDir: string;
  /** The dependencies that could not be installed, so that a name may be missing through no fault of the package. */
  missing?: readonly string[] | undefined;
}
