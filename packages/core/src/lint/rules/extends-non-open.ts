import { defineRule } from '../../findings/rule.js';
import { closedBy, levelInWords } from '../model/inheritance.js';
import { canUse, isOutside } from '../model/visibility.js';
import { consumer, type SourceRule } from './source-rule.js';

export const extendsNonOpen: SourceRule = defineRule({
  id: 'extends-non-open',
  severity: 'error',
  summary: "Extending or implementing another package's type that is not open.",
  why: 'An author who has not opened a type is free to add members to it and to change how its methods call each other. Either would break a subclass.',
  failing: consumer(
    `/** @sealed */
export declare class Cart {}
`,
    `import { Cart } from 'pricing';

export class GiftCart extends Cart {}
`,
  ),
  fixed: {
    'src/index.ts': `import { Cart } from 'pricing';

export class GiftCart {
  readonly cart = new Cart();
}
`,
  },
  *check({ extensions }) {
    for (const { site, location, how, base } of extensions) {
      const closed = closedBy(base, how);
      // What may not even be named is left to `uses-inaccessible`.
      if (closed?.contract.openness !== 'sealed' || !isOutside(site, closed.package) || !canUse(site, closed)) continue;
      const verb = how === 'extends' || how === 'mixin' ? 'extended' : 'implemented';
      yield {
        location,
        path: closed.path,
        message: `${closed.path} is ${levelInWords(closed)}, so it cannot be ${verb} outside ${closed.package.name}.`,
        fix: `Use the instances that ${closed.package.name} gives you, or mark ${closed.path} @open there.`,
      };
    }
  },
});
