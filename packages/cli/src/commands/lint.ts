import { findPackages } from '@glassbox/blackbox';
import { lint, toCheckResult } from '@glassbox/core';
import type { CommandModule } from './command.js';
import { findingsOutcome } from './findings.js';

export const execute: CommandModule['execute'] = async ([dir = '.'], flags) => {
  const result = toCheckResult(
    (await findPackages(dir, flags)).map((pkg) => {
      flags.onProgress?.(`Linting ${pkg.name}`);
      return lint(pkg.dir, { project: flags.project, updateBaseline: flags.updateBaseline });
    }),
  );
  return findingsOutcome(result, 'lint', flags);
};
