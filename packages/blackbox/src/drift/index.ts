export { diff } from './diff.js';
export type { Bump, Change, ChangeSeverity, DeclaredBump, DiffResult, Witness } from './result.js';
