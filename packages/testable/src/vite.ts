/**
 * Testable imports for Vitest.
 *
 * @packageDocumentation
 */
export type { TestableOptions } from './project/options.cjs';
export { testable } from './vite/plugin.js';
export type { TestablePlugin, TestablePluginOptions } from './vite/plugin.js';
