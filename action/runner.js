// What a step and GitHub's runner say to each other.
import { randomUUID } from 'node:crypto';
import { appendFileSync } from 'node:fs';

/**
 * What the first step decides, for the others.
 * @typedef {object} Plan
 * @property {string} folder Where the steps leave their files.
 * @property {string} name The input of that name.
 * @property {string} label What artifacts are called.
 * @property {string} directory Where Glassbox runs.
 * @property {string} command The input of that name.
 * @property {boolean} check
 * @property {boolean} sarif
 * @property {boolean} failOnDiff
 * @property {{ target: string } | { problem: string } | undefined} base Absent where nothing is compared.
 * @property {string} commit The head of the pull request.
 */

/** @param {string} name */
export function variable(name) {
  return process.env[name] ?? '';
}

/** @param {string} name */
export function input(name) {
  return variable(`INPUT_${name.toUpperCase().replaceAll('-', '_')}`).trim();
}

/** @returns {Plan} */
export function readPlan() {
  return JSON.parse(variable('PLAN'));
}

/**
 * An empty output is false in a condition.
 * @param {Record<string, string | boolean>} values
 */
export function setOutputs(values) {
  const end = randomUUID();
  const blocks = Object.entries(values).map(([name, value]) => `${name}<<${end}\n${value || ''}\n${end}\n`);
  appendFileSync(variable('GITHUB_OUTPUT'), blocks.join(''));
}

/**
 * @param {'error' | 'warning' | 'notice'} level
 * @param {string} text
 */
export function annotate(level, text) {
  const data = text.trim().replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A');
  console.log(`::${level} title=Glassbox::${data}`);
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

export function runUrl() {
  return `${variable('GITHUB_SERVER_URL')}/${variable('GITHUB_REPOSITORY')}/actions/runs/${variable('GITHUB_RUN_ID')}`;
}

/**
 * Runs a step, whose failure is then an annotation and no stack trace.
 * @param {() => void} body
 */
export function step(body) {
  try {
    body();
  } catch (error) {
    annotate('error', messageOf(error));
    process.exitCode = 1;
  }
}
