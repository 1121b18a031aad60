export { findPackages, type FindOptions } from './workspace/find.js';
export { packageManagerOf, type PackageManager } from './workspace/manager.js';
export type { LocalPackage } from './workspace/workspace.js';
export { openTarget, packTarget } from './target/open.js';
export { parseTarget, type Target } from './target/parse.js';
export type { PackedPackage, PublishedPackage, TargetOptions } from './target/published.js';
export { latestPublished } from './target/registry/download.js';
export { packageRules } from './rules/catalogue.js';
export { report, type ReportOptions } from './report/report.js';
export type { ApiReport, ReportResult, ReportStatus } from './report/result.js';
export { diff } from './diff/diff.js';
export type {
  Bump,
  Change,
  ChangeSeverity,
  ConsumerError,
  DeclaredBump,
  DiffOptions,
  DiffResult,
  Echo,
  Who,
  Witness,
} from './drift/result.js';
export { check, type CheckOptions } from './check/check.js';
export { eachPackage, type WorkspaceOptions } from './check/each-package.js';
export { contract, type ContractOptions } from './contract/contract.js';
export type { ContractFile, ContractFiles } from './contract/result.js';
export { contractRules } from './contract/rules/index.js';
export type { EntrySummary, ExportSummary, MemberSummary, SurfaceResult, TagSummary } from './surface/result.js';
export { surface, type SurfaceOptions } from './surface/surface.js';
export { run as runProcess, type RunOptions, type RunResult } from './process/run.js';
export { existingTsdTests } from './tests/existing-files.js';
export { suiteRules } from './suite/fails-when-published.js';
export type { Box, PackageTests, TestedApi, TestFile, TestResult } from './suite/result.js';
export { test, type TestOptions } from './suite/test.js';
