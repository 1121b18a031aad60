import { defineRule } from '../../findings/rule.js';
import { canUse, isOutside } from '../model/visibility.js';
import { consumer, type SourceRule } from './source-rule.js';

export const writesRestrictedSetter: SourceRule = defineRule({
  id: 'writes-restricted-setter',
  severity: 'error',
  summary: 'A write to a `@readonly` member from another package.',
  why: 'The member is writable so that its own package can keep it right. A write from outside goes around that.',
  failing: consumer(
    `export declare class Cart {
  /** @readonly */
  count: number;
  add(): void;
}
`,
    `import { Cart } from 'pricing';

new Cart().count++;
`,
  ),
  fixed: {
    'src/index.ts': `import { Cart } from 'pricing';

new Cart().add();
`,
  },
  *check({ uses }) {
    for (const { site, location, targets, write } of uses) {
      const target = write ? targets.find(({ tags }) => tags.readonly) : undefined;
      if (!target || !isOutside(site, target.package) || !canUse(site, target)) continue;
      yield {
        location,
        path: target.path,
        message: `${target.path} is @readonly, so it cannot be written outside ${target.package.name}.`,
        fix: `Change it through the API of ${target.package.name}.`,
      };
    }
  },
});
