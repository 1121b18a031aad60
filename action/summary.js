// The step that joins the results: whole in the job summary, and as much as fits for the comment.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPlan, runUrl, step, variable } from './runner.js';

/** GitHub's limit for a comment, less room for the marker. No character is less than a byte. */
const ROOM = 65_536 - 100;
const UNRUN = { diff: 'The API could not be compared', check: 'The package could not be checked' };

step(() => {
  const { folder, name, commit, base, check } = readPlan();
  const parts = [...(base ? [partOf('diff', folder)] : []), ...(check ? [partOf('check', folder)] : [])].toSorted(
    (a, b) => Number(a.passed) - Number(b.passed),
  );
  const page = variable('PAGE_URL');
  const links = [page && `**[Review the API](${page})**`, `[Job summary](${runUrl()})`, name && `\`${name}\``, commit];
  /** @param {number} whole How many parts stand in full. */
  const joined = (whole) =>
    [...parts.map(({ full, brief }, at) => (at < whole ? full : brief)), links.filter(Boolean).join(' · ')].join(
      '\n\n',
    );
  const brief = joined(0);
  const full = [joined(2), joined(1)].find((text) => Buffer.byteLength(text) <= ROOM) ?? brief;
  writeFileSync(join(folder, 'comment.json'), JSON.stringify({ full, brief }));
  appendFileSync(variable('GITHUB_STEP_SUMMARY'), `${joined(2)}\n`);
});

/**
 * A text is never cut, which could open a package's words to Markdown: it stands whole, or only its verdict does.
 * @param {'check' | 'diff'} command
 * @param {string} folder
 */
function partOf(command, folder) {
  const result = variable(`${command.toUpperCase()}_RESULT`);
  if (result !== 'passed' && result !== 'failed') {
    const text = `### ❌ ${UNRUN[command]}\n\nThe log says why.`;
    return { passed: false, full: text, brief: text };
  }
  // The first line is the format's own marker, and the second its verdict.
  const [, verdict, ...rest] = readFileSync(join(folder, `${command}.md`), 'utf8')
    .trimEnd()
    .split('\n');
  return {
    passed: result === 'passed',
    full: [verdict, ...rest].join('\n'),
    brief: `${verdict}\n\nThe rest is too long for this comment, and is in the job summary.`,
  };
}
