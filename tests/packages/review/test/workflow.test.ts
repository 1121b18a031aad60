// What can be known of action.yml and the workflow without running them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { action } from './runner.js';
import { optional, repository, run } from './tools.js';

const read = (path) => readFileSync(join(repository, path), 'utf8');
const { permissions, jobs } = parse(read('.github/workflows/ci.yml'));
const actionlint = optional(
  'GLASSBOX_ACTIONLINT',
  ['actionlint', 'actionlint.exe'],
  'The workflow is not linted: no actionlint was found. Install it (conda-forge and Homebrew have it)',
);

test("only a job that runs none of the pull request's code can write", () => {
  expect([permissions, jobs.test.permissions, jobs.review.permissions]).toEqual([
    {},
    { contents: 'read' },
    { contents: 'read' },
  ]);
  expect(jobs.comment.steps).toMatchObject([
    { uses: expect.stringMatching('^actions/checkout@'), with: { ref: '${{ github.event.pull_request.base.sha }}' } },
    { uses: './', with: { comment: 'only' } },
  ]);
  expect(jobs.review.steps.at(-1)).toMatchObject({ uses: './', with: { comment: 'later' } });
});

test('no expression is part of a command or a script', () => {
  const steps = [...Object.values<any>(jobs), action.runs].flatMap((job) => job.steps);
  expect(steps.map((step) => step.run ?? step.with?.script).join('\n')).not.toContain('${{');
});

test("actionlint passes the workflow, the action and the manual's samples", async ({ skip }) => {
  skip(!actionlint.path, actionlint.why);
  // It reads an action's inputs and outputs but not its steps, so those are also given to it as a workflow.
  const inputs = Object.fromEntries(Object.keys(action.inputs).map((name) => [name, { type: 'string' }]));
  const outputs = Object.fromEntries(Object.entries<any>(action.outputs).map(([name, { value }]) => [name, value]));
  const job = { 'runs-on': 'ubuntu-latest', outputs, steps: action.runs.steps };
  const samples = [...read('docs/guide/ci.md').matchAll(/```yaml\n((?:name|on):[^]*?)```/g)].map(([, text], at) => [
    `.github/workflows/sample-${at}.yml`,
    text.replaceAll(/uses: \S+\/glassbox@\S+/g, 'uses: ./'),
  ]);
  expect(samples).not.toEqual([]);
  const dir = project({
    '.git/HEAD': '',
    'action.yml': read('action.yml'),
    '.github/workflows/ci.yml': read('.github/workflows/ci.yml'),
    '.github/workflows/built.yml': read('.github/workflows/built.yml'),
    '.github/workflows/action.yml': stringify({ on: { workflow_call: { inputs } }, jobs: { job } }),
    ...Object.fromEntries(samples),
  });
  expect(await run(dir, [actionlint.path!])).toEqual({ status: 0, stdout: '', stderr: '' });
});
