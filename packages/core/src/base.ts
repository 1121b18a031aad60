// The part of the API that loads no compiler, for commands that must start fast.
export { importName, listEntryPoints, type EntryPoint, type Mode } from './entries/entry-points.js';
export { exportsMap, resolveExport, targetsIn } from './entries/exports-map.js';
export { GlassboxError, messageOf } from './errors.js';
export { compareText, isDeclarationFile, listFiles, relativePath, toPosix } from './files/paths.js';
export { escapeRegExp } from './files/patterns.js';
export { decodeText, readText, replaceFile } from './files/text.js';
export { withBaseline, type BaselineUse } from './findings/baseline.js';
export { baselineFile } from './findings/baseline-file.js';
export type { BaselineEntry, BaselineResult } from './findings/finding.js';
export { sortFindings, toCheckResult } from './findings/finding.js';
export type { CheckResult, Finding, Location, PackageResult, Severity } from './findings/finding.js';
export { notAnalysed } from './findings/not-analysed.js';
export { RULE_IDS, type RuleId } from './findings/rule-ids.js';
export { defineRule, runRules, type Problem, type Rule, type RuleInfo } from './findings/rule.js';
export { readConfig, type AcceptedChange, type Config } from './manifest/config.js';
export { isRecord, parseManifest, readManifest, type ExportsField, type Manifest } from './manifest/manifest.js';
export { readSettings, workspacePatterns } from './manifest/workspaces.js';
export { guard, type Guard, type Leftover } from './process/guard.js';
