import type { EditorFinding, RuleInfo } from '@glassbox/core';
import { findingsOf } from './findings.js';
import type { Report, Rule } from './host.js';

/** A name, a string, or else one character. */
const TOKEN = /^(?:#?[\p{ID_Continue}$]+|'[^']*'|"[^"]*"|.?)/u;

/** A rule of `lint` as a rule of the linter's. */
export function toRule({ id, summary }: RuleInfo): Rule {
  return {
    meta: {
      type: 'problem',
      docs: { description: summary },
      hasSuggestions: true,
      // As data, a name with braces in it is not taken for a placeholder.
      messages: { finding: '{{ text }}', suggestion: '{{ text }}' },
      schema: [],
    },
    create: (context) => ({
      Program() {
        for (const finding of findingsOf(id, context)) context.report(toReport(finding));
      },
    }),
  };
}

function toReport({ message, fix, line = 1, column = 1, sourceLine = '', suggestions }: EditorFinding): Report {
  const start = { line, column: column - 1 };
  const length = TOKEN.exec(sourceLine.slice(start.column))?.[0].length ?? 0;
  return {
    loc: { start, end: { line, column: start.column + length } },
    messageId: 'finding',
    data: { text: fix === undefined ? message : `${message} ${fix}` },
    suggest: suggestions.map(({ description, changes }) => ({
      messageId: 'suggestion',
      data: { text: description },
      fix: () => changes.map((change) => ({ range: [change.start, change.end], text: change.text })),
    })),
  };
}
