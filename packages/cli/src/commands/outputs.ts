import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Format } from '../formats/names.js';
import type { Flags } from './command.js';

/** Whether a format is wanted, on stdout or in a file. */
export function wants({ format, also = [] }: Flags, wanted: Format): boolean {
  return format === wanted || also.some((one) => one.format === wanted);
}

/** Writes the file of each `--also`, and returns what goes to stdout. */
export async function outputs(flags: Flags, render: (format: Format) => Promise<string>): Promise<string> {
  for (const { format, file } of flags.also ?? []) {
    const text = await render(format);
    const { replaceFile } = await import('@glassbox/core/plumbing');
    replaceFile(resolve(file), `${(format === 'text' ? stripVTControlCharacters(text) : text).trimEnd()}\n`);
  }
  return render(flags.format);
}
