import { defineRule, type Rule } from '@glassbox/core/base';
import type { PackageFacts } from './facts/model.js';
import { localProtocol } from './facts/protocols.js';
import { EXAMPLE_MODULE, exampleManifest } from './wording.js';

export const workspaceProtocol: Rule<PackageFacts> = defineRule({
  id: 'workspace-protocol',
  severity: 'error',
  summary: 'A `workspace:`, `catalog:`, `link:`, `patch:` or `jsr:` range is left in the packed package.json.',
  why: 'These ranges mean nothing outside the workspace, so the package cannot be installed. pnpm, Yarn and Bun replace `workspace:` and `catalog:` as they pack; npm does not.',
  failing: { ...EXAMPLE_MODULE, 'package.json': exampleManifest({ dependencies: { ms: 'workspace:*' } }) },
  fixed: { 'package.json': exampleManifest({ dependencies: { ms: '^2.1.3' } }) },
  *check({ dependencies }) {
    for (const { field, name, range, location } of dependencies) {
      const protocol = localProtocol(range);
      if (!protocol) continue;
      yield {
        location,
        message: `"${field}" asks for ${name} at "${range}", which no consumer can install.`,
        fix: fixFor(protocol, name),
      };
    }
  },
});

function fixFor(protocol: string, name: string): string {
  switch (protocol) {
    case 'workspace:':
    case 'catalog:':
      return `Publish with pnpm, Yarn or Bun, which replace ${protocol} as they pack, or give ${name} a version range.`;
    case 'jsr:':
      return 'Publish with pnpm or Yarn, which replace jsr: as they pack, or write the npm:@jsr/ alias yourself.';
    case 'patch:':
      return `Give ${name} a version range, and move the patch to "resolutions". Consumers do not get your patches.`;
    default:
      return `Give ${name} a version range.`;
  }
}
