import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import type { Alert } from '../review/alerts.js';
import type { Place } from '../review/place.js';
import { describeRules } from './rules.js';

const { version } = createRequire(import.meta.url)('../../../package.json') as { version: string };

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** A SARIF 2.1.0 log of one run. */
export function sarifLog(alerts: readonly Alert[], command: string): string {
  const rules = describeRules(alerts.map(({ rule }) => rule));
  const seen = new Map<string, number>();
  const results = alerts.map(({ rule, level, package: name, path, place, paragraphs, identity, accepted }) => {
    const hash = createHash('sha256')
      .update(JSON.stringify([name, rule, ...identity]))
      .digest('hex')
      .slice(0, 32);
    seen.set(hash, (seen.get(hash) ?? 0) + 1);
    return {
      ruleId: rule,
      ruleIndex: rules.findIndex(({ id }) => id === rule),
      level,
      message: { text: messageText(paragraphs.join('\n\n')) },
      locations: [
        { physicalLocation: physical(place), ...(path && { logicalLocations: [{ fullyQualifiedName: path }] }) },
      ],
      partialFingerprints: { 'glassbox/v1': `${hash}:${seen.get(hash)}` },
      ...(accepted && { suppressions: [{ kind: 'external', justification: accepted.reason }] }),
      properties: { package: name },
    };
  });
  const run = {
    tool: { driver: { name: 'Glassbox', version, semanticVersion: version, rules } },
    // Code scanning closes the alerts that an upload of the same category lacks, so each command has its own.
    automationDetails: { id: `glassbox/${command}/` },
    columnKind: 'utf16CodeUnits',
    results,
  };
  return JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, null, 2);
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
