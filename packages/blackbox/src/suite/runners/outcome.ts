/** How one test ended, as a runner reports it. */
export interface Outcome {
  /** The test file. Absent for a failure of the whole run. */
  file?: string | undefined;
  /** With the names of its groups. Absent for a failure of the whole file. */
  name?: string | undefined;
  state: 'passed' | 'failed' | 'skipped';
  message?: string | undefined;
  /** What the runner shows besides the message, such as a diff. */
  detail?: string | undefined;
  /** Any text in which the place of the failure can be found as `file:line:column`. */
  stack?: string | undefined;
}
