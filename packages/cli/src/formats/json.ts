/** The JSON of a command that describes one package. A workspace gives a list of them. */
export function packagesJson(results: readonly object[], ok: boolean): string {
  return JSON.stringify(results.length === 1 ? results[0] : { schemaVersion: 1, ok, packages: results }, null, 2);
}
