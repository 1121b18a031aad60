// Reading the files and loading them often find one cause twice. What a load showed is certain, so it decides.
import type { FormatFault, PackageFacts } from './facts/model.js';

export function reconcile(facts: PackageFacts): PackageFacts {
  const { failedLoads, loadedValues } = facts;
  const formatFaults = facts.formatFaults.flatMap((fault): FormatFault[] => {
    const { entry, mode } = fault;
    const loaded = loadedValues.find(
      (one) => one.entry === entry && one.mode === mode && 'runtime' in fault && one.runtime === fault.runtime,
    );
    const isAbsent = (name: string): boolean => loaded?.absent.some((value) => value.name === name) ?? false;
    switch (fault.kind) {
      case 'esm-syntax':
      case 'commonjs-syntax':
        return fault.fatal && failedLoads.some((failed) => failed.entry.entry === entry) ? [] : [fault];
      case 'false-default':
        // Without interop to supply it, an absent default export is an error of `types-runtime-mismatch`.
        return !loaded || (isAbsent('default') && loaded.interop) ? [fault] : [];
      case 'undetected-names': {
        const names = fault.names.filter((name) => !isAbsent(name));
        return names.length === 0 ? [] : [{ ...fault, names }];
      }
      default:
        return [fault];
    }
  });
  const misdescribed = new Set(
    formatFaults.flatMap(({ kind, entry }) =>
      kind === 'false-default' || kind === 'missing-export-equals' ? [entry] : [],
    ),
  );
  return {
    ...facts,
    formatFaults,
    missingAssets: facts.missingAssets.filter(
      ({ file }) => !failedLoads.some(({ fault }) => fault.kind === 'threw' && fault.message.includes(`'${file}'`)),
    ),
    loadedValues: loadedValues.map((loaded) => {
      if (!loaded.interop || !misdescribed.has(loaded.entry)) return loaded;
      // The properties of `module.exports` are declared, on the default export.
      return { ...loaded, undeclared: [], absent: loaded.absent.filter(({ name }) => name !== 'default') };
    }),
  };
}
