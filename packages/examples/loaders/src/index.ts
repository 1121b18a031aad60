/**
 * Loads bytes from files, data URLs and memory, with caching.
 *
 * @packageDocumentation
 */
export { Assets } from './assets.js';
export { ByteCache } from './byte-cache.js';
export { Loader } from './loader.js';
export { makeLoader, withCache, type MakeLoader } from './make-loader.js';
