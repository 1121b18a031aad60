import { renameSync } from 'node:fs';
import { posix } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { answerOf, inside, outcomesOf } from './launch.js';
import type { Runner, Survey } from './runner.js';

export const vitest: Runner = {
  title: 'Vitest',
  writesToSurvey: true,
  async survey(launch) {
    const ended = await launch.node<Survey & { inBrowser: boolean }>([inside('vitest.js')], {
      args: launch.command.args,
    });
    const { inBrowser, ...survey } = answerOf('Vitest', ended);
    if (!inBrowser) return survey;
    throw new GlassboxError(
      'Some of the tests run in a browser, and the tarball can be given only to those that run in Node.',
      {
        fix: 'Choose the others: `glassbox test -- --project <name>`, or `glassbox test -- --browser.enabled=false`.',
      },
    );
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
