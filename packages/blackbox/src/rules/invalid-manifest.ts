import { defineRule, type Rule } from '@glassbox/core/base';
import type { PackageFacts } from './facts/model.js';
import { alsoAt, EXAMPLE_MODULE, exampleManifest, groupBy } from './wording.js';

export const invalidManifest: Rule<PackageFacts> = defineRule({
  id: 'invalid-manifest',
  severity: 'error',
  summary: 'An error that publint finds in package.json, other than a missing file.',
  why: 'Node, bundlers and the compiler refuse such a manifest or read it differently, and the author never resolves their own package through it.',
  failing: { ...EXAMPLE_MODULE, 'package.json': exampleManifest({ exports: { '.': 'index.js' } }) },
  fixed: { 'package.json': exampleManifest({ exports: { '.': './index.js' } }) },
  *check({ manifestErrors }) {
    for (const [first, ...others] of groupBy(manifestErrors, ({ code, harmless }) => `${code} ${harmless}`)) {
      const { message, fix, location, harmless } = first;
      const severity = harmless ? 'warning' : 'error';
      yield { location, severity, message, fix, ...alsoAt(others.map((other) => other.location)) };
    }
  },
});
