import { eachPackage, parseTarget, report, type ReportResult } from '@glassbox/blackbox';
import { packagesJson } from '../formats/json.js';
import { detailLines } from '../formats/text/findings.js';
import { colorsFor, count, indent, printable, type Colors } from '../terminal/style.js';
import type { CommandModule } from './command.js';

export const execute: CommandModule['execute'] = async ([target = '.'], flags) => {
  const results = await eachPackage(target, flags, async (one, options) => {
    const result = await report(one, { ...options, update: flags.update });
    // A tarball or a registry package has nothing committed, so its reports are simply shown.
    const own = parseTarget(one, process.cwd()).kind === 'directory';
    return {
      own,
      json: { ...result, ok: !own || result.updated || result.reports.every(({ status }) => status === 'unchanged') },
    };
  });
  const ok = results.every(({ json }) => json.ok);
  if (flags.format === 'json')
    return {
      output: packagesJson(
        results.map(({ json }) => json),
        ok,
      ),
      ok,
    };
  const colors = colorsFor(process.stdout);
  return { output: results.map(({ own, json }) => (own ? standing(json, colors) : contents(json))).join('\n\n'), ok };
};

function contents({ reports, gaps }: ReportResult): string {
  return printable([...reports.map(({ text }) => text), ...gaps].join('\n'));
}

function standing({ name, version, updated, reports, gaps }: ReportResult, colors: Colors): string {
  const drifted = reports.filter(({ status }) => status !== 'unchanged');
  const clean = updated || drifted.length === 0;
  const changes = drifted.flatMap(({ file, status, diff }) =>
    updated
      ? [printable(`${status === 'stale' ? 'removed' : 'wrote'} ${file}`)]
      : [`${colors.red(status)} ${colors.cyan(printable(file))}`, ...detailLines(diff, colors), ''],
  );
  const summary = clean
    ? `${count(reports.filter(({ status }) => status !== 'stale').length, 'report')} up to date`
    : `${count(drifted.length, 'report')} out of date. If the change is meant, run \`glassbox report --update\`.`;
  return [
    ...changes,
    `${clean ? colors.green('✔') : colors.red('✖')} ${colors.bold(printable(`${name}@${version}`))}  ${summary}`,
    ...gaps.flatMap((gap) => indent(gap)).map(colors.yellow),
  ].join('\n');
}
