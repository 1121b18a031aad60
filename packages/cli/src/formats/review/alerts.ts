// Findings and changes as one kind of thing, which is what annotations and code scanning show.
import type { Change, DiffResult } from '@glassbox/blackbox';
import type { CheckResult } from '@glassbox/core/base';
import { placeOf, type Place } from './place.js';
import { declarationDiff, scopeOf, stepText, unusedAcceptTexts } from './wording.js';

/** One remark on one place. An `error` is what fails the run. */
export interface Alert {
  /** The id of a rule, or the kind of a change. */
  rule: string;
  level: 'error' | 'warning' | 'note';
  package: string;
  /** The declaration, where it is about one. */
  path?: string | undefined;
  place: Place;
  /** The first is the message, and the others its evidence and its fix. */
  paragraphs: string[];
  /** What makes it the same alert in a later run, when its line has moved. */
  identity: (string | undefined)[];
  accepted?: { reason?: string } | undefined;
  /** What a SARIF result carries for scripts. */
  properties?: Pick<Change, 'who' | 'also'>;
}

const SHOWN_ECHOES = 8;

/** An alert for each finding. */
export function findingAlerts({ packages }: CheckResult): Alert[] {
  return packages.flatMap(({ name, directory, findings }) =>
    findings.map((finding): Alert => {
      const { rule, severity, entry, path, file, message, detail, fix } = finding;
      return {
        rule,
        level: severity,
        package: name,
        path,
        place: placeOf(finding, directory),
        paragraphs: [message, detail, fix].filter((text) => text !== undefined),
        // A message may quote a line number or a count.
        identity: [entry, path ?? file, message.replace(/\b\d+\b/g, '0')],
      };
    }),
  );
}

/** The verdict where it is a failure, and an alert for each change that is not compatible. */
export function changeAlerts(results: readonly DiffResult[]): Alert[] {
  return results.flatMap((result) => {
    const onManifest = (rule: string, level: Alert['level'], text: string, identity: string[]): Alert => {
      const place = placeOf({}, result.directory);
      return { rule, level, package: result.new.name, place, paragraphs: [text], identity };
    };
    return [
      ...(result.ok ? [] : [onManifest('version-step', 'error', stepText(result), [])]),
      ...result.changes
        .filter(({ severity }) => severity !== 'compatible')
        .map((change) => changeAlert(change, result)),
      ...unusedAcceptTexts(result).map((text) => onManifest('unused-accept', 'warning', text, [text])),
    ];
  });
}

function changeAlert(change: Change, { ok, directory, new: { name } }: DiffResult): Alert {
  const { kind, severity, entry, path, mode, condition, message, witness, accepted, who, also = [] } = change;
  const scope = scopeOf(change);
  const verdict = `${severity === 'breaking' ? 'Breaking' : 'Risky'}${who ? ` for ${who}` : ''}`;
  return {
    rule: kind,
    level: accepted ? 'note' : severity === 'breaking' && !ok ? 'error' : 'warning',
    package: name,
    path,
    place: placeOf(change, directory),
    paragraphs: [
      `${verdict}${scope.length > 0 ? ` (${scope.join(', ')})` : ''}: ${message}`,
      declarationDiff(change),
      echoesText(also),
      witness && `This ${witness.filename} compiles against the old version, and not against the new:`,
      witness?.source.trimEnd(),
      witness?.error,
      accepted && (accepted.reason ? `Accepted: ${accepted.reason}` : 'Accepted.'),
    ].filter((text): text is string => !!text),
    identity: [entry, path, mode, condition],
    accepted,
    ...((who ?? also[0]) && { properties: { who, also: change.also } }),
  };
}

function echoesText(also: NonNullable<Change['also']>): string {
  const places = [
    ...new Set(also.map(({ entry, path }) => (entry === '.' || entry === path ? path : `${path} (${entry})`))),
  ];
  const more = places.length > SHOWN_ECHOES ? `, and ${places.length - SHOWN_ECHOES} more` : '';
  return places.length === 0 ? '' : `The same cause shows at ${places.slice(0, SHOWN_ECHOES).join(', ')}${more}.`;
}
