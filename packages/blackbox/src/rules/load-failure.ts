import { defineRule, type Rule } from '@glassbox/core/base';
import type { Fault, PackageFacts } from './facts/model.js';
import { EXAMPLE_MODULE, groupBy, listOf } from './wording.js';

export const loadFailure: Rule<PackageFacts> = defineRule({
  id: 'load-failure',
  severity: 'error',
  summary: 'An entry point throws, exits, hangs or floods its output when it is imported or required.',
  why: 'Test runners and bundlers forgive what Node does not, such as `__dirname` in an ES module or a file read from the source tree.',
  failing: { ...EXAMPLE_MODULE, 'index.js': 'const root = __dirname;\nexport const add = (a, b) => a + b;' },
  fixed: { 'index.js': "const root = new URL('.', import.meta.url);\nexport const add = (a, b) => a + b;" },
  *check({ failedLoads }) {
    const causes = groupBy(failedLoads, ({ fault, location }) =>
      fault.kind === 'threw' ? outcome(fault) : `${fault.kind} ${location.file}`,
    );
    for (const group of causes) {
      const [{ entry, fault, location }] = group;
      const ways = group.map(
        ({ entry: { mode, specifier, condition } }) =>
          `${mode}('${specifier}')${condition ? ` under the ${condition} condition` : ''}`,
      );
      yield {
        location,
        entry: entry.entry,
        message: `Loading the package by ${listOf(ways)} ${outcome(fault)}`,
        fix:
          fault.kind === 'threw'
            ? 'Make the file load in plain Node, or offer it in "exports" only under the conditions where it works.'
            : 'Move the work from the top level of the module into a function that consumers call.',
        ...(fault.kind === 'threw' && fault.stack !== '' ? { detail: fault.stack } : {}),
      };
    }
  },
});

/** What happened, as the end of a sentence. */
export function outcome(fault: Fault): string {
  switch (fault.kind) {
    case 'threw':
      return `throws ${fault.name}: ${fault.message.split('\n', 1).join('')}`;
    case 'exited':
      return `ends the process with ${fault.status}.`;
    case 'hung':
      return fault.seconds === 0 ? 'waits for ever.' : `does not finish within ${fault.seconds} seconds.`;
    case 'flooded':
      return 'floods the output with more than a megabyte.';
  }
}
