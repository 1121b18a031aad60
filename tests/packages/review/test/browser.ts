// Opens the pages that the built command writes, in a real Chromium.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { project, QUIET_CHROMIUM } from '@glassbox/fixtures';
import { chromium as playwright } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { glassbox, optional } from './tools.js';

export const chromium = optional(
  'GLASSBOX_CHROMIUM',
  ['chromium', 'chromium-browser'],
  'The review page is not tested: no Chromium was found. Run `apt-get install chromium`',
);

const OFFLINE = [...QUIET_CHROMIUM, '--host-resolver-rules=MAP * ~NOTFOUND'];

let launched;
afterAll(async () => (await launched)?.close());

/** The address of the page that a command writes. */
export async function written(cwd, ...args) {
  const { status, stdout, stderr } = await glassbox(cwd, ...args, '--format', 'html');
  expect(status, stderr).toBeLessThan(2);
  return pathToFileURL(join(project({ 'page.html': stdout }), 'page.html')).href;
}

/** The test fails if the page throws, logs an error, or asks for anything but itself. */
export async function open(url, options = {}) {
  launched ??= playwright.launch({ executablePath: chromium.path, args: OFFLINE });
  const page = await (await launched).newPage(options);
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (line) => line.type() === 'error' && faults.push(line.text()));
  page.on('request', (request) => request.url() !== url.split('#')[0] && faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}
