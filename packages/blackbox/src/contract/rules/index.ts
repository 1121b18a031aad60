import type { Rule, RuleInfo } from '@glassbox/core/base';
import type { ContractFacts } from './facts.js';
import { internalLeak } from './internal-leak.js';
import { overlyClosed } from './overly-closed.js';
import { unenforcedContract } from './unenforced-contract.js';

/** The rules that read the outcomes of contract tests. */
export const outcomeRules: readonly Rule<ContractFacts>[] = [unenforcedContract, internalLeak, overlyClosed];

/** The rules of `check` that generated contract tests decide. */
export const contractRules: readonly RuleInfo[] = outcomeRules;
