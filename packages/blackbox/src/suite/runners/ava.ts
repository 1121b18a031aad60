import { toPosix } from '@glassbox/core/plumbing';
import { answerOf, inside, outcomesOf } from './launch.js';
import { filesAt, preloadsOf } from './node.js';
import type { Launch, Runner } from './runner.js';
import { without } from './script.js';

function argumentsOf({ command }: Launch): string[] {
  return [inside('ava.js'), ...without(command.args, ['--watch', '-w', '--update-snapshots', '-u', '--tap', '-t'])];
}

export const ava: Runner = {
  title: 'AVA',
  writesToSurvey: true,
  async survey(launch) {
    const ended = await launch.node<{ files: string[]; required: string[]; flags: string[] }>(argumentsOf(launch));
    const { files, required, flags } = answerOf('AVA', ended);
    const { setup, conditions } = preloadsOf(launch.cwd, { ...launch.command, args: flags });
    return { files: files.map(toPosix), setup: [...setup, ...filesAt(launch.cwd, required)], conditions };
  },
  async run(launch, files) {
    return outcomesOf('AVA', await launch.node(argumentsOf(launch), { files }), files);
  },
};
