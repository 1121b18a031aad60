import { levelInWords } from '../model/inheritance.js';
import { adding, removing, replacing } from '../model/remedies.js';
import { library, type SourceRule } from './source-rule.js';

export const openNeedsOpenBase: SourceRule = {
  id: 'open-needs-open-base',
  severity: 'error',
  summary: 'An open class whose base is not open.',
  why: 'Consumers would inherit from the closed base through the open class, so the base would be closed in name only.',
  failing: library(`/** @sealed */
export class Shape {}

/** @open */
export class Polygon extends Shape {}
`),
  fixed: {
    'src/index.ts': `/** @open */
export class Shape {}

/** @open */
export class Polygon extends Shape {}
`,
  },
  *check({ types }) {
    for (const type of types) {
      const { kind, path, tags, contract, bases } = type;
      if (kind !== 'class' || !tags.levels.includes('open') || contract.openness !== 'open') continue;
      // A mixin's class has no comment of its own to open it with.
      const base = bases.find((other) => other.contract.openness !== 'open' && !other.local);
      if (!base) continue;
      const closer = base.tags.levels.find((level) => level !== 'public' && level !== 'spi');
      yield {
        location: type.location,
        path,
        message: `${path} is open, so consumers would inherit from ${base.path}, which is ${levelInWords(base)}.`,
        fix: `Mark ${base.path} @open, or remove @open from ${path}.`,
        remedies: [removing('open', type), closer ? replacing(closer, 'open', base) : adding('open', base)],
      };
    }
  },
};
