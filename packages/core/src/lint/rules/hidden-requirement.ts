import { defineRule } from '../../findings/rule.js';
import { isLessVisible } from '../../access/contract.js';
import type { Declaration } from '../model/facts.js';
import { ancestorsOf, closedBy, namesakesOf, whyClosed } from '../model/inheritance.js';
import { narrowest, restrictorOf, visibilityOf } from '../model/visibility.js';
import { library, type SourceRule } from './source-rule.js';

export const hiddenRequirement: SourceRule = defineRule({
  id: 'hidden-requirement',
  severity: 'error',
  summary: 'An abstract or required member that those who may implement its type cannot see.',
  why: 'Their implementations compile without the member, and fail when the package calls it.',
  failing: library(`export interface Loader {
  load(): string;
  /** @internal */
  cacheKey: string;
}
`),
  fixed: {
    'src/index.ts': `/** @sealed */
export interface Loader {
  load(): string;
  /** @internal */
  cacheKey: string;
}
`,
  },
  *check({ types }) {
    for (const type of types) {
      if (type.contract.openness === 'final' || (type.kind === 'class' && !type.abstract)) continue;
      const isOpen = (other: Declaration): boolean => !whyClosed(other) && !closedBy(other, 'implements');
      const implementers = narrowest(visibilityOf(type), isOpen(type) ? 'public' : 'internal');
      const line = ancestorsOf([type]);
      for (const member of line.flatMap(({ members }) => members)) {
        const required = member.abstract || (type.kind === 'interface' && !member.optional && member.name !== '[]');
        if (!required || restrictorOf(member) !== member) continue;
        if (!isLessVisible(member.contract.visibility, implementers) || namesakesOf(member, line)[0] !== member)
          continue;
        const own = member.owner === type;
        // An inherited one is reported where it first meets implementers.
        if (!own && (!isOpen(type) || type.bases.some(isOpen))) continue;
        yield {
          location: own ? member.location : type.location,
          path: member.path,
          message: `${member.path} is ${member.contract.visibility}, so those who ${type.kind === 'class' ? 'extend' : 'implement'} ${type.path} must supply a member that they cannot see.`,
          fix: `Mark ${type.path} @sealed, make the member visible, or ${type.kind === 'class' ? 'give it a body' : 'make it optional'}.`,
        };
      }
    }
  },
});
