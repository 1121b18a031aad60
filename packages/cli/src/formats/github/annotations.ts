import { count, printable } from '../../terminal/style.js';
import type { Alert } from '../review/alerts.js';
import { clip } from '../review/clip.js';
import { placeText } from '../review/place.js';

const COMMANDS = { error: 'error', warning: 'warning', note: 'notice' };
/** The runner cuts a message at 4,096 characters, and would take the fix, which comes last. */
const PARAGRAPH_LENGTH = 1200;
const TITLE_LENGTH = 200;

/** A GitHub Actions workflow command for each alert, on one line, and then a tally for the log. */
export function annotations(alerts: readonly Alert[], command: string): string {
  const tally = (level: Alert['level']): string => count(alerts.filter((alert) => alert.level === level).length, level);
  return [...alerts.map(annotation), `glassbox ${command}: ${tally('error')}, ${tally('warning')}`].join('\n');
}

/** A note on the run as a whole. */
export function notice(text: string): string {
  return `::notice::${escapeData(text)}`;
}

function annotation({ level, rule, package: name, path, place, paragraphs }: Alert): string {
  const { file, line, column, inRepository } = place;
  const title = clip(`${rule}: ${path === undefined ? name : `${path} in ${name}`}`, TITLE_LENGTH);
  const properties = Object.entries({ ...(inRepository && { file, line, col: column }), title })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escapeData(String(value)).replaceAll(':', '%3A').replaceAll(',', '%2C')}`);
  const message = [
    ...paragraphs.map((text) => clip(text, PARAGRAPH_LENGTH)),
    ...(inRepository ? [] : [placeText(place)]),
  ];
  return `::${COMMANDS[level]} ${properties.join(',')}::${escapeData(message.join('\n\n'))}`;
}

/** Only a line break could start another command. */
function escapeData(text: string): string {
  return printable(text).replaceAll('%', '%25').replaceAll('\n', '%0A');
}
