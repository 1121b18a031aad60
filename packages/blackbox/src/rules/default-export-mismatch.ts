import { defineRule, type Rule } from '@glassbox/core/base';
import type { PackageFacts } from './facts/model.js';
import { importLine, localName, problemsOf } from './formats/wording.js';
import { exampleManifest } from './wording.js';

const USE_EXPORT_EQUALS =
  'Declare `module.exports` with `export =`, and put any other exports in a namespace of the same name.';

export const defaultExportMismatch: Rule<PackageFacts> = defineRule({
  id: 'default-export-mismatch',
  severity: 'warning',
  summary: 'A false default export, a missing `export =`, or CommonJS that sets only `exports.default`.',
  why: 'Node gives a default import all of `module.exports`, and most bundlers its `default`. Where the types or the code mix the two up, one line means different things to each.',
  failing: {
    'package.json': exampleManifest({ type: 'commonjs' }),
    'index.js': 'module.exports = (a, b) => a + b;',
    'index.d.ts': 'export default function add(a: number, b: number): number;',
  },
  fixed: { 'index.d.ts': 'declare function add(a: number, b: number): number;\nexport = add;' },
  *check({ formatFaults }) {
    yield* problemsOf(formatFaults, ['false-default'], (fault) => {
      const start = `${fault.types} declares a default export, and ${fault.runtime} has none`;
      return fault.fatal
        ? {
            message: `${start}: ${importLine(fault)} compiles, and throws a SyntaxError.`,
            fix: `Add the default export to ${fault.runtime}, or remove its declaration.`,
          }
        : {
            message: `${start}: under "nodenext", ${importLine(fault, '.default')} compiles, and is undefined.`,
            fix: USE_EXPORT_EQUALS,
          };
    });
    yield* problemsOf(formatFaults, ['missing-export-equals'], (fault) => ({
      message: `${fault.types} describes \`module.exports.default\` of ${fault.runtime}, and not \`module.exports\` itself: under "nodenext", ${importLine(fault)} works, and compiles only if it is used as \`${localName(fault)}.default\`.`,
      fix: USE_EXPORT_EQUALS,
    }));
    yield* problemsOf(formatFaults, ['only-exports-default'], (fault) => ({
      message: `${fault.runtime} sets \`exports.default\` and \`__esModule\`: ${importLine(fault)} is the default export in most bundlers, and in Node an object that holds it.`,
      fix: 'Offer an ES module under the "import" condition, or also assign the default export to `module.exports`.',
    }));
  },
});
