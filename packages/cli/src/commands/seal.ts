import { findPackages } from '@glassbox/blackbox';
import { GlassboxError, seal, watchSeal, type SealResult } from '@glassbox/core';
import { messageOf } from '@glassbox/core/plumbing';
import { packagesJson } from '../formats/json.js';
import { count, indent, printable } from '../terminal/style.js';
import type { CommandModule, Flags } from './command.js';

export const execute: CommandModule['execute'] = async ([dir = '.'], flags) => {
  const { check = false } = flags;
  const packages = await findPackages(dir, flags);
  if (flags.watch) {
    // The watchers keep the process alive until it is interrupted.
    for (const pkg of packages) await watch(pkg, flags);
    return { output: '', ok: true };
  }
  const results = packages.map((pkg) => {
    flags.onProgress?.(`Sealing ${pkg.name}`);
    const result = seal(pkg.dir, { check });
    return { schemaVersion: 1, ok: !check || result.changed.length === 0, ...result };
  });
  const ok = results.every((result) => result.ok);
  return {
    output:
      flags.format === 'json' ? packagesJson(results, ok) : results.map((result) => text(result, check)).join('\n'),
    ok,
  };
};

/** Prints each run as it ends. In JSON, that is one line. */
async function watch({ dir, name }: { dir: string; name: string }, { format }: Flags): Promise<void> {
  const print = (json: object, words: string, stream: NodeJS.WriteStream): void => {
    if (format === 'json') process.stdout.write(`${JSON.stringify({ schemaVersion: 1, ...json })}\n`);
    else stream.write(`${words}\n`);
  };
  await watchSeal(dir, {
    onResult: (result) => print({ ok: true, ...result }, text(result, false), process.stdout),
    onError(error) {
      const [message, fix] = [messageOf(error), error instanceof GlassboxError ? error.fix : undefined];
      const lines = [message, ...(fix === undefined ? [] : [fix])].flatMap((line) => indent(line));
      const words = [printable(`${name}  not sealed; waiting for the next build`), ...lines].join('\n');
      print({ ok: false, name, error: { message, fix } }, words, process.stderr);
    },
  });
}

function text({ name, version, changed, sealed, removed, notes }: SealResult, check: boolean): string {
  const closed = [
    count(sealed.classes, 'class', 'classes'),
    count(sealed.members, 'member'),
    count(sealed.interfaces, 'interface'),
    count(sealed.constructors, 'constructor'),
    count(sealed.setters, 'setter'),
  ].filter((part) => !part.startsWith('0 '));
  const done = [
    ...(closed.length > 0 ? [`closed ${closed.join(', ')}`] : []),
    ...(removed > 0 ? [`removed ${count(removed, 'internal declaration')}`] : []),
    `rewrote ${count(changed.length, 'file')}`,
  ];
  const idle = closed.length > 0 ? 'already sealed' : 'nothing to seal';
  const summary = changed.length === 0 ? idle : check ? 'not sealed. `glassbox seal` would rewrite:' : done.join('; ');
  return [
    printable(`${name}@${version}  ${summary}`),
    ...[...(check ? changed : []), ...notes].flatMap((line) => indent(line)),
  ].join('\n');
}
