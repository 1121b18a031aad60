// The part of the API that loads no compiler, for commands that must start fast.
export * from './deprecated.js';
export { importName, listEntryPoints, type EntryPoint, type Mode } from './entries/entry-points.js';
export { exportsMap, resolveExport, resolveImport, targetsIn } from './entries/exports-map.js';
export { GlassboxError } from './errors.js';
export { withBaseline, type BaselineUse } from './findings/baseline.js';
export { baselineFile } from './findings/baseline-file.js';
export type { BaselineEntry, BaselineResult } from './findings/finding.js';
export { sortFindings, toCheckResult } from './findings/finding.js';
export type { CheckResult, Finding, Location, PackageResult } from './findings/finding.js';
export { notAnalysed } from './findings/not-analysed.js';
export { readConfig, type AcceptedChange, type Config, type Severity } from './manifest/config.js';
export { RULE_IDS, type RuleId } from './manifest/rule-ids.js';
export { defineRule, runRules, type Problem, type Rule, type RuleInfo } from './findings/rule.js';
export { parseManifest, readManifest, type ExportsField, type Manifest } from './manifest/manifest.js';
export { workspacePatterns } from './manifest/workspaces.js';
