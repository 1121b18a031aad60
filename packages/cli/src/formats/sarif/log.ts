import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import type { Alert } from '../review/alerts.js';
import type { Place } from '../review/place.js';
import { describeRules } from './rules.js';

const { version } = createRequire(import.meta.url)('../../../package.json') as { version: string };

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** Code scanning refuses a run with more. */
const MAX_RESULTS = 25_000;

/**
 * A SARIF 2.1.0 log of one run, as GitHub code scanning reads it. It states no category: only the workflow knows which
 * uploads replace each other, and the upload action applies its `category` only to a run that has none.
 */
export function sarifLog(all: readonly Alert[], command: string): string {
  // Code scanning does not read `suppressions`, and would open an alert for an accepted change.
  const open = all.filter(({ accepted }) => !accepted);
  const alerts = open.length > MAX_RESULTS ? open.toSorted(errorsFirst).slice(0, MAX_RESULTS) : open;
  const rules = describeRules(alerts.map(({ rule }) => rule));
  const seen = new Map<string, number>();
  const results = alerts.map(({ rule, level, package: name, path, place, paragraphs, identity, properties }) => {
    const hash = createHash('sha256')
      .update(JSON.stringify([name, rule, ...identity]))
      .digest('hex')
      .slice(0, 32);
    seen.set(hash, (seen.get(hash) ?? 0) + 1);
    const fingerprint = `${hash}:${seen.get(hash)}`;
    return {
      ruleId: rule,
      ruleIndex: rules.findIndex(({ id }) => id === rule),
      level,
      message: { text: messageText(paragraphs.join('\n\n')) },
      locations: [
        { physicalLocation: physical(place), ...(path && { logicalLocations: [{ fullyQualifiedName: path }] }) },
      ],
      // Code scanning reads only the first. Left to itself it hashes the line, which many results here share.
      partialFingerprints: { primaryLocationLineHash: fingerprint, 'glassbox/v1': fingerprint },
      properties: { package: name, ...properties },
    };
  });
  const run = {
    tool: { driver: { name: 'Glassbox', version, semanticVersion: version, rules } },
    columnKind: 'utf16CodeUnits',
    results,
    properties: { command, ...(alerts.length < open.length && { resultsLeftOut: open.length - alerts.length }) },
  };
  return JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, null, 2);
}

function errorsFirst(a: Alert, b: Alert): number {
  return Number(b.level === 'error') - Number(a.level === 'error');
}

function physical({ file, line, column, inRepository }: Place): object {
  const uri = Buffer.from(file).toString().split('/').map(encodeURIComponent).join('/');
  return {
    artifactLocation: { uri, ...(inRepository && { uriBaseId: '%SRCROOT%' }) },
    region: { startLine: line ?? 1, startColumn: column },
  };
}

/** In a SARIF message `{0}` is a placeholder and `[text](target)` a link. */
function messageText(text: string): string {
  const literal = text.replace(/[{}]/g, '$&$&');
  return literal.includes('](') ? literal.replace(/[[\]\\]/g, '\\$&') : literal;
}
