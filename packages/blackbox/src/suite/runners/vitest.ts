import { renameSync } from 'node:fs';
import { posix } from 'node:path';
import { answerOf, inside, outcomesOf } from './launch.js';
import type { Runner, Survey } from './runner.js';

export const vitest: Runner = {
  title: 'Vitest',
  writesToSurvey: true,
  async survey(launch) {
    return answerOf('Vitest', await launch.node<Survey>([inside('vitest.js')], { args: launch.command.args }));
  },
  async run(launch, files, others) {
    // Vitest takes a file's name as a part of any path, so the files that would match by accident step aside.
    const parts = files.map((file) => posix.relative(launch.cwd, file).toLowerCase());
    const alike = others.filter((other) => parts.some((part) => other.toLowerCase().includes(part)));
    for (const file of alike) renameSync(file, `${file}.aside`);
    try {
      return outcomesOf(
        'Vitest',
        await launch.node([inside('vitest.js')], { args: launch.command.args, files }),
        files,
      );
    } finally {
      for (const file of alike) renameSync(`${file}.aside`, file);
    }
  },
};
