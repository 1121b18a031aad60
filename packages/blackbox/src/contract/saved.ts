import { readSurface, sharingCompiler, type Entry } from '@glassbox/core';
import type { PublishedPackage } from '../target/published.js';
import { generateSuites } from './generate.js';
import { renderSuite } from './render.js';
import type { ContractFiles } from './result.js';
import { runSuites } from './run.js';

/**
 * The contract tests for tsd, one file for each subpath. A `.test-d.ts` file has the module format of its package, so it
 * can test only that mode. A test that proves nothing is left out, since `@ts-expect-error` would take it for a pass.
 */
export function savedTests(pkg: PublishedPackage, folder: string): Pick<ContractFiles, 'files' | 'typings' | 'notes'> {
  return sharingCompiler(() => {
    const surface = readSurface(pkg);
    const mode = pkg.manifest.type === 'module' ? 'import' : 'require';
    const bySubpath = new Map<string, Entry>();
    const typed = surface.entries.filter(({ types, condition }) => types !== undefined && condition === undefined);
    for (const entry of typed) if (entry.mode === mode) bySubpath.set(entry.entry, entry);
    const suites = generateSuites(surface, pkg.manifest, [...bySubpath.values()]);
    const outcomes = runSuites(suites, pkg.consumerDir);
    const faults = new Set(outcomes.filter(({ verdict }) => verdict === 'fault').map(({ test }) => test));
    const failing = outcomes.filter(({ verdict }) => verdict === 'accepted' || verdict === 'refused').length;

    const taken = new Set<string>();
    const files = suites.map(({ entry, blocks }) => {
      const sound = blocks
        .map((block) => ({ ...block, tests: block.tests.filter((test) => !faults.has(test)) }))
        .filter(({ tests }) => tests.length > 0);
      const { source, placed } = renderSuite({ entry, blocks: sound }, true);
      return {
        entry: entry.entry,
        file: `${folder}/${freeName(entry.entry, taken)}.test-d.ts`,
        source,
        tests: placed.length,
      };
    });
    const skipped = [...new Set(typed.map(({ entry }) => entry))].filter((entry) => !bySubpath.has(entry));
    const notes = [
      typed.length === 0 && `${pkg.name} has no types, so there is nothing for tsd to test.`,
      skipped.length > 0 &&
        `No file for ${skipped.join(', ')}: not offered by \`${mode}\`, which tsd uses in this package.`,
      faults.size > 0 && `${faults.size} tests that prove nothing were left out. \`glassbox check\` says why.`,
      failing > 0 &&
        `${failing} tests fail, because the declarations do not keep the contract. \`glassbox check\` lists them.`,
    ].filter((note) => note !== false);
    const typings = suites[0]?.entry.types;
    return { files, ...(typings !== undefined && { typings }), notes };
  });
}

/** A name that every file system takes, and that differs from the others in more than case. */
function freeName(subpath: string, taken: Set<string>): string {
  const stem = subpath.slice(2).replace(/[^\w-]+/g, '-') || 'index';
  let name = stem;
  for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
  taken.add(name.toLowerCase());
  return name;
}
