import { isLessVisible } from '../../access/contract.js';
import type { Declaration } from '../model/facts.js';
import { ancestorsOf, closedBy, overriddenBy, whyClosed } from '../model/inheritance.js';
import { narrowest, restrictorOf, visibilityOf } from '../model/visibility.js';
import { adding, removing, replacing } from '../model/remedies.js';
import { library, type SourceRule } from './source-rule.js';

export const hiddenRequirement: SourceRule = {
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
    const classes = new Set(types.filter(({ kind }) => kind === 'class').map(({ file, path }) => `${file} ${path}`));
    for (const type of types) {
      const { kind, file, path } = type;
      // An interface that merges with a class describes that class, and asks nothing of anyone.
      const asks = kind === 'class' ? type.abstract : !classes.has(`${file} ${path}`);
      if (!asks || type.contract.openness === 'final') continue;
      const hidden = hiddenRequirementsOf(type);
      // What is inherited is reported once, where it first meets implementers.
      const inherited = isOpen(type) && hidden.find((member) => member.owner !== type && isNewlyOpened(member, type));
      for (const member of hidden.filter((other) => other.owner === type || other === inherited)) {
        yield {
          location: member === inherited ? type.location : member.location,
          path: member.path,
          message: `${member.path} is ${member.contract.visibility}, so those who ${kind === 'class' ? 'extend' : 'implement'} ${path} must supply a member that they cannot see.`,
          fix: `Mark ${path} @sealed, make the member visible, or ${kind === 'class' ? 'give it a body' : 'make it optional'}.`,
          remedies: [
            type.tags.levels.includes('open') ? replacing('open', 'sealed', type) : adding('sealed', type),
            removing(member.contract.visibility, member),
          ].slice(isOpen(type) ? 0 : 1),
        };
      }
    }
  },
};

function isOpen(type: Declaration): boolean {
  return whyClosed(type) === undefined && closedBy(type, 'implements') === undefined;
}

function hiddenRequirementsOf(type: Declaration): Declaration[] {
  const implementers = narrowest(visibilityOf(type), isOpen(type) ? 'public' : 'internal');
  const line = ancestorsOf([type]);
  return line
    .flatMap(({ members }) => members)
    .filter(
      (member) =>
        isLessVisible(member.contract.visibility, implementers) &&
        (member.abstract ||
          (type.kind === 'interface' &&
            member.owner?.kind === 'interface' &&
            !member.optional &&
            member.name !== '[]')) &&
        (member.kind === 'constructor' ? member.name === 'new()' : overriddenBy(member, line)[0] === member) &&
        restrictorOf(member) === member,
    );
}

/** A base that is itself hidden is a matter for `exposes-less-visible`. */
function isNewlyOpened({ owner }: Declaration, type: Declaration): boolean {
  if (!owner || isLessVisible(owner.contract.visibility, visibilityOf(type))) return false;
  return !ancestorsOf(type.bases).some((base) => isOpen(base) && ancestorsOf([base]).includes(owner));
}
