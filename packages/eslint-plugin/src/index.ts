export type { Fix, Position, Report, Rule, RuleContext } from './host.js';
export { plugin as default, type Config, type Plugin } from './plugin.js';
/**
 * What `require` gives, so that a CommonJS configuration needs no `.default`. TypeScript parses such a name from 5.6 on.
 * @internal
 */
export { plugin as 'module.exports' } from './plugin.js';
