import { closedBy } from '../model/inheritance.js';
import { isOutside } from '../model/visibility.js';
import { replacing } from '../model/remedies.js';
import { library, type SourceRule } from './source-rule.js';

export const extendsFinal: SourceRule = {
  id: 'extends-final',
  severity: 'error',
  summary: 'Extending or implementing a `@final` type, in any package.',
  why: 'Code that holds a final type may assume that it is exactly that type.',
  failing: library(`/** @final */
export class Money {}

export class Euros extends Money {}
`),
  fixed: {
    'src/index.ts': `/** @sealed */
export class Money {}

/** @final */
export class Euros extends Money {}
`,
  },
  *check({ extensions }) {
    for (const { site, location, how, base } of extensions) {
      const closed = closedBy(base, how);
      if (closed?.contract.openness !== 'final') continue;
      const outside = isOutside(site, closed.package);
      // Its own package must be able to make values of a final interface somehow.
      if (how === 'literal' && !outside) continue;
      const verb = how === 'extends' || how === 'mixin' ? 'extended' : 'implemented';
      yield {
        location,
        path: closed.path,
        remedies: [replacing('final', 'sealed', closed)],
        message: `${closed.path} is final, so it cannot be ${verb}.`,
        fix: outside
          ? `Use the instances that ${closed.package.name} gives you.`
          : `Hold a ${closed.name} in a field, or mark it @sealed so that its own package may extend it.`,
      };
    }
  },
};
