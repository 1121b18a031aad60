// The one reader of levels. It finds what speaks for a declaration, and `contractOf` says what that comes to.
import { ModifierFlags as M, SyntaxKind as K } from 'typescript/ast';
import { contractOf, isHidden, mostVisible, statedBy, type Contract, type Policy } from '../access/contract.js';
import { mergeTags, type Tags } from '../access/tags.js';
import { holderOf, isImplementation, kindOf, namesakesOf, partsOf, scopeOf } from '../syntax/declarations.js';
import { has, isClass, type Syntax } from '../syntax/nodes.js';
import { CONTRACT_TAG, tagsOf } from './written.js';

/** A level, and the tags that it comes from. */
export interface Reading {
  tags: Tags;
  contract: Contract;
}

/** Where a declaration stands. */
export interface Setting {
  policy: Policy;
  /** What holds it, from a caller that has asked the compiler and so knows what other files merge into that. */
  owner?: Owner | undefined;
  /** Reads what is `private` by its tags alone, for a caller that leaves that keyword to the compiler. */
  ignorePrivate?: boolean;
}

export interface Owner {
  contract: Contract;
  /** An interface that is merged with a class counts as the class. */
  isClass: boolean;
}

/** The level of one declaration: one overload, one accessor, or one of several that merge. */
export function levelOf(node: Syntax, setting: Setting): Reading {
  return read(node, isTagged(node) ? tagsOfPart(node) : { levels: [] }, setting);
}

/** The level of what several declarations declare together, as a consumer meets it. */
export function levelOfAll(parts: readonly Syntax[], setting: Setting): Reading {
  const main = parts.find(isClass) ?? speakersOf(parts)[0];
  const tags = tagsOfAll(parts);
  return main ? read(main, tags, setting) : { tags, contract: statedBy(tags) };
}

/** Whether a node's tags put it outside the published API, whatever holds it. */
export function isTaggedHidden(node: Syntax): boolean {
  return isHidden(statedBy(statedTags(node)).visibility);
}

/** Whether tags say `@sealed` or `@final`, where the policy alone would not do. */
export function isTaggedClosed(node: Syntax): boolean {
  return tagsOf(node).levels.some((level) => level === 'sealed' || level === 'final');
}

/** Whether `@readonly` stands on a member, or on its other accessor. */
export function isTaggedReadonly(node: Syntax): boolean {
  return tagsOfPart(node).readonly === true;
}

function read(node: Syntax, tags: Tags, setting: Setting): Reading {
  const { policy, owner = ownerOf(node, setting), ignorePrivate } = setting;
  const contract = contractOf({
    kind: isClass(node) ? 'class' : owner?.isClass && kindOf(node) === 'member' ? 'member' : 'other',
    tags,
    policy,
    owner: owner?.contract,
    abstract: has(node, M.Abstract),
    private: !ignorePrivate && isPrivate(node),
  });
  return { tags, contract };
}

function ownerOf(node: Syntax, setting: Setting): Owner | undefined {
  const kind = kindOf(node);
  const holder = scopeOf(holderOf(node) ?? node, kind === 'member' || kind === 'constructor');
  if (!holder || !kindOf(holder)) return undefined;
  const type = (holder.kind === K.InterfaceDeclaration && namesakesOf(holder).find(isPublishedClass)) || holder;
  return { contract: levelOf(isTaggedHidden(holder) ? holder : type, setting).contract, isClass: isClass(type) };
}

function isPublishedClass(node: Syntax): boolean {
  return isClass(node) && !isTaggedHidden(node);
}

function isPrivate(node: Syntax): boolean {
  return has(node, M.Private) || node.name?.kind === K.PrivateIdentifier;
}

/** A setter without a level of its own goes with its getter. */
function statedTags(node: Syntax): Tags {
  const own = tagsOf(node);
  if (node.kind !== K.SetAccessor || own.levels.length > 0) return own;
  const getter = namesakesOf(node).find(({ kind }) => kind === K.GetAccessor);
  return getter ? mergeTags([own, tagsOf(getter)]) : own;
}

/**
 * Authors tag one overload or one accessor, and mean the member: each part has the openness and the `@readonly` of the
 * whole, and its own visibility. A class and the interfaces that merge with it have one level, unless `seal` removes
 * one of them. Constructors take no part in openness.
 */
function tagsOfPart(node: Syntax): Tags {
  const own = statedTags(node);
  const parts = kindOf(node) === 'constructor' ? [node] : partsOf(node);
  if (parts.length === 1) return own;
  const whole = tagsOfAll(parts);
  if (parts.some(isPublishedClass) && !isTaggedHidden(node)) return whole;
  const readonly = parts.some((part) => tagsOf(part).readonly);
  return mergeTags([own, { levels: opennessIn(whole), ...(readonly && { readonly }) }]);
}

function tagsOfAll(parts: readonly Syntax[]): Tags {
  return mergeTags([
    ...speakersOf(parts).map(statedTags),
    ...parts.filter(isImplementation).map((part) => ({ levels: opennessIn(tagsOf(part)) })),
  ]);
}

/** The parts whose tags hold for the whole. One that `seal` removes is none, and nor is a narrower overload. */
function speakersOf(parts: readonly Syntax[]): readonly Syntax[] {
  if (parts.length === 1) return parts;
  const declared = parts.filter((part) => !isImplementation(part));
  if (declared.every((part) => part.parameters !== undefined || kindOf(part) === 'member'))
    return mostVisible(declared, (part) => (isPrivate(part) ? 'private' : statedBy(statedTags(part)).visibility));
  const published = declared.filter((part) => !isTaggedHidden(part));
  return published.length > 0 ? published : declared;
}

function opennessIn({ levels }: Tags): Tags['levels'] {
  return levels.filter((level) => level === 'open' || level === 'sealed' || level === 'final');
}

const taggedFiles = new WeakMap<Syntax, boolean>();

/** Most files have no tag, and one search of the text spares reading each comment. */
function isTagged(node: Syntax): boolean {
  const file = node.getSourceFile();
  if (!taggedFiles.has(file)) taggedFiles.set(file, file.text.search(CONTRACT_TAG) >= 0);
  return taggedFiles.get(file) === true;
}
