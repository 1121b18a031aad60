// The failures to load in Node that a bundler or a browser would not have.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import type { Location } from '@glassbox/core/base';
import { readText, toPosix } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import { isBundlerAsset } from '../facts/assets.js';
import { FRAMEWORK, type Audience } from '../facts/audience.js';
import type { Fault } from '../facts/model.js';
import { isHostModule } from '../facts/resolve.js';
import { outcome } from '../load-failure.js';

type Thrown = Extract<Fault, { kind: 'threw' }>;

export interface Failure {
  /** As Node threw it. */
  raw: Thrown;
  /** Without the installation's paths. */
  fault: Thrown;
  /** The innermost place in the package. */
  location: Location;
  /** What Node could not resolve. */
  unresolved: string | undefined;
}

/** What Node refuses and bundlers do as a matter of course. */
const BUNDLERS_DO =
  /^ERR_(?:UNKNOWN_FILE_EXTENSION|UNSUPPORTED_(?:DIR_IMPORT|ESM_URL_SCHEME|NODE_MODULES_TYPE)|IMPORT_A\w+_MISSING|REQUIRE_)/;
const MIXED_FORMATS =
  /is a CommonJS module|outside a module|Unexpected token 'export'|^(?:require|module|exports) is not defined/;
const COMPLETIONS = ['.js', '.mjs', '.jsx', '.ts', '.tsx', '.json', '.native.js', '.ios.js', '.web.js'];
/** How far from a throw a global may stand, in minified code. */
const NEARBY = 120;

const require = createRequire(import.meta.url);

/** Why the failure says nothing about a package for this audience. */
export function frontEndExcuse(failure: Failure, pkg: PublishedPackage, audience: Audience): string | undefined {
  const { raw, fault } = failure;
  // CommonJS parses whatever it is given, and starts the stack of a syntax error with the file.
  const refused =
    raw.code === 'ERR_UNKNOWN_FILE_EXTENSION'
      ? / for (.+)/.exec(raw.message)?.[1]
      : raw.name === 'SyntaxError'
        ? /^(.+):\d+\n/.exec(raw.stack)?.[1]
        : undefined;
  if (refused !== undefined && isBundlerAsset(refused))
    return `it imports ${/\.\w+$/.exec(refused)?.[0]} files, which are for a bundler`;
  const what = outcome(fault).replace(/\.$/, '');
  if (audience.browsers && needsDom(failure, pkg)) return `it is for browsers, and in Node ${what}`;
  if (audience.bundlers && needsBundler(failure, pkg, audience)) return `it is for bundlers, and in Node ${what}`;
  return undefined;
}

function needsDom({ fault, location }: Failure, pkg: PublishedPackage): boolean {
  const { browser, serviceworker } = require('globals') as Record<'browser' | 'serviceworker', object>;
  const isDom = (name: string): boolean =>
    (Object.hasOwn(browser, name) || Object.hasOwn(serviceworker, name)) && !(name in globalThis);
  if (fault.name === 'ReferenceError') return isDom(fault.message.split(' ', 1).join(''));
  if (fault.name !== 'TypeError') return /\b(?:window|document|browser|DOM|client-only)\b/i.test(fault.message);
  // `globalThis.document.body`, or `extends globalThis.HTMLElement`.
  const { file, line = 0, column = 1 } = location;
  const source = readText(join(pkg.dir, file))?.split('\n', line)[line - 1] ?? '';
  const near = source.slice(Math.max(0, column - NEARBY), column + NEARBY);
  return [...near.matchAll(/\b(?:globalThis|global|self|root|window)\.(\w+)/g)].some(([, name = '']) => isDom(name));
}

function needsBundler(
  { raw, fault, location, unresolved }: Failure,
  pkg: PublishedPackage,
  { parses }: Audience,
): boolean {
  if (BUNDLERS_DO.test(raw.code ?? '') || MIXED_FORMATS.test(raw.message)) return true;
  if (unresolved !== undefined) {
    if (isHostModule(unresolved)) return true;
    const from = /\nRequire stack:\n- (.+)/.exec(raw.message)?.[1];
    const path = isAbsolute(unresolved) ? unresolved : from && join(from, '..', unresolved);
    const completed =
      path && COMPLETIONS.some((end) => existsSync(path + end) || existsSync(join(path, `index${end}`)));
    if (completed) return true;
  }
  // A dependency may offer itself only under a bundler's condition.
  if (raw.code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return raw.message.startsWith('No "exports" main');
  // What a bundler replaces: `__DEV__`, `import.meta.env`, and the runes of Svelte.
  if (/^(?:__[A-Z_]+__|\$\w+) is not defined/.test(raw.message) || /\brune\b/.test(raw.message)) return true;
  const source = readText(join(pkg.dir, location.file)) ?? '';
  if (raw.name === 'TypeError' && source.split('\n')[(location.line ?? 0) - 1]?.includes('import.meta.')) return true;
  // A framework that refuses to run outside its own tools.
  const thrower = /node_modules\/((?:@[^/]+\/)?[^/]+)\/(?!.*node_modules)/.exec(
    toPosix(fault.stack.split('\n', 1).join('')),
  );
  if (raw.name === 'Error' && raw.code === undefined && FRAMEWORK.test(thrower?.[1] ?? '')) return true;
  // Syntax that is left to the consumer's build.
  return raw.name === 'SyntaxError' && !/does not provide an export|JSON/.test(raw.message) && parses;
}
