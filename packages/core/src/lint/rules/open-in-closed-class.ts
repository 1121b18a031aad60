import { ancestorsOf, whyClosed } from '../model/inheritance.js';
import { removing } from '../model/remedies.js';
import { library, type SourceRule } from './source-rule.js';

export const openInClosedClass: SourceRule = {
  id: 'open-in-closed-class',
  severity: 'warning',
  summary: 'An open member that no consumer can override.',
  why: 'The tag promises something that the class takes away. Usually the author meant to open the class too.',
  failing: library(
    `export class Calculator {
  /** @open */
  total() {
    return 0;
  }
}
`,
    'sealed',
  ),
  fixed: {
    'src/index.ts': `/** @open */
export class Calculator {
  /** @open */
  total() {
    return 0;
  }
}
`,
  },
  *check({ types }) {
    const extensible = new Set(ancestorsOf(types.filter((type) => type.kind === 'class' && !whyClosed(type))));
    for (const type of types) {
      if (type.kind !== 'class' || type.local || extensible.has(type)) continue;
      for (const member of type.members) {
        const { kind, path, tags } = member;
        // Beside another level, `@open` is a matter for `conflicting-tags`.
        const open =
          tags.levels.includes('open') && tags.levels.every((level) => ['open', 'public', 'spi'].includes(level));
        if (kind !== 'member' || !open || member.private) continue;
        yield {
          location: member.location,
          path,
          message: `${path} is open, but no consumer can override it: ${type.path} ${whyClosed(type)}.`,
          fix: `Let consumers extend ${type.path}, or remove @open from ${path}.`,
          remedies: [removing('open', member)],
        };
      }
    }
  },
};
