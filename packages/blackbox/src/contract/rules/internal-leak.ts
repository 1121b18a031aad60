import { defineRule, type Rule } from '@glassbox/core/base';
import { evidence, example, VERBS, type ContractFacts } from './facts.js';

export const internalLeak: Rule<ContractFacts> = defineRule({
  id: 'internal-leak',
  severity: 'error',
  summary: 'Something tagged internal or fileprivate is in the published declarations.',
  why: 'Editors offer it and the compiler accepts it, so it becomes API. `glassbox seal` removes it, and unlike `stripInternal` never turns a hidden constructor into a public one. This is a warning in a package without a "glassbox" key.',
  failing: example('export declare function load(): void;\n/** @internal */\nexport declare function reset(): void;\n'),
  fixed: { 'index.d.ts': 'export declare function load(): void;\n' },
  *check({ outcomes, declared }) {
    for (const outcome of outcomes) {
      const { path, use, forbidden } = outcome.test;
      if (outcome.verdict !== 'accepted' || forbidden?.by !== 'hidden') continue;
      yield {
        ...evidence(outcome),
        severity: declared ? 'error' : 'warning',
        message: `${path} is ${forbidden.reason}, but the published declarations let consumers ${VERBS[use]}.`,
        fix: 'Run `glassbox seal` after the build, or remove the tag if it is meant to be API.',
      };
    }
  },
});
