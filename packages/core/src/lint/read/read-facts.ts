import { SyntaxKind as K } from 'typescript/ast';
import type { Facts } from '../model/facts.js';
import { readBarredExports } from './barred-exports.js';
import { readConstructions, readRequirements } from './constructors.js';
import { readInheritance } from './extensions.js';
import { readGaps } from './gaps.js';
import { Hierarchy } from './hierarchy.js';
import { readIneffectiveTags } from './ineffective-tags.js';
import { readLiterals } from './literals.js';
import { followEntries } from './reach.js';
import type { Reader } from './reader.js';
import type { SignatureMemory } from './signature-memory.js';
import { isTestable } from './sites.js';
import { isClass } from '../../syntax/nodes.js';
import { readUses } from './uses.js';

/** Gathers all that the rules need to know about the linted files of one program. */
export function readFacts(reader: Reader, memory?: SignatureMemory): Facts {
  const { declarations, linted } = reader;
  const mentions = followEntries(reader, memory);
  const types = reader
    .find(/\b(?:class|interface)\b/g, (node) => isClass(node) || node.kind === K.InterfaceDeclaration)
    .map((node) => declarations.of(node));
  const hierarchy = new Hierarchy(reader);
  hierarchy.complete(types);
  const { extensions, overrides } = readInheritance(reader, hierarchy, types);
  return {
    types,
    tagged: [...new Set(reader.tagged)].filter(({ file }) => reader.siteOf(file)),
    extensions: [...extensions, ...readLiterals(reader, hierarchy)],
    overrides,
    uses: [...readUses(reader, readBarredExports(reader)), ...readConstructions(reader, hierarchy, types)],
    mentions,
    requirements: readRequirements(reader, types),
    testableImports: linted.flatMap(({ imports }) =>
      imports.filter(isTestable).map(({ node, specifier }) => ({ ...reader.occurrence(node), specifier })),
    ),
    ineffectiveTags: readIneffectiveTags(reader),
    gaps: readGaps(reader),
  };
}
