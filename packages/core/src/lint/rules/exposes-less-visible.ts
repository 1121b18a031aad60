import { isLessVisible } from '../../access/contract.js';
import { causeOf, firstMentions } from '../model/mentions.js';
import { restrictorOf, visibilityOf } from '../model/visibility.js';
import { adding, removing } from '../model/remedies.js';
import { library, type SourceRule } from './source-rule.js';

export const exposesLessVisible: SourceRule = {
  id: 'exposes-less-visible',
  severity: 'error',
  summary: 'A signature, base, constraint or inferred type that names something tagged less visible.',
  why: 'Whoever can see the signature cannot see what it names. Once internals are removed, the declarations do not compile.',
  failing: library(`/** @internal */
export interface Ledger {}

export function record(ledger: Ledger): void {}
`),
  fixed: {
    'src/index.ts': `/** @internal */
export interface Ledger {}

/** @internal */
export function record(ledger: Ledger): void {}
`,
  },
  *check({ mentions }) {
    const exposing = mentions.filter(({ subject, target }) =>
      isLessVisible(target.contract.visibility, visibilityOf(subject)),
    );
    for (const mention of firstMentions(exposing)) {
      const { subject, target, inferred, locate } = mention;
      const level = target.contract.visibility;
      const hide = `mark ${subject.path} @${level}, or remove @${level} from ${restrictorOf(target).path}`;
      yield {
        location: locate(),
        path: subject.path,
        cause: causeOf(mention),
        message: `${subject.path} is ${visibilityOf(subject)}, but ${inferred ? 'its inferred type' : 'it'} names ${target.path}, which is ${level}.`,
        fix: `${inferred ? 'Annotate it with' : 'Use'} a type that is as visible, ${hide}.`,
        remedies: [adding(level, subject), removing(level, restrictorOf(target))],
      };
    }
  },
};
