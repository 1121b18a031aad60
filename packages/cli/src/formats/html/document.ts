// The one file. A package's text is in its title and its data, and nowhere else.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Page } from './model.js';

/** A page as HTML that needs nothing else, and whose policy lets it load and send nothing. */
export function pageHtml(page: Page): string {
  const [script, style] = [asset('client.js'), asset('client.css')];
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
  ];
  const title = escapeHtml(`${page.title}: ${page.verdict.text}`);
  // The empty icon keeps a browser from asking a server for one.
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
<body>
<noscript><h1>${title}</h1><p>This page needs JavaScript. <code>glassbox ${page.command}</code> prints its result as text.</p></noscript>
<script type="application/json" id="page">${dataOf(page)}</script>
<script>${script}</script>
</body>
</html>
`;
}

/** The parser makes every line end a line feed before the browser hashes the text. */
function asset(name: string): string {
  return readFileSync(new URL(name, import.meta.url), 'utf8').replaceAll('\r\n', '\n');
}

function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

/** Without `<` nothing can end the element, and in ASCII it survives a shell that redirects in another encoding. */
function dataOf(page: Page): string {
  return JSON.stringify(page).replace(/[^ -;=-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function escapeHtml(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, '\uFFFD').replace(/[^\w .:/@-]/gu, (char) => `&#${char.codePointAt(0)};`);
}
