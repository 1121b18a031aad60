import type { DiffResult, TestResult } from '@glassbox/blackbox';
import type { CheckResult } from '@glassbox/core/base';
import { colorsFor } from '../terminal/style.js';
import { packagesJson } from './json.js';
import type { Format } from './names.js';
import type { Page } from './html/model.js';
import type { Reviewed } from './html/page.js';
import type { Alert } from './review/alerts.js';
import { diffText } from './text/diff.js';
import { findingsText } from './text/findings.js';

/** The result of `check` or `lint` in a format. */
export async function formatFindings(result: CheckResult, command: 'check' | 'lint', format: Format): Promise<string> {
  if (format === 'json') return JSON.stringify(result, null, 2);
  if (format === 'text') return findingsText(result, colorsFor(process.stdout));
  if (format === 'markdown') return (await import('./markdown/findings.js')).findingsMarkdown(result, command);
  return formatAlerts((await import('./review/alerts.js')).findingAlerts(result), command, format);
}

/** The result of `test` in a format. With `list`, the text names every file. */
export async function formatTests(result: TestResult, format: Format, list: boolean): Promise<string> {
  if (format === 'json') return JSON.stringify(result, null, 2);
  if (format === 'text') return (await import('./text/tests.js')).testsText(result, list, colorsFor(process.stdout));
  if (format === 'markdown') return (await import('./markdown/tests.js')).testsMarkdown(result);
  return formatAlerts((await import('./review/alerts.js')).findingAlerts(result), 'test', format);
}

/** The results of `diff`, one for each package, in a format. */
export async function formatDiff(results: readonly DiffResult[], format: Format): Promise<string> {
  const ok = results.every((result) => result.ok);
  if (format === 'json') return packagesJson(results, ok);
  if (format === 'text') return diffText(results, colorsFor(process.stdout));
  if (format === 'markdown') return (await import('./markdown/diff.js')).diffMarkdown(results);
  return formatAlerts((await import('./review/alerts.js')).changeAlerts(results), 'diff', format);
}

/** The page of a command, which takes more than that command's result. */
export async function formatPage(command: Page['command'], reviewed: readonly Reviewed[]): Promise<string> {
  const [{ pageOf }, { pageHtml }] = await Promise.all([import('./html/page.js'), import('./html/document.js')]);
  return pageHtml(pageOf(command, reviewed));
}

async function formatAlerts(alerts: Alert[], command: string, format: Format): Promise<string> {
  return format === 'github'
    ? (await import('./github/annotations.js')).annotations(alerts, command)
    : (await import('./sarif/log.js')).sarifLog(alerts, command);
}
