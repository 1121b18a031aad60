import type { Declaration } from '../model/facts.js';
import { causeOf, firstMentions } from '../model/mentions.js';
import { isPublished } from '../model/visibility.js';
import { library, type SourceRule } from './source-rule.js';

export const unnameableType: SourceRule = {
  id: 'unnameable-type',
  severity: 'warning',
  summary: 'A public signature that names a type which no entry point exports.',
  why: 'Consumers receive or must supply values of the type, and cannot write its name in their own signatures.',
  failing: library(`interface Options {
  currency: string;
}

export function format(cents: number, options: Options): void {}
`),
  fixed: {
    'src/index.ts': `export interface Options {
  currency: string;
}

export function format(cents: number, options: Options): void {}
`,
  },
  *check({ mentions }) {
    const unnameable = mentions.filter(
      ({ subject, target, as }) =>
        as === 'type' &&
        ['class', 'interface', 'type', 'enum'].includes(target.kind) &&
        target.package === subject.package &&
        !target.nameable &&
        !isHelper(subject, target) &&
        target.contract.visibility === 'public' &&
        isPublished(subject) &&
        isNameable(subject),
    );
    for (const mention of firstMentions(unnameable)) {
      const { subject, target, inferred, locate } = mention;
      yield {
        location: locate(),
        path: subject.path,
        cause: causeOf(mention),
        message: `${inferred ? 'The inferred type of ' : ''}${subject.path} names ${target.path}, which no entry point exports.`,
        fix: `Export ${target.path} from an entry point, or keep it out of the signature.`,
        remedies: [{ kind: 'export', declaration: target }],
      };
    }
  },
};

/** What an unnameable type names in turn is left until that type is exported. */
function isNameable({ reach, nameable, owner }: Declaration): boolean {
  return reach === undefined && owner ? isNameable(owner) : nameable;
}

/** An alias that computes a type, or that only goes into another alias, is nothing that a consumer would write. */
function isHelper(subject: Declaration, target: Declaration): boolean {
  return target.kind === 'type' && (target.generic || subject.kind === 'type');
}
