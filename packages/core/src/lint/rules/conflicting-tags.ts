import type { Level } from '../../access/tags.js';
import { removing } from '../model/remedies.js';
import { library, type SourceRule } from './source-rule.js';

export const conflictingTags: SourceRule = {
  id: 'conflicting-tags',
  severity: 'error',
  summary: 'Two levels at once, or `@open` or `@final` on a constructor or a function.',
  why: 'Only the narrowest level takes effect, so the comment tells readers something that is not true.',
  failing: library(`/** @open @final */
export class Cart {}
`),
  fixed: {
    'src/index.ts': `/** @final */
export class Cart {}
`,
  },
  *check({ tagged }) {
    for (const declaration of tagged) {
      const { kind, path, tags, location, private: isPrivate } = declaration;
      const { levels } = tags;
      const misplaced = levels.find((level) => level === 'open' || level === 'final');
      const pair = CONFLICTS.find((both) => both.every((level) => levels.includes(level)));
      if (misplaced && (kind === 'constructor' || kind === 'function')) {
        yield {
          location,
          path,
          message: `${path} is tagged @${misplaced}, but a ${kind} cannot be overridden.`,
          fix: `Remove @${misplaced}${kind === 'constructor' ? ', or put it on the class' : ''}.`,
          remedies: [removing(misplaced, declaration)],
        };
      } else if (pair) {
        yield {
          location,
          path,
          message: `${path} is tagged both @${pair[0]} and @${pair[1]}.`,
          fix: 'Keep one of them.',
          remedies: pair.map((level) => removing(level, declaration)),
        };
      } else if (isPrivate && misplaced === 'open') {
        yield {
          location,
          path,
          message: `${path} is private, but tagged @open.`,
          fix: 'Remove @open, or make it protected.',
          remedies: [removing('open', declaration)],
        };
      }
    }
  },
};

/** Levels that contradict each other. Others combine: `@public @sealed`, `@spi Group @open`, `@internal @final`. */
const CONFLICTS = (
  [
    ['open', ['sealed', 'final', 'package', 'internal', 'fileprivate']],
    ['sealed', ['final']],
    ['public', ['package', 'internal', 'fileprivate']],
    ['spi', ['package', 'internal', 'fileprivate']],
    ['package', ['internal', 'fileprivate']],
    ['internal', ['fileprivate']],
  ] satisfies [Level, Level[]][]
).flatMap(([level, others]) => others.map((other) => [level, other] as const));
