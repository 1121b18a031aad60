import { check } from '@glassbox/blackbox';
import type { CommandModule } from './command.js';
import { findingsOutcome } from './findings.js';

export const execute: CommandModule['execute'] = async ([target], flags) => {
  return findingsOutcome(await check(target, flags), 'check', flags);
};
