import { defineRule, type Rule } from '@glassbox/core/base';
import { evidence, example, VERBS, type ContractFacts } from './facts.js';

export const unenforcedContract: Rule<ContractFacts> = defineRule({
  id: 'unenforced-contract',
  severity: 'error',
  summary: 'The tags forbid extending, overriding, implementing or writing, and the published declarations allow it.',
  why: 'To the compiler a tag is a comment. Consumers will do what compiles, and then a change that you thought safe breaks them. `glassbox seal` rewrites the declarations so that their compiler refuses. This is a warning in a package without a "glassbox" key.',
  failing: example('export declare class Cart {\n  /** @readonly */\n  count: number;\n}\n'),
  fixed: { 'index.d.ts': 'export declare class Cart {\n  /** @readonly */\n  get count(): number;\n}\n' },
  *check({ outcomes, declared }) {
    for (const outcome of outcomes) {
      const { path, use, forbidden } = outcome.test;
      if (outcome.verdict !== 'accepted' || forbidden?.by !== 'closed') continue;
      yield {
        ...evidence(outcome),
        severity: declared ? 'error' : 'warning',
        message: `${path} is ${forbidden.reason}, but the published declarations let consumers ${VERBS[use]}.`,
        fix: 'Run `glassbox seal` after the build.',
      };
    }
  },
});
