import type { Config, Severity } from '../manifest/config.js';
import type { Finding, Location } from './finding.js';
import type { RuleId } from '../manifest/rule-ids.js';

/** What a rule yields: a finding that has no rule id or final severity yet. */
export interface Problem extends Pick<Finding, 'message' | 'fix' | 'entry' | 'path' | 'detail' | 'cause'> {
  location?: Location | undefined;
  /** Replaces the rule's own severity, for a rule that has a milder case. */
  severity?: Severity;
}

/** What `explain` and the docs say about a rule. */
export interface RuleInfo {
  id: RuleId;
  severity: Severity;
  /** One sentence: what it reports. */
  summary: string;
  /** What goes wrong for consumers without it. */
  why: string;
  /** A small package that the rule reports, as paths and contents. Tests run it. */
  failing: Record<string, string>;
  /** The files of `failing` that change to put it right. */
  fixed: Record<string, string>;
}

/** A pure check of facts that were gathered beforehand. */
export interface Rule<Facts> extends RuleInfo {
  check(facts: Facts): Iterable<Problem>;
}

/** Gives a rule its type. */
export function defineRule<Facts>(rule: Rule<Facts>): Rule<Facts> {
  return rule;
}

/** Runs the rules that the configuration leaves on, and gives each problem its configured severity. */
export function runRules<Facts>(rules: readonly Rule<Facts>[], facts: Facts, config: Config): Finding[] {
  return rules.flatMap((rule) => {
    const configured = config.rules[rule.id];
    if (configured === 'off') return [];
    return [...rule.check(facts)].map(({ location, severity, ...problem }) => ({
      rule: rule.id,
      severity: configured ?? severity ?? rule.severity,
      ...problem,
      ...location,
    }));
  });
}
