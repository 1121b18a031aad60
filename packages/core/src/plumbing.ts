// What Glassbox's own packages share. It is no API: any release may change it. It loads no compiler.

/** @package */
export { keyFor, NODE_CONDITIONS, unescapeUrl } from './entries/exports-map.js';
/** @package */
export { messageOf } from './errors.js';
/** @package */
export { compareText, isDeclarationFile, listFiles, relativePath, toPosix } from './files/paths.js';
/** @package */
export { escapeRegExp } from './files/patterns.js';
/** @package */
export { decodeText, readText, replaceFile } from './files/text.js';
/** @package */
export { isRecord } from './manifest/manifest.js';
/** @package */
export { readSettings } from './manifest/workspaces.js';
/** @package */
export { guard, type Guard, type Leftover } from './process/guard.js';
