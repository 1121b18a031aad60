// Each package of a workspace asks who its siblings are. Listing them anew for each would take quadratic time.

/** What the runs under way have read, by reader and folder. */
const remembered = new Map<unknown, Map<string, unknown>>();
let runs = 0;

/** Runs a job over the packages of a workspace, during which the workspace is listed only once. */
export async function withWorkspaceSnapshot<T>(job: () => Promise<T>): Promise<T> {
  // A run that starts while another is under way must not see the workspace as it was before.
  remembered.clear();
  runs += 1;
  try {
    return await job();
  } finally {
    if (--runs === 0) remembered.clear();
  }
}

/** A reader of folders that remembers its answers inside {@link withWorkspaceSnapshot}, and nowhere else. */
export function oncePerRun<T>(read: (dir: string) => T): (dir: string) => T {
  return (dir) => {
    if (runs === 0) return read(dir);
    const answers = remembered.get(read) ?? new Map<string, unknown>();
    remembered.set(read, answers);
    if (!answers.has(dir)) answers.set(dir, read(dir));
    return answers.get(dir) as T;
  };
}
