import { contractRules, packageRules, suiteRules } from '@glassbox/blackbox';
import { notAnalysed, sourceRules, type RuleInfo } from '@glassbox/core';

/** A SARIF `reportingDescriptor`. */
export interface Descriptor {
  id: string;
  shortDescription: { text: string };
  fullDescription: { text: string };
  help: { text: string };
  defaultConfiguration?: { level: string };
}

const RULES: readonly RuleInfo[] = [...sourceRules, ...packageRules, ...contractRules, ...suiteRules, notAnalysed];

const DRIFT_HELP = 'Undo the change, raise the version, add a changeset, or list it under "glassbox.accept".';

/** The alerts of `diff` that are about no one change. */
const VERDICTS = new Map([
  ['version-step', 'The API changes need a larger version step than the package declares.'],
  ['unused-accept', 'An entry of "glassbox.accept" matches no change.'],
]);

/** A descriptor for each distinct id, sorted. An id that is no rule's is a kind of API change. */
export function describeRules(ids: readonly string[]): Descriptor[] {
  return [...new Set(ids)].toSorted().map((id) => {
    const rule = RULES.find((candidate) => candidate.id === id);
    const summary = rule?.summary ?? VERDICTS.get(id) ?? `An API change: ${id.replaceAll('-', ' ')}.`;
    return {
      id,
      shortDescription: { text: summary },
      fullDescription: { text: rule?.why ?? summary },
      help: {
        text: rule ? `${rule.why}\n\n\`glassbox explain ${id}\` shows a failing and a fixed example.` : DRIFT_HELP,
      },
      ...(rule && { defaultConfiguration: { level: rule.severity } }),
    };
  });
}
