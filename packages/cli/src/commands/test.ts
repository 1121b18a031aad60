import { resolve } from 'node:path';
import { test, type TestResult } from '@glassbox/blackbox';
import { formatPage, formatTests } from '../formats/format.js';
import type { Reviewed } from '../formats/html/page.js';
import type { CommandModule, Flags } from './command.js';
import { outputs } from './outputs.js';
import { apiOf } from './page-facts.js';

export const execute: CommandModule['execute'] = async ([dir], flags) => {
  const result = await test(dir, flags);
  const output = await outputs(flags, (format) =>
    format === 'html' ? page(result, flags) : formatTests(result, format, flags.list ?? false),
  );
  return { output, ok: result.ok };
};

async function page({ packages }: TestResult, flags: Flags): Promise<string> {
  const reviewed: Reviewed[] = [];
  for (const tests of packages) {
    const { name, version, directory = '.' } = tests;
    reviewed.push({ name, version, tests, surface: await apiOf(resolve(directory), flags) });
  }
  return formatPage('test', reviewed);
}
