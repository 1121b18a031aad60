import { join } from 'node:path';
import { isRecord, readText, toPosix } from '@glassbox/core/plumbing';
import { peekManifest } from '../../workspace/workspace.js';
import { answerOf, inside, outcomesOf } from './launch.js';
import { filesAt, preloadsOf } from './node.js';
import type { Runner } from './runner.js';
import { without } from './script.js';

interface Listed {
  files: string[];
  required: string[];
  conditions: string[];
}

const DECLARES = /(?<![.\w])(?:describe|context|suite|it|specify|test)\s*[.(]/;
const PREPARES =
  /(?<![.\w])(?:before|after|setup|teardown|suiteSetup)(?:Each)?\s*\(|\bglobal(?:This)?\.\w+\s*=|\.(?:use|should)\(/;

/** Mocha's files share a process, so one that only has root hooks or sets globals is there for all the others. */
function isSetup(text: string): boolean {
  return !DECLARES.test(text) && PREPARES.test(text);
}

export const mocha: Runner = {
  title: 'Mocha',
  isSetup,
  async survey(launch) {
    const { cwd, command } = launch;
    const listed = answerOf('Mocha', await launch.node<Listed>([inside('mocha-list.js')], { args: command.args }));
    const files = listed.files.map(toPosix);
    const { setup, conditions } = preloadsOf(cwd, command);
    const hooks = files.filter((file) => isSetup(readText(file) ?? ''));
    return {
      files: files.filter((file) => !hooks.includes(file)),
      setup: [...setup, ...filesAt(cwd, listed.required), ...hooks],
      conditions: [...conditions, ...listed.conditions],
    };
  },
  async run(launch, files, others) {
    const { bin } = peekManifest(launch.home);
    const args = [
      join(launch.home, isRecord(bin) ? String(bin['mocha']) : 'bin/mocha.js'),
      ...without(launch.command.args, ['--watch', '-w', '--bail', '-b', '--exit', '--no-exit'], ['--reporter', '-R']),
      '--no-watch',
      '--no-bail',
      '--exit',
      '--reporter=dot',
    ];
    // Mocha may start itself again, and its own `--require` would pass through the project's loaders.
    const options = launch.command.env['NODE_OPTIONS'] ?? process.env['NODE_OPTIONS'] ?? '';
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(inside('mocha-start.cjs'))} ${options}` };
    return outcomesOf('Mocha', await launch.node(args, { others }, env), files);
  },
};
