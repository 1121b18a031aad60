export * from './target/index.js';
export * from './rules/index.js';
export * from './report/index.js';
export * from './tests/index.js';
export * from './drift/index.js';
