import { defineRule, type Rule } from '@glassbox/core/base';
import { isDeclarationFile } from '@glassbox/core/plumbing';
import { localPathOf } from '../workspace/workspace.js';
import type { PackageFacts } from './facts/model.js';
import { localProtocol } from './facts/protocols.js';
import { alsoAt, EXAMPLE_MODULE, exampleManifest, groupBy } from './wording.js';

export const undeclaredDependency: Rule<PackageFacts> = defineRule({
  id: 'undeclared-dependency',
  severity: 'error',
  summary: 'Published code or declarations import a package that consumers will not have.',
  why: "A devDependency, a hoisted package or a workspace sibling is within the author's reach, and is not installed for consumers.",
  failing: {
    ...EXAMPLE_MODULE,
    'package.json': exampleManifest({ devDependencies: { ms: '^2.1.3' } }),
    'index.js': "import ms from 'ms';\nexport const add = (a, b) => ms(`${a}s`) + ms(`${b}s`);",
  },
  fixed: { 'package.json': exampleManifest({ dependencies: { ms: '^2.1.3' } }) },
  *check({ brokenImports, dependencies, peersInTypes }) {
    for (const { field, name, range, location, optional, unpublished } of dependencies) {
      // A range that is itself local has a finding of its own.
      if (!unpublished || localProtocol(range) || localPathOf(range)) continue;
      yield {
        location,
        severity: optional ? 'warning' : 'error',
        message: `"${field}" asks for ${name}, which is private and so is never published. Consumers cannot install ${optional ? 'it' : 'this package'}.`,
        fix: `Publish ${name}, or bundle its code and types and move it to "devDependencies".`,
      };
    }
    const undeclared = brokenImports.filter((broken) => broken.cause === 'no-package');
    for (const [first, ...others] of groupBy(undeclared, ({ name }) => name)) {
      const { specifier, name, dev, location, avoidable, spared } = first;
      const needs = name.startsWith('@types/') ? `takes the types of '${specifier}' from` : 'imports';
      const status = dev ? 'is only a devDependency' : 'package.json does not depend on';
      const consequence = isDeclarationFile(location.file)
        ? 'Consumers get a compile error, or `any` under skipLibCheck.'
        : `Consumers will not have it${avoidable ? ' if they get to this import' : ''}.`;
      yield {
        location,
        severity: avoidable || spared ? 'warning' : 'error',
        message: `${location.file} ${needs} ${name}, which ${status}. ${spared ?? consequence}`,
        fix: /^(?:@\/|~|@$)/.test(name)
          ? 'Rewrite path aliases to relative paths in the build, or use "imports" in package.json.'
          : spared
            ? `Add ${name} to "peerDependencies", and make it optional in "peerDependenciesMeta".`
            : `${dev ? 'Move' : 'Add'} ${name} to "dependencies" or "peerDependencies", or bundle it.`,
        ...alsoAt(others.map((other) => other.location)),
      };
    }
    for (const [{ name, location }, ...others] of groupBy(peersInTypes, (peer) => peer.name)) {
      yield {
        location,
        entry: '.',
        severity: 'warning',
        message: `The declarations of the main entry point import ${name}, which is an optional peer. Consumers without it get a compile error, or \`any\` under skipLibCheck.`,
        fix: `Move what needs ${name} to a subpath of its own, or put \`/** @ts-ignore */\` above the import.`,
        ...alsoAt(others.map((other) => other.location)),
      };
    }
  },
});
