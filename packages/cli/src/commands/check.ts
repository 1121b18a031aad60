import { check } from '@glassbox/blackbox';
import { formatFindings } from '../formats/format.js';
import type { CommandModule } from './command.js';

export const execute: CommandModule['execute'] = async ([target], flags) => {
  const result = await check(target, flags);
  return { output: await formatFindings(result, 'check', flags.format), ok: result.ok };
};
