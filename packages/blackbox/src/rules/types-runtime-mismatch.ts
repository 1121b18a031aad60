import { defineRule, type Rule } from '@glassbox/core/base';
import type { PackageFacts } from './facts/model.js';
import { problemsOf } from './formats/wording.js';
import { EXAMPLE_MODULE, groupBy, listOf } from './wording.js';

/** More absent values than this have one cause, such as an `export *` that only the types have. */
const MAX_SEPARATE = 8;

export const typesRuntimeMismatch: Rule<PackageFacts> = defineRule({
  id: 'types-runtime-mismatch',
  severity: 'error',
  summary: 'A declared value is absent at run time. A value that is there and not declared is a warning.',
  why: "The consumer's code compiles, and fails when it runs.",
  failing: {
    ...EXAMPLE_MODULE,
    'index.d.ts': `${EXAMPLE_MODULE['index.d.ts']}\nexport declare function negate(a: number): number;`,
  },
  fixed: { 'index.js': `${EXAMPLE_MODULE['index.js']}\nexport const negate = (a) => -a;` },
  *check({ loadedValues, formatFaults }) {
    const absences = loadedValues.flatMap((loaded) => loaded.absent.map((value) => ({ ...loaded, ...value })));
    for (const ofEntry of groupBy(absences, ({ entry, marker }) => `${entry} ${marker}`)) {
      const byName = groupBy(ofEntry, ({ name }) => name);
      for (const group of byName.length > MAX_SEPARATE ? [ofEntry] : byName) {
        const [{ entry, specifier, name, location, marker }] = group;
        const supplied = group.every((absent) => absent.name === 'default' && absent.interop);
        const files = listOf(group.map(({ runtime }) => runtime));
        const names = listOf(group.map((absent) => absent.name));
        yield {
          location,
          entry,
          ...(names === name && { path: name }),
          severity: supplied || marker ? 'warning' : 'error',
          message: `'${specifier}' declares ${names === 'default' ? 'a default export' : names}, which ${names === name ? 'is' : 'are'} absent from ${files} at run time.`,
          fix: supplied
            ? 'Declare `module.exports` with `export =`. As it is, only esModuleInterop makes the default import work.'
            : `Export ${names} from ${files}, or remove its declaration, or export it with \`export type\`.`,
        };
      }
    }
    yield* problemsOf(formatFaults, ['undetected-names'], ({ specifier, runtime, names }) => ({
      message: `An ES module cannot import ${listOf(names)} by name: Node does not detect such exports in ${runtime}, so \`import { ${names[0]} } from '${specifier}'\` compiles, and throws a SyntaxError.`,
      fix: 'Assign each one as `exports.name = …`, or offer an ES module under the "import" condition. If one does not exist at run time, export it with `export type`.',
    }));
    const withExtras = loadedValues.filter(({ undeclared }) => undeclared.length > 0);
    for (const group of groupBy(withExtras, ({ entry }) => entry)) {
      const [{ entry, specifier, runtime }] = group;
      yield {
        location: { file: runtime },
        entry,
        severity: 'warning',
        message: `'${specifier}' exports ${listOf(group.flatMap(({ undeclared }) => undeclared))} at run time, which its types do not declare.`,
        fix: 'Declare what is meant for consumers, and stop exporting the rest from the entry point.',
      };
    }
  },
});
