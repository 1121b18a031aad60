import type { RuleInfo } from '../../findings/rule.js';
import { conflictingTags } from './conflicting-tags.js';
import { exposesLessVisible } from './exposes-less-visible.js';
import { extendsFinal } from './extends-final.js';
import { extendsNonOpen } from './extends-non-open.js';
import { hiddenRequirement } from './hidden-requirement.js';
import { ineffectiveTag } from './ineffective-tag.js';
import { openInClosedClass } from './open-in-closed-class.js';
import { openNeedsOpenBase } from './open-needs-open-base.js';
import { overrideNarrowsAccess } from './override-narrows-access.js';
import { overridesFinal } from './overrides-final.js';
import { overridesNonOpen } from './overrides-non-open.js';
import { requiredConstructor } from './required-constructor.js';
import type { SourceRule } from './source-rule.js';
import { testableOutsideTests } from './testable-outside-tests.js';
import { undeclaredOpenness } from './undeclared-openness.js';
import { unnameableType } from './unnameable-type.js';
import { usesInaccessible } from './uses-inaccessible.js';
import { writesRestrictedSetter } from './writes-restricted-setter.js';

export const RULES: readonly SourceRule[] = [
  extendsNonOpen,
  overridesNonOpen,
  extendsFinal,
  overridesFinal,
  usesInaccessible,
  writesRestrictedSetter,
  exposesLessVisible,
  unnameableType,
  openNeedsOpenBase,
  openInClosedClass,
  overrideNarrowsAccess,
  hiddenRequirement,
  requiredConstructor,
  conflictingTags,
  ineffectiveTag,
  undeclaredOpenness,
  testableOutsideTests,
];

/** The rules of `lint`, each with its reason and an example. */
export const sourceRules: RuleInfo[] = [...RULES];
