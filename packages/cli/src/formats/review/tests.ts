// What every format says of `glassbox test`.
import type { Box, PackageTests, TestFile } from '@glassbox/blackbox';
import { count } from '../../terminal/style.js';

const FORMATS = { esm: 'as an ES module', commonjs: 'as CommonJS' };

export function inBox({ files }: PackageTests, box: Box): TestFile[] {
  return files.filter((file) => file.box === box);
}

/** `3 passed, 1 failed on the tarball, as CommonJS`, or nothing where none was run. */
export function runText({ files, formats }: PackageTests): string | undefined {
  if (formats.length === 0) return undefined;
  const total = (state: 'passed' | 'failed' | 'skipped'): number =>
    files.reduce((sum, file) => sum + (file[state] ?? 0), 0);
  const others = (['failed', 'skipped'] as const).filter(total).map((state) => `${total(state)} ${state}`);
  const tally = [`${count(total('passed'), 'test')} passed`, ...others].join(', ');
  return `${tally} on the tarball, ${formats.map((format) => FORMATS[format]).join(' and ')}`;
}

/** The share is rounded down, so that 100% means all. */
export function shareText({ api }: PackageTests): string {
  const tested = api.filter((item) => item.tested === 'black').length;
  if (api.length === 0) return 'No export was found, so there is no API to map';
  return `${Math.floor((tested * 100) / api.length)}% of the API is tested from outside: ${tested} of ${api.length} exports and members`;
}

/** What is not tested from outside, by why. The members of an untested export are not named. */
export function untested({ api }: PackageTests): { title: string; names: string[] }[] {
  const states = new Map(api.map(({ entry, path, tested }) => [`${entry} ${path}`, tested]));
  const nameOf = ({ entry, path }: (typeof api)[number]): string => (entry === '.' ? path : `${entry}:${path}`);
  const having = (box: Box): string[] =>
    api
      .filter(
        ({ entry, path, tested }) =>
          tested === box && (!path.includes('.') || states.get(`${entry} ${path.replace(/\.[^.]*$/, '')}`) !== box),
      )
      .map(nameOf);
  return [
    { title: 'Used only by white-box tests', names: having('white') },
    { title: 'Used by no test', names: having('none') },
    {
      title: 'Open, and extended by no black-box test',
      names: api.filter(({ extended }) => extended === false).map(nameOf),
    },
  ].filter(({ names }) => names.length > 0);
}
