import type { Policy } from '../../access/contract.js';
import type { Problem, RuleInfo } from '../../findings/rule.js';
import type { Facts } from '../model/facts.js';
import type { Remedy } from '../model/remedies.js';

export interface SourceRule extends RuleInfo {
  check(facts: Facts): Iterable<Problem & { remedies?: readonly Remedy[] }>;
}

type Files = Record<string, string>;

/** A rule's example: the package `pricing`, with this as its entry point. */
export function library(source: string, policy: Policy = 'open', others: Files = {}): Files {
  return { ...scaffold('pricing', policy), 'src/index.ts': source, ...others };
}

/** A rule's example: the package `shop`, which has `pricing` installed with these declarations. */
export function consumer(declarations: string, source: string): Files {
  return {
    ...scaffold('shop', 'open'),
    'node_modules/pricing/package.json': '{ "name": "pricing", "version": "1.0.0", "type": "module" }',
    'node_modules/pricing/index.d.ts': declarations,
    'src/index.ts': source,
  };
}

function scaffold(name: string, policy: Policy): Files {
  const settings = policy === 'open' ? '' : `, "glassbox": { "public": "${policy}" }`;
  return {
    'package.json': `{ "name": "${name}", "version": "1.0.0", "type": "module", "exports": "./dist/index.js"${settings} }`,
    'tsconfig.json':
      '{ "compilerOptions": { "module": "nodenext", "lib": ["es2022"], "rootDir": "src", "outDir": "dist" } }',
  };
}
