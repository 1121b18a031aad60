// The modules that a file names, and what it takes from each. This is syntax alone: `boxes.ts` gives it meaning.
import { parseSync, visitorKeys, type Node, type ParseResult } from 'oxc-parser';

/** One mention of a module. */
export interface Reference {
  specifier: string;
  /** The span of the string literal. */
  start: number;
  end: number;
  /** `mock` replaces the module or a part of it, and `locate` asks for its path. */
  kind: 'import' | 'require' | 'mock' | 'locate';
  /** The exports that it names. {@link CALL} stands for calling the module itself. */
  names: string[];
  /** Those of `names` that are taken only as types. */
  types: string[];
  /** The module is passed on or used as a whole, so any export may be read. */
  whole: boolean;
  /** It is erased before the file runs. */
  erased: boolean;
}

export interface References {
  references: Reference[];
  /** It has the runner forget the modules that were loaded. */
  resets: boolean;
  /** Why the file could not be parsed. */
  error?: string;
}

export const CALL = '()';

const NEEDS_TREE = /\bimport\s*\(|require|\*\s*as\b|[mM]ock|Actual\b|resetModules|rewire|quibble|\btd\.|\{\s*\}\s*from/;
const MOCKS =
  /^(?:(?:vi|vitest|jest)\.(?:mock|doMock|setMock|unstable_mockModule|importMock|requireMock|createMockFromModule)|(?:\w+\.)?mock\.module|td\.replace(?:Esm)?|quibble(?:\.esm)?|esmock(?:\.\w+)?|proxyquire(?:\.load)?|rewire)$/;
const SPIES = /(?:^|\.)(?:spyOn|stub|spy|replaceProperty|replace|mock\.(?:method|getter|setter|property))$/;
const TRANSPARENT = /^(?:AwaitExpression|ChainExpression|TS(?:As|Satisfies|NonNull)Expression|TSTypeAssertion)$/;

export function isCode(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path);
}

export function parse(path: string, text: string): ParseResult {
  const typed = /\.d\.[cm]?ts$/.test(path) ? 'dts' : path.endsWith('.tsx') ? 'tsx' : 'ts';
  const lang = /\.[cm]?tsx?$/.test(path) ? typed : 'jsx';
  return parseSync(path, text, { lang, sourceType: 'unambiguous', preserveParens: false });
}

/** A node with the way to it. */
export interface Step {
  node: Node;
  key?: string;
  parent?: Step;
}

export function walk(root: Node, visit: (step: Step) => void): void {
  const pending: Step[] = [{ node: root }];
  for (let step = pending.pop(); step; step = pending.pop()) {
    visit(step);
    for (const key of visitorKeys[step.node.type] ?? []) {
      const value = Reflect.get(step.node, key) as Node | (Node | null)[] | null;
      for (const node of Array.isArray(value) ? value : [value]) if (node) pending.push({ node, key, parent: step });
    }
  }
}

/** Whether an identifier names a property, and no variable. */
export function isPropertyName({ key, parent }: Step): boolean {
  if (key === 'imported' || key === 'exported' || key === 'label') return true;
  if (key === 'right') return parent?.node.type === 'TSQualifiedName';
  return (key === 'property' || key === 'key') && !(parent && 'computed' in parent.node && parent.node.computed);
}

export function readReferences(path: string, text: string): References {
  const parsed = parse(path, text);
  const found = new Map<number, Reference>();
  const at = (literal: { start: number; end: number }, specifier: string, kind: Reference['kind']): Reference => {
    const { start, end } = literal;
    if (!found.has(start))
      found.set(start, { specifier, start, end, kind, names: [], types: [], whole: false, erased: false });
    return found.get(start)!;
  };
  /** The variables that hold a whole module. */
  const holders: [name: string, declared: number, reference: Reference][] = [];
  for (const { moduleRequest, entries } of parsed.module.staticImports) {
    const reference = at(moduleRequest, moduleRequest.value, 'import');
    reference.erased = entries.length > 0 && entries.every(({ isType }) => isType);
    for (const { importName, localName, isType } of entries) {
      if ((importName.kind as string) === 'NamespaceObject')
        holders.push([localName.value, localName.start, reference]);
      else take(reference, importName.name ?? 'default', isType);
    }
  }
  for (const { moduleRequest, importName, isType } of parsed.module.staticExports.flatMap(({ entries }) => entries)) {
    if (!moduleRequest) continue;
    const isNew = !found.has(moduleRequest.start);
    const reference = at(moduleRequest, moduleRequest.value, 'import');
    reference.erased = isType && (isNew || reference.erased);
    // An import that is exported again is listed here too, under its local name.
    if (!isNew && parsed.module.staticImports.some((item) => item.moduleRequest.start === moduleRequest.start))
      continue;
    if (importName.name === null) reference.whole = true;
    else take(reference, importName.name, isType);
  }
  let resets = false;
  // Building the tree costs more than parsing, and most files do not need it.
  if (NEEDS_TREE.test(text)) {
    const identifiers: Step[] = [];
    const requires = ['require', ...[...text.matchAll(/(\w+)\s*=\s*[\w.]*createRequire\(/g)].map(([, name]) => name)];
    walk(parsed.program, (step) => {
      const { node } = step;
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier') identifiers.push(step);
      const callee = node.type === 'CallExpression' ? dotted(node.callee) : '';
      resets ||= callee.endsWith('.resetModules');
      const [literal, kind] = requestOf(node, callee, requires) ?? [];
      const specifier = stringOf(literal);
      if (!literal || !kind || specifier === undefined) return;
      const reference = at(literal, specifier, kind);
      if (node.type === 'TSImportType') {
        reference.erased = true;
        if (node.qualifier) take(reference, dotted(node.qualifier).split('.')[0] ?? '', true);
      } else if (reference.kind === 'import' || reference.kind === 'require') {
        follow(step, reference, (name, start) => holders.push([name, start, reference]));
      }
    });
    // Scopes are not told apart. A namesake can only add to what seems to be taken.
    for (const [name, declared, reference] of holders) {
      for (const step of identifiers) {
        const { node } = step;
        if ('name' in node && node.name === name && node.start !== declared && !isPropertyName(step))
          follow(step, reference);
      }
    }
  }
  const [error] = parsed.errors;
  return {
    references: [...found.values()].toSorted((a, b) => a.start - b.start),
    resets,
    ...(error && parsed.program.body.length === 0 && { error: error.message }),
  };
}

function take(reference: Reference, name: string, isType = false): void {
  if (!reference.names.includes(name)) {
    reference.names.push(name);
    if (isType) reference.types.push(name);
  } else if (!isType) reference.types = reference.types.filter((other) => other !== name);
}

function dotted(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'TSQualifiedName') return `${dotted(node.left)}.${node.right.name}`;
  return node.type === 'MemberExpression' && !node.computed ? `${dotted(node.object)}.${dotted(node.property)}` : '';
}

function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

function requestOf(
  node: Node,
  callee: string,
  requires: readonly (string | undefined)[],
): [Node | undefined, Reference['kind']] | undefined {
  if (node.type === 'ImportExpression' || node.type === 'TSImportType') return [node.source, 'import'];
  if (node.type === 'TSExternalModuleReference') return [node.expression, 'require'];
  if (node.type !== 'CallExpression') return undefined;
  const [first] = node.arguments;
  if (MOCKS.test(callee)) return [first?.type === 'ImportExpression' ? first.source : first, 'mock'];
  if (requires.includes(callee) || callee === 'jest.requireActual') return [first, 'require'];
  if (callee === 'require.resolve') return [first, 'locate'];
  return callee === 'vi.importActual' ? [first, 'import'] : undefined;
}

/** Records what is done with an expression whose value is the module. */
function follow(step: Step, reference: Reference, hold?: (name: string, start: number) => void): void {
  const { parent, key } = step;
  if (!parent) return;
  const { node } = parent;
  const bind = (pattern: Node | undefined): void => {
    if (pattern?.type === 'Identifier' && hold) return hold(pattern.name, pattern.start);
    if (pattern?.type !== 'ObjectPattern') return void (reference.whole = true);
    for (const part of pattern.properties) {
      const name = part.type === 'Property' ? (part.computed ? '' : dotted(part.key)) || stringOf(part.key) : undefined;
      if (name === undefined) reference.whole = true;
      else take(reference, name);
    }
  };
  if (TRANSPARENT.test(node.type)) return follow(parent, reference, hold);
  if (node.type === 'ExpressionStatement' || (node.type === 'VariableDeclarator' && key === 'id')) return;
  if (node.type === 'AssignmentExpression' && key === 'left') return;
  if (node.type === 'VariableDeclarator' || node.type === 'TSImportEqualsDeclaration') return bind(node.id);
  if (node.type === 'AssignmentExpression') return bind(node.left);
  if (node.type === 'TSQualifiedName') return take(reference, node.right.name, true);
  if (node.type === 'JSXMemberExpression') return take(reference, node.property.name);
  if (node.type === 'MemberExpression' && key === 'object') {
    const name = node.computed ? stringOf(node.property) : dotted(node.property);
    const outer = parent.parent?.node;
    if (step.node.type === 'ImportExpression') {
      const handler = name === 'then' && outer?.type === 'CallExpression' ? outer.arguments[0] : undefined;
      return bind(handler && 'params' in handler ? handler.params[0] : undefined);
    }
    if (outer?.type === 'AssignmentExpression' && parent.key === 'left') reference.kind = 'mock';
    if (name !== undefined) return take(reference, name);
  }
  if (key === 'callee' || key === 'superClass' || key === 'tag') return take(reference, CALL);
  if (node.type === 'CallExpression' && node.arguments[0] === step.node && SPIES.test(dotted(node.callee)))
    reference.kind = 'mock';
  if (node.type !== 'TSTypeQuery') reference.whole = true;
}
