import { eachPackage, surface } from '@glassbox/blackbox';
import { formatPage } from '../formats/format.js';
import { packagesJson } from '../formats/json.js';
import { surfaceText } from '../formats/text/surface.js';
import { colorsFor } from '../terminal/style.js';
import type { CommandModule, Flags } from './command.js';
import { reachOf } from './page-facts.js';

export const execute: CommandModule['execute'] = async ([target = '.'], flags) => {
  if (flags.format === 'html') return { output: await page(target, flags), ok: true };
  const results = await eachPackage(target, flags, surface);
  if (flags.format === 'json') return { output: packagesJson(results, true), ok: true };
  return { output: results.map((result) => surfaceText(result, colorsFor(process.stdout))).join('\n\n'), ok: true };
};

async function page(target: string, flags: Flags): Promise<string> {
  const reviewed = await eachPackage(target, flags, async (one, options) => {
    const read = await surface(one, { ...options, declarations: true });
    const { name, version } = read;
    return { name, version, surface: read, tests: await reachOf(one, name, { ...options, reach: flags.reach }) };
  });
  return formatPage('surface', reviewed);
}
