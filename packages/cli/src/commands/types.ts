import { findPackages } from '@glassbox/blackbox';
import { generateTypes, watchTypes, type TypesResult } from '@glassbox/testable/types';
import { packagesJson } from '../formats/json.js';
import { count, printable } from '../terminal/style.js';
import type { CommandModule, Flags } from './command.js';

/** How many files are named before the rest are only counted. */
const FILES_SHOWN = 20;

const isOfModule = (file: string): boolean => !file.endsWith('.aliases.d.ts');

export const execute: CommandModule['execute'] = async ([dir = '.'], flags) => {
  const packages = await findPackages(dir, flags);
  if (flags.watch) {
    // The watchers keep the process alive until it is interrupted.
    for (const { dir: folder, name } of packages) {
      await watchTypes(folder, (result) => {
        const output =
          flags.format === 'json' ? JSON.stringify({ schemaVersion: 1, name, ...result }) : text(name, result, flags);
        process.stdout.write(`${output}\n`);
      });
    }
    return { output: '', ok: true };
  }
  const results = [];
  for (const { dir: folder, name } of packages) {
    const result = await generateTypes(folder, { check: flags.check });
    results.push({ schemaVersion: 1, ok: isClean(result, flags), name, ...result });
  }
  const ok = results.every((result) => result.ok);
  return {
    output:
      flags.format === 'json'
        ? packagesJson(results, ok)
        : results.map((result) => text(result.name, result, flags)).join('\n'),
    ok,
  };
};

function isClean({ written, removed, problems }: TypesResult, { check }: Flags): boolean {
  return problems.length === 0 && (!check || written.length + removed.length === 0);
}

function text(name: string, { written, removed, unchanged, problems }: TypesResult, { check }: Flags): string {
  const changes = [
    ...written.map((file) => `  ${check ? 'out of date' : 'wrote'} ${file}`),
    ...removed.map((file) => `  ${check ? 'stale' : 'removed'} ${file}`),
  ];
  const summary =
    check && changes.length > 0
      ? `${count(changes.length, 'file')} to regenerate. Run \`glassbox types\`.`
      : `testable types for ${count([...written, ...unchanged].filter(isOfModule).length, 'module')} are up to date`;
  return printable(
    [
      `${name}: ${summary}`,
      ...changes.slice(0, FILES_SHOWN),
      ...(changes.length > FILES_SHOWN ? [`  and ${changes.length - FILES_SHOWN} more`] : []),
      ...problems.map(({ file, message }) => `  error ${file}: ${message}`),
    ].join('\n'),
  );
}
