/** Runs a library call that would write warnings to the console, where they would mix with a command's output. */
export function quietly<T>(call: () => T): T {
  const { log, warn, error } = console;
  Object.assign(console, { log() {}, warn() {}, error() {} });
  try {
    return call();
  } finally {
    Object.assign(console, { log, warn, error });
  }
}
