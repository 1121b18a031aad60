import { defineRule, type Rule } from '@glassbox/core/base';
import { evidence, example, VERBS, type ContractFacts } from './facts.js';

export const overlyClosed: Rule<ContractFacts> = defineRule({
  id: 'overly-closed',
  severity: 'error',
  summary: 'The tags promise a use that the published declarations forbid.',
  why: "A package's own tests can reach what consumers cannot, so an open class that no one can extend goes unnoticed until someone tries.",
  failing: example('/** @open */\nexport declare class View {\n  private constructor();\n}\n'),
  fixed: { 'index.d.ts': '/** @open */\nexport declare class View {\n  protected constructor();\n}\n' },
  *check({ outcomes }) {
    for (const outcome of outcomes) {
      if (outcome.verdict !== 'refused') continue;
      const { path, use } = outcome.test;
      yield {
        ...evidence(outcome),
        message: `The contract of ${path} lets consumers ${VERBS[use]}, but the published declarations do not.`,
        fix: 'Change the declaration so that it allows this, or change its tags so that they do not promise it.',
      };
    }
  },
});
