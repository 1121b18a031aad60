import { isHidden, type ResolvedMember } from '@glassbox/core';
import { isIdentifier, keyOf, select, VALUE } from './spelling.js';
import { about, type Subject } from './subject.js';
import { REFUSALS, type Block, type ContractTest } from './suite.js';

/** Reads and writes each member from outside. */
export function memberTests(subject: Subject): Block {
  const tests = subject.members.flatMap((member) => {
    const key = keyOf(member);
    const object = member.static ? subject.value : 'instance';
    if (key === undefined || object === undefined || subject.testedElsewhere(member, 'access')) return [];
    const target = select(object, key);
    return [...readTest(subject, member, object, key), ...writeTest(subject, member, target)];
  });
  return { subject: subject.path, frame: [`(instance: ${subject.type}) => {`, '};'], tests };
}

function readTest(subject: Subject, member: ResolvedMember, object: string, key: string): ContractTest[] {
  const test = { use: 'read' as const, ...about(subject, member), code: `${select(object, key)};` };
  const control = `${object};`;
  const modifier = member.visibility === 'private' ? 'private' : isProtected(member) ? 'protected' : undefined;
  if (modifier) {
    // TypeScript lets `instance['name']` reach past a modifier, so only a dotted name can be refused.
    if (!isIdentifier(key)) return [];
    if (modifier === 'private' || !isHidden(member.visibility)) {
      return [{ ...test, refusals: REFUSALS[modifier], forbidden: { reason: modifier, by: 'language', control } }];
    }
    return [];
  }
  if (!isHidden(member.visibility)) return [{ ...test, refusals: REFUSALS.noMember }];
  // A member of something hidden is reported with its owner.
  if (isHidden(member.owner.visibility)) return [];
  return [{ ...test, refusals: REFUSALS.noMember, forbidden: { reason: member.visibility, by: 'hidden', control } }];
}

function writeTest(subject: Subject, member: ResolvedMember, target: string): ContractTest[] {
  const [first] = member.parts;
  if (first.kind === 'method' || isHidden(member.visibility) || isProtected(member)) return [];
  const test = {
    use: 'write' as const,
    ...about(subject, member),
    code: `${target} = ${VALUE};`,
    refusals: REFUSALS.readonly,
  };
  const writer = member.parts.find(({ kind, readonly }) => kind === 'setter' || (kind === 'property' && !readonly));
  const control = `${target};`;
  if (!writer) return [{ ...test, forbidden: { reason: 'read-only', by: 'language', control } }];
  if (writer.protected || writer.visibility === 'private') {
    return target.endsWith(']')
      ? []
      : [{ ...test, forbidden: { reason: 'read-only outside its class', by: 'language', control } }];
  }
  if (member.tags.readonly || isHidden(writer.visibility)) {
    return [{ ...test, forbidden: { reason: 'read-only outside its package', by: 'closed', control } }];
  }
  return [test];
}

function isProtected({ parts }: ResolvedMember): boolean {
  return parts.every((part) => part.protected || part.visibility === 'private');
}
