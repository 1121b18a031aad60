import type { Finding, Surface } from '@glassbox/core';
import { membersOf } from '@glassbox/core/plumbing';

/** How the compiler words an override of a member that `seal` has turned into an accessor. */
const OVERRIDES = [
  /Class '(?<owner>[^'<]+)[^']*' defines instance member accessor '(?<name>[^']+)'/,
  /'(?<name>[^']+)' is defined as an accessor in class '(?<owner>[^'<]+)/,
];

/** Adds the reason to a failed test that overrides what is not open, since the compiler speaks only of accessors. */
export function explainRefusal(finding: Finding, surface: Surface): Finding {
  const { owner, name } = OVERRIDES.map((wording) => wording.exec(finding.message)?.groups).find(Boolean) ?? {};
  const member = Object.values(surface.symbols)
    .filter((symbol) => symbol.kind === 'class' && symbol.name === owner)
    .flatMap((symbol) => membersOf(surface, symbol))
    .find((candidate) => candidate.name === name && !candidate.static && candidate.openness !== 'open');
  if (!member) return finding;
  const path = `${member.owner.name}.${member.name}`;
  const level = member.access === 'public' ? 'public but not open' : member.access;
  return {
    ...finding,
    path,
    message: `${finding.message}\n${path} is ${level}, so it cannot be overridden outside ${member.owner.dependency ?? surface.name}.`,
    fix: `Mark ${path} @open if consumers are meant to override it.`,
  };
}
