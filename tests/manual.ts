import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './glassbox.js';

export const read = (page: string): string => readFileSync(join(repository, page), 'utf8');

/** The code blocks of a page whose fence is followed by exactly this label. */
export const samples = (page: string, label: string): string[] =>
  [...read(page).matchAll(/^(`{3,})(.+)\n([^]*?)^\1$/gm)]
    .filter((match) => match[2] === label)
    .map((match) => match[3]);
