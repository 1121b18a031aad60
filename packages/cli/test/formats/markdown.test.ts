import * as fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import { describe, expect, test } from 'vitest';
import { formatDiff, formatFindings } from '../../src/formats/format.js';
import { block, code, prose } from '../../src/formats/markdown/escape.js';
import { awkwardResults, awkwardText, change, checkOf, diffOf, finding, resultsWith } from './results.js';

const parse = (markdown) => fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
const nodesOf = (markdown) => flatten(parse(markdown));
const valuesOf = (markdown, type) => nodesOf(markdown).flatMap((node) => (node.type === type ? node.value : []));
/** Everything but the words. */
const shapeOf = (markdown) =>
  nodesOf(markdown)
    .filter(({ type }) => type !== 'text' && type !== 'inlineCode')
    .map(({ type, value }) => (type === 'html' ? value : type));
const lines = (markdown) => markdown.split('\n');

describe('diff', () => {
  test('leads with the marker and the verdict, and proves each break', async () => {
    const added = change({ path: 'clear', kind: 'export-added', severity: 'compatible', witness: undefined });
    const markdown = await formatDiff([diffOf([change(), added])], 'markdown');
    expect(lines(markdown).slice(0, 2)).toEqual([
      '<!-- glassbox:diff -->',
      '### ❌ 1 breaking API change needs a major release',
    ]);
    expect(markdown).toContain('`pricing` 1.0.0 → 1.0.1: 1 breaking, 1 compatible.');
    expect(markdown).toContain('Release it as 2.0.0');
    expect(markdown).toContain('`packages/cli/src/cart.ts:12:3`');
    expect(valuesOf(markdown, 'code')).toEqual([
      '- total(): number;\n+ total(): number | undefined;',
      change().witness.source.trimEnd(),
      change().witness.error,
    ]);
    expect(markdown).toContain('<details><summary>1 compatible change</summary>\n\n- `clear`: export-added');
    expect(markdown).not.toContain('Cut to fit');
  });

  test.each([
    ['✅ No API changes', [], { ok: true, bump: 'none' }],
    ['⚠️ 1 breaking API change, which the version allows', [change()], { ok: true }],
    ['✅ 1 API change, which the version allows', [change({ accepted: {} })], { ok: true, bump: 'none' }],
    ['❌ The API changes need a minor release', [change({ severity: 'compatible' })], { bump: 'minor' }],
  ])('says %s', async (verdict, changes, more) => {
    expect(lines(await formatDiff([diffOf(changes, more)], 'markdown'))[1]).toBe(`### ${verdict}`);
  });

  test('marks only the lines that differ, and wraps a long error', async () => {
    const witness = { source: '', error: 'word '.repeat(30).trim() };
    const changes = [change({ before: '{\n  a: 1;\n}', after: '{\n  a: 2;\n  b: 3;\n}', witness })];
    const [declarations, , error] = valuesOf(await formatDiff([diffOf(changes)], 'markdown'), 'code');
    expect(declarations).toBe('  {\n-   a: 1;\n+   a: 2;\n+   b: 3;\n  }');
    expect(lines(error).map(({ length }) => length)).toEqual([94, 60]);
  });

  test('lists the failing packages of a workspace first, and folds the unchanged ones', async () => {
    const named = (name, changes, ok) =>
      diffOf(changes, { ok, old: { name, version: '' }, new: { name, version: '1' } });
    const results = [named('a', [], true), named('b', [change()], true), named('c', [change()], false)];
    const markdown = await formatDiff(results, 'markdown');
    expect(markdown.match(/^- . `.`|^#### .*|1 unchanged package/gmu)).toEqual([
      '- ❌ `c`',
      '- ✅ `b`',
      '#### `Cart.total` in `c` · return-widened',
      '#### `Cart.total` in `b` · return-widened',
      '1 unchanged package',
      '- ✅ `a`',
    ]);
  });
});

test('check shows errors with their fix, and folds warnings', async () => {
  const result = checkOf([
    finding({ severity: 'warning', rule: 'not-analysed' }),
    finding({ detail: '@@ -1 +1 @@\n-a' }),
  ]);
  const markdown = await formatFindings(result, 'check', 'markdown');
  expect(lines(markdown).slice(0, 2)).toEqual(['<!-- glassbox:check -->', '### ❌ `glassbox check` found 1 error']);
  expect(markdown).toMatch(
    /internal-leak[^]*```diff[^]*\*\*Fix:\*\* Run `glassbox seal`[^]*<summary>1 warning[^]*not-a/,
  );
  expect(await formatFindings(checkOf([]), 'lint', 'markdown')).toBe(
    '<!-- glassbox:lint -->\n### ✅ `glassbox lint` passed\n\n`pricing` 1.0.0: no findings.',
  );
});

describe('the size limit', () => {
  const many = (length, make) => Array.from({ length }, (_, index) => make(index));
  const expectFits = (markdown) => {
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(65_536);
    expect(markdown.split('<details>').length).toBe(markdown.split('</details>').length);
  };

  test.each([90, 200, 3000])('accounts for each of %i breaks', async (total) => {
    const changes = many(total, (index) => change({ path: `item${index}`, message: '価格'.repeat(60) }));
    const markdown = await formatDiff([diffOf(changes)], 'markdown');
    expectFits(markdown);
    const full = markdown.match(/^#### /gm).length;
    const brief = markdown.match(/^- `item/gm).length;
    const omitted = total - full - brief;
    expect(full).toBeGreaterThan(30);
    expect(lines(markdown).at(-1)).toContain(`shortened to a line: ${brief} breaking change`);
    expect(
      lines(markdown)
        .at(-1)
        .match(/left out: (\d+) breaking/)?.[1] ?? '0',
    ).toBe(String(omitted));
  });

  test('holds for huge texts and for many packages', async () => {
    const { diffs, check } = resultsWith(() => '😀`*'.repeat(3000));
    expectFits(
      await formatDiff(
        many(4, () => diffs[0]),
        'markdown',
      ),
    );
    expectFits(await formatFindings({ ...check, packages: many(5, () => check.packages[0]) }, 'check', 'markdown'));
    const packages = await formatDiff(
      many(500, () => diffOf([change()])),
      'markdown',
    );
    expectFits(packages);
    expect(packages).toContain('error TS2322');
  });

  test('says where it shortens one text', async () => {
    const markdown = await formatDiff([diffOf([change({ before: 'a\n'.repeat(500) })])], 'markdown');
    expect(markdown).toContain('- … (961 more characters)\n+ total(): number | undefined;');
  });
});

describe("a package's text", () => {
  const LIVE = /@\w|#\d|GH-\d|:\w+:|\$|https?:|www\./;

  test('cannot change the structure of a comment, or mention anyone', async () => {
    const render = async ({ diffs, check }) => [
      await formatDiff(diffs, 'markdown'),
      await formatDiff(diffs.slice(1), 'markdown'),
      await formatFindings(check, 'check', 'markdown'),
    ];
    const expected = (await render(resultsWith(() => ''))).map(shapeOf);
    const property = fc.asyncProperty(awkwardResults, async (results) => {
      const comments = await render(results);
      expect(comments.map(shapeOf)).toEqual(expected);
      expect(comments.flatMap((markdown) => valuesOf(markdown, 'text')).join(' ')).not.toMatch(LIVE);
    });
    await fc.assert(property, { seed: 6, numRuns: 10 });
  });

  test('stays one piece of text, and keeps its words', () => {
    const letters = (text) => text.replace(/[^!-_a-~]/g, '');
    const property = fc.property(awkwardText, (text) => {
      const markdown = `${prose(`${text}x`)}\n\n# ${code(text)}\n\n${block(text)}\n\n***`;
      const nodes = nodesOf(markdown);
      expect(shapeOf(markdown)).toEqual(['root', 'paragraph', 'heading', 'code', 'thematicBreak']);
      expect(nodes.flatMap(({ type, value }) => (type === 'text' ? value : [])).join(' ')).not.toMatch(LIVE);
      expect(letters(nodes.map(({ value = '' }) => value).join(''))).toBe(letters(`${text}x${text}${text}`));
    });
    fc.assert(property, { seed: 6, numRuns: 400 });
  });
});
