import { describe, expect, it } from 'vitest';
import { contractOf } from '../src/access/contract.js';
import { parseTags } from '../src/access/tags.js';

describe('parseTags', () => {
  it.each([
    ['/** @open */', ['open']],
    ['/**@virtual*/', ['open']],
    ['/**\r\n * Text.\r\n * @public @sealed\r\n */', ['public', 'sealed']],
    ['/** @internalRemarks note */', []],
    ['/** Uses @internal/tools and me@internal here. */', []],
    ['/** Write `@final` or {@link A | @final}. */', []],
    ['/**\n * ```ts\n * @sealed\n * class A {}\n * ```\n * @final\n */', ['final']],
    ['/** @constructor @toString */', []],
  ])('reads %j as %j', (comment, levels) => {
    expect(parseTags(comment).levels).toEqual(levels);
  });

  it('reads groups, stages and flags', () => {
    expect(parseTags('/** @spi Plugins @spi Tools @beta @readonly @required @input */')).toEqual({
      levels: ['spi'],
      spi: ['Plugins', 'Tools'],
      stage: 'beta',
      readonly: true,
      required: true,
      input: true,
    });
  });
});

describe('contractOf', () => {
  const contract = (kind, comment, policy, more = {}) =>
    contractOf({ kind, tags: parseTags(comment), policy, ...more });
  const open = contract('class', '@open', 'sealed');

  it.each([
    ['class', '', 'open', 'public public open'],
    ['class', '@public', 'sealed', 'public public sealed'],
    ['class', '', 'explicit', 'public public sealed'],
    ['class', '@sealed', 'open', 'sealed public sealed'],
    ['class', '@open @final', 'open', 'final public final'],
    ['class', '@spi Tools @open', 'sealed', 'spi spi open'],
    ['class', '@package @open', 'open', 'package package sealed'],
    ['class', '@internal @final', 'open', 'internal internal final'],
    ['other', '', 'sealed', 'public public open'],
  ])('makes a %s tagged %j under the %s policy %s', (kind, comment, policy, expected) => {
    expect(Object.values(contract(kind, comment, policy)).join(' ')).toBe(expected);
  });

  it('opens the abstract members of an open class, and no others', () => {
    expect(contract('member', '', 'sealed', { owner: open, abstract: true }).access).toBe('open');
    expect(contract('member', '', 'sealed', { owner: open }).openness).toBe('sealed');
  });

  it('never makes a member more visible than its owner', () => {
    expect(contract('member', '@open', 'open', { owner: contract('class', '@internal', 'open') }).access).toBe(
      'internal',
    );
  });
});
