import type { CompileError } from '@glassbox/core';
import { defineRule, type Rule } from '@glassbox/core/base';
import type { PackageFacts } from './facts/model.js';
import { alsoAt, EXAMPLE_MODULE, groupBy } from './wording.js';

const EXTENSIONS = 'Give relative imports their extension. With "module": "nodenext" the compiler finds every one.';
const FORMATS = 'Publish a declaration file for each format, as .d.mts and .d.cts.';

/** Errors that come from how the package is built, so that one change cures them all, by code. */
const SYSTEMATIC = new Map([
  [2834, EXTENSIONS],
  [2835, EXTENSIONS],
  ...[1203, 1471, 1479, 1541, 1542].map((code): [number, string] => [code, FORMATS]),
  [1540, 'Write `namespace` in place of `module`.'],
]);
const UNKNOWN_NAME = new Set([2304, 2305, 2503, 2552, 2614, 2694, 2724]);

export const brokenDeclarations: Rule<PackageFacts> = defineRule({
  id: 'broken-declarations',
  severity: 'error',
  summary: "The package's own declarations do not compile with `skipLibCheck` off.",
  why: 'Consumers get errors that they cannot fix. With `skipLibCheck` on, the broken types silently become `any`.',
  failing: { ...EXAMPLE_MODULE, 'index.d.ts': 'export declare function add(a: Amount, b: Amount): Amount;' },
  fixed: {
    'index.d.ts': 'export type Amount = number;\nexport declare function add(a: Amount, b: Amount): Amount;',
  },
  *check({ declarationErrors }) {
    const causes = groupBy(
      declarationErrors,
      (error) => `${error.doubtful ? '' : causeOf(error)} ${error.circumstance}`,
    );
    for (const [{ code, message, circumstance, file, line, column }, ...others] of causes) {
      const [headline, ...chain] = message.split('\n');
      const detail = [...chain, ...Object.values(alsoAt(others))].join('\n');
      yield {
        location: { file, line, column },
        severity: circumstance === undefined ? 'error' : 'warning',
        message: `The published declarations do not compile. TS${code}: ${headline}${circumstance ? ` ${circumstance}` : ''}`,
        fix:
          SYSTEMATIC.get(code) ??
          (UNKNOWN_NAME.has(code)
            ? 'Publish the declaration, or stop naming it. `stripInternal` removes a type and leaves its uses.'
            : "Correct the source of this declaration. TypeScript 7's `tsc --skipLibCheck false` shows the error in a consumer."),
        ...(detail === '' ? {} : { detail }),
      };
    }
  },
});

/** A dependency that lacks what the declarations expect of it is one cause, however many names it lacks. */
function causeOf({ code, message }: CompileError): string {
  return SYSTEMATIC.get(code) ?? /"node_modules\/[^"]+"/.exec(message)?.[0] ?? `${code} ${message}`;
}
