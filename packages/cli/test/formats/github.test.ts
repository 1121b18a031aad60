import { join } from 'node:path';
import { project } from '@glassbox/fixtures';
import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { formatDiff, formatFindings } from '../../src/formats/format.js';
import { awkwardResults, change, checkOf, diffOf, finding } from './results.js';

afterEach(() => vi.restoreAllMocks());

/** The commands in an output, read as the Actions runner reads them. */
function commandsIn(output) {
  const lines = output.split(/\r\n?|\n/);
  expect(lines.pop()).toMatch(/^glassbox \w+: \d+ errors?, \d+ warnings?$/);
  const decode = (text) => text.replace(/%(?:0A|0D|3A|2C|25)/g, decodeURIComponent);
  return lines.map((line) => {
    const [, level, properties, message] = /^::(error|warning|notice) (.*?)::(.*)$/s.exec(line)!;
    const pairs = properties.split(',').map((pair) => /^(\w+)=(.*)$/s.exec(pair)!.slice(1).map(decode));
    return { level, ...Object.fromEntries(pairs), message: decode(message) };
  });
}

test('a path is relative to the repository, wherever the command runs', async () => {
  const repository = project({ '.git': 'gitdir: elsewhere', 'js/package.json': {} });
  vi.spyOn(process, 'cwd').mockReturnValue(join(repository, 'js'));
  const findings = [finding(), finding({ severity: 'warning', file: undefined, path: undefined, message: '100%\n::' })];
  const output = await formatFindings(checkOf(findings, { directory: 'packages/a, b' }), 'check', 'github');
  expect(commandsIn(output)).toEqual([
    {
      level: 'error',
      file: 'js/packages/a, b/src/index.ts',
      line: '4',
      col: '17',
      title: 'internal-leak: reset in pricing',
      message: `${finding().message}\n\n${finding().fix}`,
    },
    {
      level: 'warning',
      file: 'js/packages/a, b/package.json',
      title: 'internal-leak: pricing',
      message: `100%\n::\n\n${finding().fix}`,
    },
  ]);
});

test("a place in someone else's package is no place in the repository", async () => {
  const [only] = commandsIn(await formatFindings(checkOf([finding()], { directory: undefined }), 'check', 'github'));
  expect(only.file).toBeUndefined();
  expect(only.message).toContain('src/index.ts:4:17');
});

test('only what fails a diff is an error', async () => {
  const changes = [
    change(),
    change({ severity: 'risky' }),
    change({ accepted: {} }),
    change({ severity: 'compatible' }),
  ];
  const failing = commandsIn(await formatDiff([diffOf(changes)], 'github'));
  expect(failing.map(({ level }) => level)).toEqual(['error', 'error', 'warning', 'notice']);
  expect(failing[0].message).toContain('need a major step, but a patch one is declared');
  expect(failing[1].message).toContain(change().witness.error);
  const passing = commandsIn(await formatDiff([diffOf(changes, { ok: true })], 'github'));
  expect(passing.map(({ level }) => level)).toEqual(['warning', 'warning', 'notice']);
});

test("a package's text cannot add a command or a property", async () => {
  const property = fc.asyncProperty(awkwardResults, async ({ diffs, check }) => {
    const commands = commandsIn(await formatFindings(check, 'check', 'github'));
    expect(commands.map(Object.keys)).toEqual(
      Array.from({ length: 2 }, () => ['level', 'file', 'line', 'col', 'title', 'message']),
    );
    const visible = (text) => text.replace(/[^ -~]/g, '');
    const { message, detail, fix } = check.packages[0].findings[0];
    expect(visible(commands[0].message)).toBe(visible(message + detail + fix));
    expect(commandsIn(await formatDiff(diffs, 'github'))).toHaveLength(10);
  });
  await fc.assert(property, { seed: 6, numRuns: 60 });
});
