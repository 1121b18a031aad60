export { toCommonJs } from './commonjs.js';
export { compileDependant, type Dependant, type DependantErrors, type Installed, type NewError } from './dependant.js';
export type * from './model.js';
export { readUsage } from './read-usage.js';
