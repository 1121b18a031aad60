export { lint, type LintOptions } from './lint.js';
export { sourceRules } from './rules/all.js';
