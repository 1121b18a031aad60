export { contractOf, isHidden, isLessVisible } from './access/contract.js';
export type { Access, Contract, Declared, Openness, Policy, Visibility } from './access/contract.js';
export { parseTags, type Level, type Tags } from './access/tags.js';
export { compile, sharingCompiler, type Compilation, type CompileError } from './compiler/compile.js';
export type * from './surface/model.js';
export type * from './surface/types.js';
export * from './base.js';
export * from './lint/index.js';
export * from './seal/index.js';
