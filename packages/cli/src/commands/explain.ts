import { explain, type Explanation } from '../explain.js';
import { colorsFor, indent, type Colors } from '../terminal/style.js';
import type { CommandModule } from './command.js';

export const execute: CommandModule['execute'] = async ([id], { format }) => {
  const rules = explain(id);
  if (format === 'json') return { output: JSON.stringify({ schemaVersion: 1, rules }, null, 2), ok: true };
  const colors = colorsFor(process.stdout);
  const blocks = rules.map((rule) => (id === undefined ? heading(rule, colors) : full(rule, colors)));
  return { output: blocks.join('\n\n'), ok: true };
};

function heading({ id, severity, commands, summary }: Explanation, colors: Colors): string {
  return `${colors.bold(id)}  ${colors.dim(`${severity} in ${commands.join(' and ')}`)}\n${wrap(summary)}`;
}

function full(rule: Explanation, colors: Colors): string {
  const files = (example: Record<string, string>): string[] =>
    Object.entries(example).flatMap(([path, text]) => [`  ${colors.cyan(path)}`, ...indent(text, '    ')]);
  return [
    heading(rule, colors),
    '',
    wrap(rule.why),
    '',
    colors.red('Failing'),
    ...files(rule.failing),
    '',
    colors.green('Fixed'),
    ...files(rule.fixed),
  ].join('\n');
}

function wrap(text: string): string {
  return indent(text.replace(/(.{1,96})(?: |$)/g, '$1\n')).join('\n');
}
