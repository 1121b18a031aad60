import { defineRule, type Rule } from '@glassbox/core/base';
import type { PackageFacts } from './facts/model.js';
import { EXAMPLE_MODULE, exampleManifest } from './wording.js';

/** The protocol of a range that means something only inside the author's workspace. */
export function localProtocol(range: string): string | undefined {
  return /^(?:workspace|catalog|link|portal):/.exec(range)?.[0];
}

export const workspaceProtocol: Rule<PackageFacts> = defineRule({
  id: 'workspace-protocol',
  severity: 'error',
  summary: 'A `workspace:`, `catalog:` or `link:` range is left in the packed package.json.',
  why: 'These ranges mean nothing outside the workspace, so the package cannot be installed. pnpm and Yarn replace `workspace:` and `catalog:` as they pack; npm does not.',
  failing: { ...EXAMPLE_MODULE, 'package.json': exampleManifest({ dependencies: { ms: 'workspace:*' } }) },
  fixed: { 'package.json': exampleManifest({ dependencies: { ms: '^2.1.3' } }) },
  *check({ dependencies }) {
    for (const { field, name, range, location } of dependencies) {
      const protocol = localProtocol(range);
      if (!protocol) continue;
      yield {
        location,
        message: `"${field}" asks for ${name} at "${range}", which no consumer can install.`,
        fix: /^(?:link|portal)/.test(protocol)
          ? `Give ${name} a version range.`
          : `Publish with pnpm or Yarn, which replace ${protocol} as they pack, or give ${name} a version range.`,
      };
    }
  },
});
