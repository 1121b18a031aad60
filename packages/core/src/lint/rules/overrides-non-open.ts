import { defineRule } from '../../findings/rule.js';
import { levelInWords } from '../model/inheritance.js';
import { canUse, isOutside } from '../model/visibility.js';
import { consumer, type SourceRule } from './source-rule.js';

export const overridesNonOpen: SourceRule = defineRule({
  id: 'overrides-non-open',
  severity: 'error',
  summary: "Overriding another package's member that is not open, static or instance.",
  why: 'A class relies on its closed members doing what it wrote. An override breaks that, and a later version may stop calling it.',
  failing: consumer(
    `/** @open */
export declare class Calculator {
  /** @sealed */
  subtotal(): number;
  /** @open */
  total(): number;
}
`,
    `import { Calculator } from 'pricing';

export class Discount extends Calculator {
  override subtotal() {
    return 0;
  }
}
`,
  ),
  fixed: {
    'src/index.ts': `import { Calculator } from 'pricing';

export class Discount extends Calculator {
  override total() {
    return 0;
  }
}
`,
  },
  *check({ overrides }) {
    for (const { site, location, overridden } of overrides) {
      const [nearest] = overridden;
      if (nearest?.contract.openness !== 'sealed' || !isOutside(site, nearest.package)) continue;
      if (overridden.some(({ contract }) => contract.openness === 'final')) continue;
      const open = (nearest.owner?.members ?? []).filter(
        (other) => other.kind === 'member' && other.contract.access === 'open' && canUse(site, other),
      );
      yield {
        location,
        path: nearest.path,
        message: `${nearest.path} is ${levelInWords(nearest)}, so it cannot be overridden outside ${nearest.package.name}.`,
        fix:
          open.length > 0
            ? `Override an open member instead: ${open.map(({ name }) => name).join(', ')}.`
            : `Give the member another name, or mark ${nearest.path} @open in ${nearest.package.name}.`,
      };
    }
  },
});
