/**
 * How a report stands against the committed one: the same, different, not committed, or committed for an entry point
 * that is gone.
 */
export type ReportStatus = 'unchanged' | 'changed' | 'missing' | 'stale';

/** The API report of one entry point. */
export interface ApiReport {
  /** The subpath. Absent for a stale report. */
  entry?: string;
  /** Relative to the package, with forward slashes. */
  file: string;
  /** As it was before any update. */
  status: ReportStatus;
  /** The report of the API as it is now. Empty for a stale report. */
  text: string;
  /** A unified diff from the committed text. Empty where nothing differs. */
  diff: string;
}

/** The API reports of one package. */
export interface ReportResult {
  schemaVersion: 1;
  name: string;
  version: string;
  /** Whether the committed reports were brought up to date. */
  updated: boolean;
  reports: ApiReport[];
  /** What has no report, or an incomplete one, and why. */
  gaps: string[];
}
