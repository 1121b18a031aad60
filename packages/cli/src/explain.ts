import { contractRules, packageRules, suiteRules } from '@glassbox/blackbox';
import { GlassboxError, notAnalysed, sourceRules, type RuleInfo } from '@glassbox/core';
import { closest } from 'fastest-levenshtein';

/** A rule, and the commands that report it. */
export interface Explanation extends RuleInfo {
  commands: ('lint' | 'check' | 'test')[];
}

/**
 * Why a rule exists, with a failing and a fixed example; or, without an id, every rule. A rule that `lint` and `check`
 * each have in their own way is explained twice.
 */
export function explain(id?: string): Explanation[] {
  const all = [
    ...describe(sourceRules, 'lint'),
    ...describe([...packageRules, ...contractRules], 'check'),
    ...describe(suiteRules, 'test'),
    ...describe([notAnalysed], 'lint', 'check'),
  ];
  if (id === undefined) return all;
  const found = all.filter((rule) => rule.id === id);
  if (found.length > 0) return found;
  throw new GlassboxError(`There is no rule ${JSON.stringify(id)}.`, {
    fix: `The nearest is ${closest(
      id,
      all.map((rule) => rule.id),
    )}. \`glassbox explain\` lists them all.`,
  });
}

function describe(rules: readonly RuleInfo[], ...commands: Explanation['commands']): Explanation[] {
  return rules.map(({ id, severity, summary, why, failing, fixed }) => ({
    id,
    commands,
    severity,
    summary,
    why,
    failing,
    fixed,
  }));
}
