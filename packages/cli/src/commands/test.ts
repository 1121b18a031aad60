import { test } from '@glassbox/blackbox';
import { formatTests } from '../formats/format.js';
import type { CommandModule } from './command.js';

export const execute: CommandModule['execute'] = async ([dir], flags) => {
  const result = await test(dir, flags);
  return { output: await formatTests(result, flags.format, flags.list ?? false), ok: result.ok };
};
