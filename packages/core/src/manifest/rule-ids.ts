// `pnpm rules` writes this list from the rules that are registered. Do not edit it.

/** Every rule that configuration can name. */
export const RULE_IDS = [
  'extends-non-open',
  'overrides-non-open',
  'extends-final',
  'overrides-final',
  'uses-inaccessible',
  'writes-restricted-setter',
  'exposes-less-visible',
  'unnameable-type',
  'open-needs-open-base',
  'open-in-closed-class',
  'override-narrows-access',
  'hidden-requirement',
  'required-constructor',
  'conflicting-tags',
  'undeclared-openness',
  'testable-outside-tests',
  'missing-file',
  'undeclared-dependency',
  'workspace-protocol',
  'invalid-manifest',
  'broken-declarations',
  'load-failure',
  'types-runtime-mismatch',
  'unenforced-contract',
  'internal-leak',
  'overly-closed',
  'test-failure',
  'report-drift',
  'not-analysed',
  'ineffective-tag',
  'default-export-mismatch',
  'module-format-mismatch',
  'types-format-mismatch',
  'fails-when-published',
] as const;

/** The id of a rule, the same in findings, configuration, fixtures and docs. */
export type RuleId = (typeof RULE_IDS)[number];
