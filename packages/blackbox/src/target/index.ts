export { findPackages, type FindOptions } from '../workspace/find.js';
export { packageManagerOf, type PackageManager } from '../workspace/manager.js';
export type { LocalPackage } from '../workspace/workspace.js';
export { openTarget, packTarget } from './open.js';
export { parseTarget, type Target } from './parse.js';
export type { PackedPackage, PublishedPackage, TargetOptions } from './published.js';
export { latestPublished } from './registry/download.js';
