import { defineRule, type Rule } from '@glassbox/core/base';
import type { PackageFacts } from './facts/model.js';
import { importLine, localName, problemsOf } from './formats/wording.js';
import { EXAMPLE_MODULE, exampleManifest } from './wording.js';

const exampleExports = (types: string): Record<string, unknown> => ({
  exports: { require: { types, default: './index.cjs' }, default: './index.js' },
});

export const typesFormatMismatch: Rule<PackageFacts> = defineRule({
  id: 'types-format-mismatch',
  severity: 'warning',
  summary: 'The types say CommonJS and the code is an ES module, or the reverse.',
  why: "The compiler takes a module's format from its declaration file, so it allows imports that fail and refuses imports that work.",
  failing: {
    ...EXAMPLE_MODULE,
    'package.json': exampleManifest(exampleExports('./index.d.ts')),
    'index.cjs': 'exports.add = (a, b) => a + b;',
  },
  fixed: {
    'package.json': exampleManifest(exampleExports('./index.d.cts')),
    'index.d.cts': 'export declare function add(a: number, b: number): number;',
  },
  *check({ formatFaults }) {
    yield* problemsOf(formatFaults, ['false-commonjs', 'false-esm'], (fault) => {
      const { kind, mode, specifier, types, runtime, typedDefault, fatal } = fault;
      const fix = `Give ${runtime} declarations of its own, ${runtime.replace(/\.([cm]?)js$/, '.d.$1ts')}, and name no others for it in "exports".`;
      if (kind === 'false-commonjs') {
        const consequence =
          mode === 'require'
            ? `\`import ${localName(fault)} = require('${specifier}')\` compiles, and throws in Node before 20.19`
            : typedDefault
              ? `under "nodenext", ${importLine(fault)} is typed as \`module.exports\`, and gets the default export`
              : `under "nodenext", ${importLine(fault)} compiles although no default export is declared`;
        return { message: `${types} is CommonJS, and ${runtime} is an ES module: ${consequence}.`, fix };
      }
      const consequence =
        mode === 'require'
          ? `in a CommonJS file under "node16", \`import * as ${localName(fault)} from '${specifier}'\` works, and the compiler refuses it with TS1479`
          : fatal
            ? `${importLine(fault)} does not compile, and every import by name throws, since Node detects none`
            : `in Node ${importLine(fault)} gets all of \`module.exports\`, and is not typed so`;
      return { message: `${types} is an ES module, and ${runtime} is CommonJS: ${consequence}.`, fix };
    });
    // Where the fallback leads to the wrong format, that says it all.
    const explained = new Set(
      formatFaults.filter(({ kind }) => /^false-(?:commonjs|esm)/.test(kind)).map(({ entry }) => entry),
    );
    const rest = formatFaults.filter(({ entry }) => !explained.has(entry));
    yield* problemsOf(rest, ['types-by-fallback'], (fault) => ({
      message: `${fault.target} has no declarations, so for ${importLine(fault)} the compiler goes on to ${fault.types}, under a condition that Node never gets to.`,
      fix: 'Put a "types" condition first, beside the file that it describes.',
    }));
  },
});
