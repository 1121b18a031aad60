import { findPackages } from '@glassbox/blackbox';
import { lint, toCheckResult } from '@glassbox/core';
import { formatFindings } from '../formats/format.js';
import type { CommandModule } from './command.js';

export const execute: CommandModule['execute'] = async ([dir = '.'], flags) => {
  const result = toCheckResult(
    (await findPackages(dir, flags)).map((pkg) => {
      flags.onProgress?.(`Linting ${pkg.name}`);
      return lint(pkg.dir, { project: flags.project });
    }),
  );
  return { output: await formatFindings(result, 'lint', flags.format), ok: result.ok };
};
