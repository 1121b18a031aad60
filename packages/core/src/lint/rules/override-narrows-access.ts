import { isLessVisible } from '../../access/contract.js';
import { ancestorsOf, overriddenBy } from '../model/inheritance.js';
import { visibilityOf } from '../model/visibility.js';
import { removing } from '../model/remedies.js';
import { library, type SourceRule } from './source-rule.js';

export const overrideNarrowsAccess: SourceRule = {
  id: 'override-narrows-access',
  severity: 'error',
  summary: 'An override that is less visible than both its class and what it overrides.',
  why: 'Anyone can still call it through the base type, and removing it from the declarations changes or breaks the class.',
  failing: library(`export class Shape {
  area() {
    return 0;
  }
}

export class Square extends Shape {
  /** @internal */
  override area() {
    return 1;
  }
}
`),
  fixed: {
    'src/index.ts': `export class Shape {
  area() {
    return 0;
  }
}

export class Square extends Shape {
  override area() {
    return 1;
  }
}
`,
  },
  *check({ types }) {
    for (const type of types) {
      for (const member of type.kind === 'class' ? type.members : []) {
        const level = member.contract.visibility;
        if (!isLessVisible(level, visibilityOf(type))) continue;
        const [inherited] = overriddenBy(member, ancestorsOf(type.bases));
        const required = overriddenBy(member, ancestorsOf(type.implemented)).filter(({ optional }) => !optional);
        const wider = [inherited, ...required].find(
          (other) => other && isLessVisible(level, other.contract.visibility),
        );
        if (!wider) continue;
        yield {
          location: member.location,
          path: member.path,
          message: `${member.path} is ${level}, but it ${wider === inherited ? 'overrides' : 'implements'} ${wider.path}, which is ${wider.contract.visibility}.`,
          fix: `Remove @${level} from ${member.path}, or put it on ${type.path} or ${wider.path} too.`,
          remedies: [removing(level, member)],
        };
      }
    }
  },
};
