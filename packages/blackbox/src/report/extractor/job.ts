// What passes between Glassbox and the process that runs API Extractor.
import type { Read } from '../../cache/reads.js';

export interface Job {
  /** The prepared text of each of the package's own declaration files, by absolute path with forward slashes. */
  files: Record<string, string>;
  /** The files to report on. */
  roots: string[];
  /** The tags to show, besides those that API Extractor knows. */
  tags: string[];
}

export interface Outcome {
  /** One for each root. */
  extractions: Extraction[];
  /** What the process read besides the job. */
  reads: Read[];
}

/** What became of one root. */
export interface Extraction {
  /** The code of API Extractor's report. Empty where the root is no module, or where there is an error. */
  code: string;
  /** Why API Extractor gave up. */
  error?: string;
  /** The package's own files that the root loads, itself first. */
  files: string[];
  /** The ambient declarations in those files. */
  ambient: string[];
}
