import { eachPackage, surface } from '@glassbox/blackbox';
import { packagesJson } from '../formats/json.js';
import { surfaceText } from '../formats/text/surface.js';
import { colorsFor } from '../terminal/style.js';
import type { CommandModule } from './command.js';

export const execute: CommandModule['execute'] = async ([target = '.'], flags) => {
  const results = await eachPackage(target, flags, surface);
  if (flags.format === 'json') return { output: packagesJson(results, true), ok: true };
  return { output: results.map((result) => surfaceText(result, colorsFor(process.stdout))).join('\n\n'), ok: true };
};
