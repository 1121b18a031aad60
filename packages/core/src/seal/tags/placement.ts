// Where a tag does nothing for consumers. A tag that says what is true anyway, as `@internal` on a local variable or
// `@readonly` on a constant does, is left in peace. tests/packages/sealing holds this against the compilers' output.
import * as ts from 'typescript/ast';
import { isTaggedHidden } from '../../levels/levels.js';
import { tagsOf } from '../../levels/written.js';
import { isImplementation } from '../../syntax/declarations.js';
import { docOf } from '../../syntax/doc-comment.js';
import { isBinding } from '../prune/hidden.js';
import { ancestry, descendants, has, isAmbientModule, nameOf, statementsOf } from '../syntax.js';
import { meantIn, namesOf, taggedComments, type Comment } from './comments.js';
import { declaredPath, isBody, isParameterProperty, overloadsOf, rootsOf, sortOf } from './declared.js';

/** Why a tag does nothing. */
export type Fault =
  | 'plain-comment'
  | 'punctuation'
  | 'shadowed'
  | 'inline'
  | 'inside-head'
  | 'no-declaration'
  | 'implementation'
  | 'class-expression'
  | 'alias'
  | 'not-closable'
  | 'not-writable'
  | 'not-constructor'
  | 'not-type';

/** A tag that does nothing where it stands. */
export interface Misplaced {
  comment: Comment;
  /** What it was meant for. */
  node: ts.Node;
  path: string;
  tag: string;
  fault: Fault;
}

/** For each fault, what follows "because", and the fix. */
export const FAULTS: Record<Fault, [why: string, fix: string]> = {
  'plain-comment': ['it is not in a doc comment', 'Put it in a /** doc comment */.'],
  punctuation: ['punctuation follows it', 'Leave white space after the tag.'],
  shadowed: ['only the last doc comment counts', 'Join the comments into one.'],
  inline: ['tsc drops a comment that follows code on its line', 'Start a new line before the comment.'],
  'inside-head': ['it stands after a decorator or a keyword', 'Move the comment before them.'],
  'no-declaration': ['it stands before no declaration or member', 'Move it to one, or remove it.'],
  implementation: ['declarations leave out the signature that implements overloads', 'Move it to an overload.'],
  'class-expression': ['the class is published as an object type', 'Export a class declaration.'],
  alias: ['the compiler cannot seal a type alias', 'Use an interface, or leave it to `lint` and `diff`.'],
  'not-closable': ['only classes, their members and interfaces can be closed', 'Move it to one, or remove it.'],
  'not-writable': [
    'only a property, or a setter with a getter, can be made read-only',
    'Move it to one, or remove it.',
  ],
  'not-constructor': ['only a constructor can be required', 'Move it to one, or remove it.'],
  'not-type': ['only a type can be an input', 'Move it to the type, or remove it.'],
};

/** Comments that are about a file, or declare something themselves. */
const STANDS_ALONE = /@(?:packageDocumentation|module|file|fileoverview|license|typedef|callback|overload|import)\b/;
const CLOSING = new Set(['sealed', 'final']);
const HIDING = new Set(['internal', 'fileprivate']);

/** The tags of a source or a declaration file that do nothing where they stand. */
export function misplacedTags(file: ts.SourceFile): Misplaced[] {
  return taggedComments(file).flatMap((comment) => {
    if (STANDS_ALONE.test(comment.text)) return [];
    const node = subjectOf(comment);
    if (isOutOfSight(node)) return [];
    return meantIn(comment).flatMap((tag) => {
      const fault = ancestry(node).some(isBody) ? faultInBody(node, tag) : faultOf(comment, node, tag);
      return fault
        ? { comment, node, tag, fault, path: declaredPath(node) || /.*/.exec(node.getText())![0].slice(0, 40) }
        : [];
    });
  });
}

/** A comment before a variable statement is about its variable, and one inside a declaration's head about that. */
function subjectOf({ node }: Comment): ts.Node {
  const isInHead =
    ts.isModifierLike(node) ||
    ts.isVariableDeclarationList(node) ||
    (node.parent as ts.ClassDeclaration | undefined)?.name === node;
  const subject = isInHead ? node.parent : node;
  return rootsOf(subject)[0] ?? subject;
}

function isOutOfSight(node: ts.Node): boolean {
  const owners = ancestry(node).slice(1, -1);
  // A parameter property is as visible as it says, whatever its constructor is.
  const hides = (owner: ts.Node): boolean =>
    !(ts.isConstructorDeclaration(owner) && isParameterProperty(node)) &&
    sortOf(owner) !== undefined &&
    (isPrivate(owner) || isTaggedHidden(owner));
  return isPrivate(node) || owners.some(hides);
}

function isPrivate(each: ts.Node): boolean {
  return has(each, 'private') || nameOf(each)?.startsWith('#') === true;
}

function faultOf(comment: Comment, node: ts.Node, tag: string): Fault | undefined {
  const isStatement = ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
  if (!sortOf(node) && !isBinding(node) && !isStatement && !ts.isBindingElement(node)) return faultElsewhere(node, tag);
  const isRead = namesOf(tagsOf(node)).includes(tag);
  const isDoc = comment.isLeading && docOf(comment.node)?.start === comment.start;
  // Another comment has the tag.
  if (isRead && !isDoc) return undefined;
  if (!isRead) return isTaggedHidden(node) ? undefined : faultInComment(comment, node, isDoc);
  if (isInline(comment, node)) return 'inline';
  if (isImplementation(node) && !HIDING.has(tag) && tag !== 'required') {
    return overloadsOf(node).some((other) => namesOf(tagsOf(other)).includes(tag)) ? undefined : 'implementation';
  }
  if (isTaggedHidden(node) && !HIDING.has(tag)) return undefined;
  return faultInKind(node, tag);
}

function faultInComment(
  { text, end, node: next, isLeading }: Comment,
  node: ts.Node,
  isDoc: boolean,
): Fault | undefined {
  const file = node.getSourceFile();
  // After the last member of a body, it is about none of them.
  const members = (node as ts.ClassDeclaration).members?.pos ?? (node as ts.FunctionDeclaration).parameters?.pos;
  if (!isLeading && end > (members ?? node.end)) return 'no-declaration';
  if (!text.startsWith('/**')) return 'plain-comment';
  if (!isLeading || !(sortOf(next) ?? (ts.isStatement(next) || next === node))) return 'inside-head';
  if (isDoc) return 'punctuation';
  const isHeader = next.pos === 0 && /^[ \t]*\r?\n\s*\n/.test(file.text.slice(end));
  return isHeader ? undefined : 'shadowed';
}

/** A comment between two members on one line survives as the first one's trailing comment. */
function isInline({ start, node: next }: Comment, node: ts.Node): boolean {
  const file = node.getSourceFile();
  if (file.isDeclarationFile || file.text.slice(next.pos, start).includes('\n') || isBinding(node)) return false;
  return isParameterProperty(node) || (file.text[next.pos - 1] === '{' && !ts.isStatement(next));
}

function faultInKind(node: ts.Node, tag: string): Fault | undefined {
  const { parent } = node;
  if (HIDING.has(tag))
    return ts.isConstructorDeclaration(node) && ts.isClassExpression(parent) ? 'class-expression' : undefined;
  if (CLOSING.has(tag)) return faultInClosing(node);
  const isCallable =
    ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isMethodSignatureDeclaration(node);
  if (tag === 'required') return isCallable || ts.isClassDeclaration(node) ? 'not-constructor' : undefined;
  if (tag === 'input') return isCallable || ts.isVariableDeclaration(node) ? 'not-type' : undefined;
  if (tag !== 'readonly') return undefined;
  const isLoneSetter =
    ts.isSetAccessorDeclaration(node) &&
    !descendants(parent, () => false).some(
      (other) => ts.isGetAccessorDeclaration(other) && nameOf(other) === nameOf(node),
    );
  const isOpenVariable =
    ts.isVariableDeclaration(node) && !(parent.flags & ts.NodeFlags.Const) && ts.isModuleBlock(parent.parent.parent);
  const isType = ['class', 'interface', 'type'].includes(sortOf(node) ?? '');
  return isLoneSetter || isOpenVariable || isType || (isCallable && !ts.isFunctionDeclaration(node))
    ? 'not-writable'
    : undefined;
}

function faultInClosing(node: ts.Node): Fault | undefined {
  const owner = isParameterProperty(node) ? node.parent.parent : node.parent;
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) return undefined;
  if (ts.isTypeAliasDeclaration(node)) return 'alias';
  if (ts.isClassExpression(owner) || holdsClass(node)) return 'class-expression';
  if (ts.isClassDeclaration(owner)) return ts.isConstructorDeclaration(node) ? 'not-closable' : undefined;
  if (!ts.isInterfaceDeclaration(owner)) return 'not-closable';
  const mayBeClass =
    ancestry(owner).some(isAmbientModule) ||
    statementsOf(owner.parent).some((other) => ts.isClassDeclaration(other) && nameOf(other) === nameOf(owner));
  return mayBeClass || tagsOf(owner).levels.some((level) => CLOSING.has(level)) ? undefined : 'not-closable';
}

/** Whether a variable, a property or an export is given a class expression, or has the type that one is published as. */
function holdsClass(node: ts.Node): boolean {
  return (
    descendants(node, (inner) => !isBody(inner) && !sortOf(inner)).some(
      (inner) => ts.isClassExpression(inner) || ts.isConstructSignatureDeclaration(inner),
    ) && !ts.isClassDeclaration(node.parent)
  );
}

/** Before a parameter, a type, an expression or the end of the file. */
function faultElsewhere(node: ts.Node, tag: string): Fault | undefined {
  const file = node.getSourceFile();
  if (!CLOSING.has(tag) && !HIDING.has(tag) && tag !== 'readonly') return undefined;
  if (ts.isClassExpression(node)) return CLOSING.has(tag) ? 'class-expression' : 'inside-head';
  // JavaScript declares by assignment.
  if (node.flags & ts.NodeFlags.JavaScriptFile && ts.isExpressionStatement(node)) return undefined;
  if (!file.isDeclarationFile || !ts.isParameterDeclaration(node) || !ts.isConstructorDeclaration(node.parent)) {
    return ts.isStatement(node) && !ts.isExpressionStatement(node) ? undefined : 'no-declaration';
  }
  // The compiler repeats the comment of a parameter property on the parameter.
  const property = (node.parent.parent as ts.ClassDeclaration).members.find(
    (member) => nameOf(member) === nameOf(node),
  );
  return property && !has(property, 'private') && !namesOf(tagsOf(property)).includes(tag) ? 'inline' : undefined;
}

/** Nothing in a function is published but a class that it returns, as a mixin does. */
function faultInBody(node: ts.Node, tag: string): Fault | undefined {
  const type = [node, node.parent].find((each) => ts.isClassLikeDeclaration(each));
  if (!type || !(CLOSING.has(tag) || (HIDING.has(tag) && ts.isConstructorDeclaration(node)))) return undefined;
  const returns = (statement: ts.Node): boolean =>
    ts.isReturnStatement(statement) && statement.expression?.getText().split(' ')[0] === nameOf(type);
  const isReturned = ts.isClassExpression(type)
    ? isBody(type) || ts.isReturnStatement(type.parent)
    : descendants(type.parent, () => false).some(returns);
  return isReturned ? 'class-expression' : undefined;
}
