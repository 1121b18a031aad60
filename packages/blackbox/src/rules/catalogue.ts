import type { Rule, RuleInfo } from '@glassbox/core/base';
import { brokenDeclarations } from './broken-declarations.js';
import { defaultExportMismatch } from './default-export-mismatch.js';
import type { PackageFacts } from './facts/model.js';
import { invalidManifest } from './invalid-manifest.js';
import { loadFailure } from './load-failure.js';
import { missingFile } from './missing-file.js';
import { moduleFormatMismatch } from './module-format-mismatch.js';
import { reportDrift } from './report-drift.js';
import { testFailure } from './test-failure.js';
import { testableOutsideTests } from './testable-outside-tests.js';
import { typesFormatMismatch } from './types-format-mismatch.js';
import { typesRuntimeMismatch } from './types-runtime-mismatch.js';
import { undeclaredDependency } from './undeclared-dependency.js';
import { workspaceProtocol } from './workspace-protocol.js';

/** The rules that judge the tarball itself. */
export const tarballRules: Rule<PackageFacts>[] = [
  missingFile,
  undeclaredDependency,
  workspaceProtocol,
  invalidManifest,
  brokenDeclarations,
  loadFailure,
  typesRuntimeMismatch,
  typesFormatMismatch,
  defaultExportMismatch,
  moduleFormatMismatch,
  testableOutsideTests,
];

/** What `check` verifies in a package, its hand-written tests and its API reports. */
export const packageRules: RuleInfo[] = [...tarballRules, testFailure, reportDrift];
