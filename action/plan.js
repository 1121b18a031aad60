// The first step: reads the inputs and the event, and decides which of the others run.
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findBase } from './base.js';
import { annotate, input, setOutputs, step, variable } from './runner.js';

/** On these, a job has secrets and a token that can write even where the code is a fork's. */
const PRIVILEGED = ['pull_request_target', 'workflow_run'];

step(() => {
  const eventName = variable('GITHUB_EVENT_NAME');
  if (PRIVILEGED.includes(eventName))
    throw new Error(`Glassbox runs the code that it reviews, which is not safe on ${eventName}. Use pull_request.`);
  const name = input('name');
  if (!/^(?:\w+(?:[.-]\w+)*)?$/.test(name) || name.length > 60)
    throw new Error(`The input "name" is "${name}". Use up to 60 letters and digits, with - or . between words.`);
  const comment = choice('comment', ['true', 'false', 'later', 'only']);
  const reviews = comment !== 'only';
  const directory = resolve(variable('GITHUB_WORKSPACE'), input('working-directory'));
  if (reviews && !existsSync(directory))
    throw new Error(`There is no folder ${directory}. Check the repository out first, or correct "working-directory".`);

  /** @type {import('./base.js').Event} */
  const event = JSON.parse(readFileSync(variable('GITHUB_EVENT_PATH'), 'utf8'));
  const pull = event.pull_request;
  const isOwn = pull?.head.repo?.full_name === variable('GITHUB_REPOSITORY');
  if (pull && !isOwn && comment !== 'false')
    annotate('notice', "A fork's pull request gets no comment, since its token cannot write. See the job summary.");

  /** @type {import('./runner.js').Plan} */
  const plan = {
    folder: mkdtempSync(join(variable('RUNNER_TEMP'), 'glassbox-')),
    name,
    label: name ? `glassbox-${name}` : 'glassbox',
    directory,
    command: input('command'),
    check: isOn('check') && reviews,
    sarif: isOn('sarif'),
    failOnDiff: isOn('fail-on-diff'),
    base: reviews ? findBase(directory, event, input('base'), input('token')) : undefined,
    commit: pull?.head.sha ?? variable('GITHUB_SHA'),
  };
  if (reviews && !plan.check && !plan.base)
    throw new Error(`There is nothing to do: "check" is false, and a ${eventName} event has no base. Give "base".`);
  setOutputs({
    plan: JSON.stringify(plan),
    check: plan.check,
    diff: plan.base !== undefined,
    comment: isOwn && comment,
    folder: plan.folder,
    label: plan.label,
    category: name ? `glassbox/check/${name}` : 'glassbox/check',
  });
});

/**
 * @param {string} name
 * @param {string[]} choices
 */
function choice(name, choices) {
  if (choices.includes(input(name))) return input(name);
  throw new Error(`The input "${name}" is "${input(name)}". Use one of ${choices.join(', ')}.`);
}

/** @param {string} name */
function isOn(name) {
  return choice(name, ['true', 'false']) === 'true';
}
