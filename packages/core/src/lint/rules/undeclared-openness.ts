import { isPublished } from '../model/visibility.js';
import { adding } from '../model/remedies.js';
import { library, type SourceRule } from './source-rule.js';

export const undeclaredOpenness: SourceRule = {
  id: 'undeclared-openness',
  severity: 'error',
  summary: 'A published class or member with no level, under the `"explicit"` policy.',
  why: 'The policy asks that whether consumers may extend or override each one is decided on purpose.',
  failing: library(
    `export class Cart {}
`,
    'explicit',
  ),
  fixed: {
    'src/index.ts': `/** @sealed */
export class Cart {}
`,
  },
  *check({ types }) {
    for (const type of types) {
      if (type.kind !== 'class' || type.package.policy !== 'explicit') continue;
      // A tag that closes the class settles its members too, and abstract members have their class's openness.
      const settled = type.tags.levels.some((level) => level === 'sealed' || level === 'final');
      const members = settled ? [] : type.members.filter(({ kind, abstract }) => kind === 'member' && !abstract);
      for (const declaration of [type, ...members]) {
        const { path, tags } = declaration;
        if (tags.levels.length > 0 || !isPublished(declaration)) continue;
        yield {
          location: declaration.location,
          path,
          message: `${path} does not say whether it is open, which the "explicit" policy demands.`,
          fix: 'Tag it @open, @public, @sealed or @final, or hide it with @internal.',
          remedies: ['open', 'public', 'sealed', 'final', 'internal'].map((level) => adding(level, declaration)),
        };
      }
    }
  },
};
