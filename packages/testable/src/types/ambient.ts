/**
 * Editors follow a source map only out of a declaration file. The compiler infers types from the bodies and initialisers
 * in one as it does anywhere, and `@ts-nocheck` silences its objections to them. These edits make up for the few
 * differences, some by asking an exact copy of the module.
 */
import type MagicString from 'magic-string';
import type { ArrowFunctionExpression, Class, Function as FunctionNode, MethodDefinition, Node } from 'oxc-parser';
import { hiddenMembers } from '../syntax/outline.js';
import type { Outline } from '../syntax/outline.js';
import { forEachChild } from '../syntax/parse.js';
import { publicName, topLevelClasses, typeParametersOf } from './classes.js';

/** The namespace by which the declarations import the copy. */
export const COPY = 'Exact$Copy';
/** An export of the copy that has the type of a JSX expression. */
export const ELEMENT = 'Exact$Element';
export const IDENTITY = 'Exact$Identity';

type Edit = (code: MagicString) => unknown;
type Callable = FunctionNode | ArrowFunctionExpression;

const quote = JSON.stringify;
const isCallable = (node: Node): node is Callable => /^(Arrow)?Function(Declaration|Expression)$/.test(node.type);

/** The type of `let found;` or `const all = []` grows with each assignment, except in a declaration file. */
function growingType(node: Node, parent: Node, outer: Node | undefined): string | undefined {
  if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier' || node.id.typeAnnotation) return undefined;
  if (outer && 'left' in outer && outer.left === parent) return undefined;
  const { init } = node;
  if (init?.type === 'ArrayExpression') return init.elements.length === 0 ? 'any[]' : undefined;
  const isEmpty =
    !init ||
    (init.type === 'Literal' && init.raw === 'null') ||
    (init.type === 'Identifier' && init.name === 'undefined');
  return isEmpty && 'kind' in parent && parent.kind !== 'const' ? 'any' : undefined;
}

function memberType(name: string, owner: Class, member: MethodDefinition, outline: Outline): string {
  const { key, static: isStatic } = member;
  const isOpened = hiddenMembers(owner, outline).some(({ isOpen }) => isOpen);
  const copy = `${COPY}.${name}${isOpened ? '$Opened' : ''}`;
  const { passed } = typeParametersOf(owner, outline.source.text);
  const isNamed = isOpened || owner.type === 'ClassDeclaration';
  const holder = isStatic ? `(typeof ${copy})` : isNamed ? copy + passed : `(typeof ${copy})['prototype']`;
  const own = 'name' in key ? key.name : 'value' in key && key.value;
  const type = `${holder}[${quote(publicName(`${key.type === 'PrivateIdentifier' ? '#' : ''}${String(own)}`))}]`;
  return member.kind === 'get' ? type : `ReturnType<${type}>`;
}

/** Has the copy say what a top-level function, variable or method comes to. `path` leads from its statement inwards. */
function askCopy(path: readonly Node[], outline: Outline): [Node, Edit] | undefined {
  const { text } = outline.source;
  const index = path.findIndex(isCallable);
  const callable = path[index] as Callable | undefined;
  if (!callable?.body || path.some((node) => isCallable(node) && node.returnType)) return undefined;
  const { body } = callable;
  const returning = (type: string): [Node, Edit] => {
    const at = callable.type === 'ArrowFunctionExpression' ? text.lastIndexOf('=>', body.start) : body.start;
    return [callable, (code) => code.appendLeft(at, `: ${type} `)];
  };
  const { passed } = typeParametersOf(callable, text);
  const parent = path[index - 1];
  if (callable.type === 'FunctionDeclaration') {
    return callable.id ? returning(`ReturnType<typeof ${COPY}.${callable.id.name}${passed}>`) : undefined;
  }
  const [name, owner] = [...topLevelClasses(outline)].find(([, node]) => node === path[index - 3]) ?? [];
  if (owner && parent?.type === 'MethodDefinition' && /^(method|get)$/.test(parent.kind) && !parent.computed) {
    return returning(memberType(name!, owner, parent, outline));
  }
  const declarator = path.slice(0, index).find((node) => node.type === 'VariableDeclarator');
  const id = declarator?.id;
  if (owner || id?.type !== 'Identifier' || id.typeAnnotation) return undefined;
  const type = `typeof ${COPY}.${id.name}`;
  if (parent === declarator && /\)\s*(=>\s*)?$/.test(text.slice(callable.start, body.start)))
    return returning(`ReturnType<${type}${passed}>`);
  return [id, (code) => code.appendLeft(id.end, `: ${type}`)];
}

/** Members of an enum in a declaration file are not numbered, and a const one is refused under `isolatedModules`. */
function numberEnum(node: Node & { type: 'TSEnumDeclaration' }, code: MagicString): void {
  if (node.const) {
    const start = code.original.indexOf('const', node.start);
    code.remove(start, start + 'const'.length);
  }
  let next = '0';
  for (const { id, initializer, end } of node.body.members) {
    if (!initializer) code.appendLeft(end, ` = ${next}`);
    next = `${node.id.name}[${id.type === 'Identifier' ? quote(id.name) : code.original.slice(id.start, id.end)}] + 1`;
  }
}

/** Returns what makes an edit of the module's text fit a declaration file. */
export function ambientEdits(outline: Outline): Edit {
  const { text, program } = outline.source;
  const edits = new Map<Node, Edit>();
  const path: Node[] = [];
  function visit(node: Node): void {
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
      edits.set(node, (code) => code.overwrite(node.start, node.end, `${COPY}.${ELEMENT}`));
      return;
    }
    const growing = path.length > 0 ? growingType(node, path.at(-1)!, path.at(-2)) : undefined;
    if (growing && node.type === 'VariableDeclarator') {
      edits.set(node, (code) => code.appendLeft(node.id.end, `: ${growing}`));
      const asked = askCopy(path, outline);
      if (asked) edits.set(...asked);
    } else if (node.type === 'TSEnumDeclaration' && !node.declare) edits.set(node, (code) => numberEnum(node, code));
    else if (
      node.type === 'AwaitExpression' &&
      !path.some(isCallable) &&
      !/^await +[\w$]/.test(text.slice(node.start, node.end))
    ) {
      // At the top level of a declaration file, `await` is a keyword only before a name.
      edits.set(node, (code) =>
        code.appendLeft(node.start + 'await'.length, ` ${IDENTITY}(`).appendLeft(node.end, ')'),
      );
    }
    path.push(node);
    forEachChild(node, visit);
    path.pop();
  }
  for (const statement of program.body) visit(statement);
  return (code) => edits.forEach((edit) => edit(code));
}
