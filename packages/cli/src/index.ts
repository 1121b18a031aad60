export { check, contract, diff, findPackages, report, surface } from '@glassbox/blackbox';
export type {
  ApiReport,
  Bump,
  Change,
  ChangeSeverity,
  CheckOptions,
  ContractFile,
  ContractFiles,
  ContractOptions,
  DeclaredBump,
  DiffResult,
  EntrySummary,
  ExportSummary,
  FindOptions,
  LocalPackage,
  MemberSummary,
  ReportOptions,
  ReportResult,
  ReportStatus,
  SurfaceResult,
  TagSummary,
  TargetOptions,
  Witness,
  WorkspaceOptions,
} from '@glassbox/blackbox';
export { GlassboxError, lint, seal } from '@glassbox/core';
export type {
  CheckResult,
  Finding,
  LintOptions,
  PackageResult,
  RuleId,
  RuleInfo,
  SealCounts,
  SealOptions,
  SealResult,
  Severity,
} from '@glassbox/core';
export { generateTypes, watchTypes, type TypesResult } from '@glassbox/testable/types';
export { explain, type Explanation } from './explain.js';
export {
  init,
  type InitEdit,
  type InitOptions,
  type InitResult,
  type InitTask,
  type PackageInit,
} from './init/index.js';
