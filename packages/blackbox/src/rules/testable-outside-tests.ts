import { defineRule, type Rule } from '@glassbox/core/base';
import type { PackageFacts } from './facts/model.js';
import { EXAMPLE_MODULE } from './wording.js';

export const testableOutsideTests: Rule<PackageFacts> = defineRule({
  id: 'testable-outside-tests',
  severity: 'error',
  summary: 'A testable import in the tarball or in a black-box test.',
  why: 'A testable import resolves only under the test plugin, and a black-box test that uses one no longer sees what consumers see.',
  failing: {
    ...EXAMPLE_MODULE,
    'index.js': "export { add } from './add.testable.js';",
    'add.js': 'const add = (a, b) => a + b;',
  },
  fixed: { 'index.js': "export { add } from './add.js';", 'add.js': 'export const add = (a, b) => a + b;' },
  *check({ testableUses }) {
    for (const { specifier, location, place } of testableUses) {
      if (place === 'black-box test') {
        yield {
          location,
          message: `A black-box test imports '${specifier}', but may see only what is published.`,
          fix: 'Move the test to the white-box tests, or import the package by its name.',
        };
      } else {
        yield {
          location,
          message: specifier
            ? `${location.file} is published and imports '${specifier}', which is for white-box tests only.`
            : `${location.file} is published, and opens the internals of a module.`,
          fix: specifier
            ? 'Import the ordinary module, or leave this file out of "files".'
            : 'Leave testable modules and the .testable folder out of the build and out of "files".',
        };
      }
    }
  },
});
