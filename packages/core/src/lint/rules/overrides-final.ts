import { removing } from '../model/remedies.js';
import { library, type SourceRule } from './source-rule.js';

export const overridesFinal: SourceRule = {
  id: 'overrides-final',
  severity: 'error',
  summary: 'Overriding a `@final` member, in any package.',
  why: 'A final member does the same thing in every subclass, and its callers depend on that.',
  failing: library(`export class Calculator {
  /** @final */
  round(cents: number) {
    return Math.round(cents);
  }
}

export class Generous extends Calculator {
  override round(cents: number) {
    return Math.floor(cents);
  }
}
`),
  fixed: {
    'src/index.ts': `export class Calculator {
  /** @final */
  round(cents: number) {
    return Math.round(cents);
  }
}

export class Generous extends Calculator {
  roundDown(cents: number) {
    return Math.floor(cents);
  }
}
`,
  },
  *check({ overrides }) {
    for (const { location, overridden } of overrides) {
      const final = overridden.find(({ contract }) => contract.openness === 'final');
      if (!final) continue;
      yield {
        location,
        path: final.path,
        message: `${final.path} is final, so it cannot be overridden.`,
        fix: `Give the member another name, or remove @final from ${final.path}.`,
        remedies: [removing('final', final)],
      };
    }
  },
};
