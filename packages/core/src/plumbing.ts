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
/** @package */
export { filesReadBy } from './compiler/files-read.js';

// These are API in the main entry point. Here they come without the compiler.
/** @package */
export { parseTags } from './access/tags.js';
/** @package */
export { basesOf, membersOf } from './surface/members.js';
/** @package */
export { unsealDeclarations } from './unseal/unseal.js';
