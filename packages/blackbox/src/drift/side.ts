import { openSurface, type Manifest, type OpenSurface } from '@glassbox/core';

/** One version of a package, installed. */
export interface Installed {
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

/** One version of a package, installed and read. */
export type Side = Installed & OpenSurface;

export function readSide({ manifest, files, dir, consumerDir, missing }: Installed): Side {
  return { manifest, files, dir, consumerDir, missing, ...openSurface({ dir, consumerDir }) };
}
