export type { Bump, Change, ChangeSeverity, DeclaredBump, DiffResult, Witness } from './result.js';
