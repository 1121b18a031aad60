import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { project } from '@glassbox/fixtures';
import { beforeAll, describe, expect, test } from 'vitest';
import { chromium, open, written } from './browser.js';
import { library, within } from './tools.js';

const MARKUP = '</script><img src=x onerror=window.ran=1><!--';
const OLD = `/** @sealed */
export declare class Cart {
  total(): number;
  add(): void;
  clear(): void;
}
export declare function legacy(): void;
export declare const label: 'plain';`;
const NEW = OLD.replace('(): number', '(): number | undefined')
  .replace('legacy', 'modern')
  .replace('plain', `${MARKUP}\u202E`);
const CODE = `export class Cart { total() { return 0; } add() {} clear() {} }
export function modern() {}
export const label = '';`;
const TEST = "import test from 'node:test';";

const names = (page) => page.locator('[role=treeitem] .name').allTextContents();
const selected = (page) => page.locator('[aria-selected=true] .name').getAttribute('title');
const row = (page, path) => page.locator(`[role=treeitem]:has([title="${path}"])`).innerText();
const shown = (page) => page.locator('main').innerText();

describe.skipIf(!chromium.path)('the page', () => {
  let dir, review;
  beforeAll(async () => {
    dir = project({
      ...within('old', library('shop', '1.0.0', OLD)),
      ...within('new', {
        ...library('shop', '1.1.0', NEW, "export * from './cart.js';", { scripts: { test: 'node --test' } }),
        'cart.js': CODE,
        'rates.js': 'export const rate = 1;',
        'test/black.js': `${TEST} import { Cart } from '../cart.js';
          test('totals', () => { if (new Cart().total() === 0) throw new Error(${JSON.stringify(MARKUP)}); });`,
        'test/white.js': `${TEST} import { Cart } from '../cart.js'; import { rate } from '../rates.js';
          test('adds', () => new Cart().add(rate));`,
      }),
    });
    review = await written(dir, 'diff', './old', './new');
  });

  test("lists the API with each declaration's level, reach and change", async () => {
    const page = await open(review);
    expect(await page.title()).toContain('shop 1.0.0 → 1.1.0');
    expect(await row(page, 'Cart')).toMatch(/sealed\s+black/);
    expect(await row(page, 'Cart.total')).toMatch(/breaking[^]*black/);
    expect(await row(page, 'Cart.add')).toMatch(/white/);
    expect(await row(page, 'Cart.clear')).toMatch(/none/);
    expect(await row(page, 'modern')).toMatch(/added/);
    expect(await page.locator('[data-kind=removed] .name').allTextContents()).toEqual(['legacy']);
  });

  test('opens a link to a declaration, with old beside new and the witness', async () => {
    const page = await open(`${review}#path=Cart.total`);
    expect(await selected(page)).toBe('Cart.total');
    expect(await shown(page)).toMatch(
      /Old[^]*New[^]*total\(\): number;[^]*number \| undefined;[^]*from 'shop'[^]*TS2322/,
    );
    await page.goto(`${review}#path=absent`);
    expect(await page.getByRole('alert').innerText()).toContain('does not have');
  });

  test('searches and filters, and keeps both in the address', async () => {
    const page = await open(review);
    await page.keyboard.press('/');
    await page.keyboard.type('clear');
    expect(await names(page)).toEqual(['shop', 'Cart', 'clear']);
    await page.keyboard.press('Escape');
    await page.getByLabel('Tests', { exact: true }).first().selectOption('white');
    expect(await names(page)).toEqual(['shop', 'Cart', 'add']);
    await page.reload();
    expect(await names(page)).toEqual(['shop', 'Cart', 'add']);
    await page.goto(`${review}#change=compatible`);
    await expect.poll(() => names(page)).toEqual(['shop', 'modern']);
  });

  test('goes from change to change by the keyboard, and back', async () => {
    const page = await open(`${review}#change=breaking`);
    await page.keyboard.press('n');
    expect(await selected(page)).toBe('Cart.total');
    await page.keyboard.press('n');
    expect([await selected(page), new URL(page.url()).hash]).toEqual(['legacy', '#path=legacy&change=breaking']);
    await page.goBack();
    await expect.poll(() => selected(page)).toBe('Cart.total');
    await page.keyboard.press('k');
    expect(await selected(page)).toBe('Cart');
    await page.keyboard.press('?');
    expect(await page.getByRole('dialog').isVisible()).toBe(true);
  });

  test("keeps a package's text as text", async () => {
    const page = await open(`${review}#path=label`);
    expect(await shown(page)).toContain(`${MARKUP}<U+202E>`);
    expect([await page.locator('img').count(), await page.evaluate('window.ran')]).toEqual([0, undefined]);
  });

  test.each(['light', 'dark'])("follows the system's %s theme, and passes axe in it", async (colorScheme) => {
    const page = await open(review, { colorScheme });
    const isDark = async () =>
      Number(/\d+/.exec(await page.evaluate('getComputedStyle(document.body).backgroundColor'))![0]) < 128;
    expect(await isDark()).toBe(colorScheme === 'dark');
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
    const { violations } = await page.evaluate("axe.run({ runOnly: ['wcag2a', 'wcag2aa'] })");
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} ${html}`))).toEqual([]);
    await page.keyboard.press('t');
    expect(await isDark()).toBe(false);
    await page.keyboard.press('t');
    expect(await isDark()).toBe(true);
  });

  test('does not strike out a member that only lost its own declaration', async () => {
    const versions = project({
      ...within('old', library('tools', '1.0.0', 'export declare const tools: { size: number };')),
      ...within(
        'new',
        library(
          'tools',
          '1.0.1',
          'export declare const tools: typeof kit;\ndeclare namespace kit { const size: number }\nexport {};',
        ),
      ),
    });
    const page = await open(await written(versions, 'diff', './old', './new', '--no-reach'));
    expect(await row(page, 'tools.size')).toContain('risky');
    expect(await page.locator('[data-kind=removed]').count()).toBe(0);
  });

  test('of `test` has the failure in its own words, and the files in their boxes', async () => {
    const text = await shown(await open(await written(join(dir, 'new'), 'test')));
    expect(text).toContain(MARKUP);
    expect(text).toMatch(/test\/white\.js[^]*rate/);
  });

  test('of `surface` draws only the rows in view, of 10,000 declarations', async () => {
    const types = Array.from({ length: 10_000 }, (_, index) => `export type T${index} = ${index};`).join('\n');
    const page = await open(await written(project(library('vast', '1.0.0', types)), 'surface', '--no-reach'));
    expect(await shown(page)).toContain('10,000');
    await page.getByRole('tree').press('End');
    expect(await selected(page)).toBe('T9999');
    expect(await page.locator('body *').count()).toBeLessThan(1000);
    await page.keyboard.press('/');
    await page.keyboard.type('t4242');
    await page.keyboard.press('Enter');
    expect(await shown(page)).toContain('type T4242 = 4242');
  });
});
