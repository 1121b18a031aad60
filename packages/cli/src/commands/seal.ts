import { findPackages } from '@glassbox/blackbox';
import { seal, type SealResult } from '@glassbox/core';
import { count, indent, printable } from '../terminal/style.js';
import { packagesJson, type CommandModule } from './command.js';

export const execute: CommandModule['execute'] = async ([dir = '.'], flags) => {
  const { check = false } = flags;
  const results = (await findPackages(dir, flags)).map((pkg) => {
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
