import { ModifierFlags as M, NodeFlags, SyntaxKind as K } from 'typescript/ast';
import type { NodeHandle, Symbol } from 'typescript/sync';
import { contractOf, isLessVisible, type Visibility } from '../../access/contract.js';
import { mergeTags, parseTags, type Level, type Tags } from '../../access/tags.js';
import { tagsOf } from '../../compiler/doc-comment.js';
import { relativePath } from '../../files/paths.js';
import type { Location } from '../../findings/finding.js';
import type { Declaration, Kind } from '../model/facts.js';
import type { Packages } from '../project/packages.js';
import {
  childrenOf,
  closest,
  descendants,
  has,
  isClass,
  isFromJsDoc,
  lastName,
  unwrap,
  type Syntax,
} from './syntax.js';

const KINDS = new Map<K, Kind>([
  [K.ClassDeclaration, 'class'],
  [K.ClassExpression, 'class'],
  [K.InterfaceDeclaration, 'interface'],
  [K.TypeAliasDeclaration, 'type'],
  [K.JSTypeAliasDeclaration, 'type'],
  [K.EnumDeclaration, 'enum'],
  [K.ModuleDeclaration, 'namespace'],
  [K.FunctionDeclaration, 'function'],
  [K.VariableDeclaration, 'variable'],
  [K.BindingElement, 'variable'],
  [K.ExportAssignment, 'variable'],
  [K.Constructor, 'constructor'],
  [K.ConstructSignature, 'constructor'],
  ...[
    K.PropertyDeclaration,
    K.PropertySignature,
    K.MethodDeclaration,
    K.MethodSignature,
    K.GetAccessor,
    K.SetAccessor,
    K.CallSignature,
    K.IndexSignature,
    K.EnumMember,
    K.PropertyAssignment,
    K.ShorthandPropertyAssignment,
  ].map((kind): [K, Kind] => [kind, 'member']),
]);
const UNNAMED = new Map([
  [K.Constructor, 'constructor'],
  [K.ConstructSignature, 'new()'],
  [K.CallSignature, '()'],
  [K.IndexSignature, '[]'],
]);
const OPENNESS: readonly Level[] = ['open', 'sealed', 'final'];
/** The tags that the rules read. A file without them need be neither fetched nor walked. */
export const CONTRACT_TAG =
  /@(?:open|virtual|public|sealed|final|spi|package|internal|fileprivate|readonly|required)(?![\w/-])/g;
const DEFAULT_LIBRARY = /typescript[^/]*\/lib\/lib\.(?:[^/]+\.)?d\.ts$/i;

/** Whether a file is one of the compiler's own, which carry no contract and are costly to fetch. */
export function isDefaultLibrary(path: string): boolean {
  return DEFAULT_LIBRARY.test(path);
}

/** What a node declares, if anything. */
export function kindOf(node: Syntax): Kind | undefined {
  if (node.kind === K.Parameter) return has(node, M.ParameterPropertyModifier) ? 'member' : undefined;
  if (node.kind !== K.BinaryExpression) return KINDS.get(node.kind);
  // JavaScript declares by assignment: `this.count = 0`, `exports.parse = ...`.
  const declares =
    (node.flags & NodeFlags.JavaScriptFile) !== 0 &&
    node.operatorToken?.kind === K.EqualsToken &&
    node.left?.kind === K.PropertyAccessExpression;
  if (!declares) return undefined;
  return node.left?.expression?.kind === K.ThisKeyword ? 'member' : 'variable';
}

/** The node that stands for a declaration in a finding. */
export function nameNodeOf(node: Syntax): Syntax {
  if (node.kind === K.BinaryExpression && node.left) return lastName(node.left);
  return node.name ?? (isClass(node) ? holderOf(node)?.name : undefined) ?? node;
}

/** The member nodes of a class, interface or enum, with parameter properties and JavaScript's `this.x = ...`. */
export function memberNodesOf(type: Syntax): Syntax[] {
  return [...(type.members ?? [])]
    .flatMap((member) => {
      if (member.kind !== K.Constructor) return [member];
      const inJavaScript = (member.flags & NodeFlags.JavaScriptFile) !== 0;
      const statements = inJavaScript && member.body ? descendants(member.body, (node) => !node.parameters) : [];
      return [member, ...(member.parameters ?? []), ...statements.filter(({ kind }) => kind === K.BinaryExpression)];
    })
    .filter((node) => kindOf(node) === 'member' || kindOf(node) === 'constructor');
}

/** Turns syntax into declarations, each of them once. It asks the checker nothing. */
export class Declarations {
  readonly #packages: Packages;
  readonly #byNode = new Map<Syntax, Declaration>();
  readonly #nodes = new Map<Declaration, Syntax>();
  readonly #tags = new Map<Syntax, Tags>();
  readonly #hasTags = new Map<Syntax, boolean>();
  readonly #scopes = new Map<Syntax, Map<string, Syntax[]>>();
  readonly #exported = new Map<Syntax, Set<string | undefined>>();

  constructor(packages: Packages) {
    this.#packages = packages;
  }

  /** `const A = class {}` is one declaration, the class. */
  of(node: Syntax): Declaration {
    const known = this.#byNode.get(node);
    if (known) return known;
    const value = kindOf(node) === 'variable' ? valueOf(node) : undefined;
    if (value && holderOf(value) === node) return this.of(value);
    const declaration = this.#read(node);
    this.#byNode.set(node, declaration);
    this.#nodes.set(declaration, node);
    return declaration;
  }

  nodeOf(declaration: Declaration): Syntax {
    return this.#nodes.get(declaration) as Syntax;
  }

  /** A symbol's declarations, without the implementation that follows overloads. */
  ofSymbol(symbol: Symbol | undefined, { library = false } = {}): Declaration[] {
    const handles: readonly NodeHandle[] = symbol?.declarations ?? [];
    return handles
      .filter(({ kind, path }) => kind !== K.SourceFile && (library || !isDefaultLibrary(path)))
      .flatMap((handle): Syntax | never[] => handle.resolve() ?? [])
      .filter((node) => kindOf(node) && !this.isImplementation(node))
      .map((node) => this.of(node));
  }

  /** The members of a type and of the declarations that merge with it: of each name, the most visible. */
  membersOf(type: Syntax): Declaration[] {
    const byName = new Map<unknown, Declaration>();
    for (const node of this.#namesakes(type).flatMap(memberNodesOf)) {
      if (this.isImplementation(node)) continue;
      const member = this.of(node);
      const key = member.kind === 'constructor' ? node : keyOf(node);
      const other = byName.get(key);
      if (!other || isLessVisible(other.contract.visibility, member.contract.visibility)) byName.set(key, member);
    }
    return [...byName.values()];
  }

  /** A class or interface, and those in the same scope that merge with it. */
  partsOf(type: Syntax): Syntax[] {
    return this.#namesakes(type).filter((node) => isClass(node) || node.kind === K.InterfaceDeclaration);
  }

  isImplementation(node: Syntax): boolean {
    if (!node.body || !node.parameters) return false;
    return this.#namesakes(node).some((other) => other.kind === node.kind && !other.body);
  }

  locate(node: Syntax): Location {
    const file = node.getSourceFile();
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    return { file: relativePath(this.#packages.own.dir, file.fileName), line: line + 1, column: character + 1 };
  }

  /** The tags in a declaration's own comment. */
  writtenTags(node: Syntax): Tags {
    let tags = this.#tags.get(node);
    if (!tags) {
      const holder = isClass(node) ? holderOf(node) : undefined;
      if (holder) tags = mergeTags([tagsOf(node), this.writtenTags(holder)]);
      else if (node.kind === K.BinaryExpression) tags = tagsOf(node.parent);
      else if (node.kind === K.BindingElement) tags = this.writtenTags(node.parent.parent);
      else if (!isFromJsDoc(node)) tags = tagsOf(node);
      else tags = parseTags(node.jsDoc?.map(({ pos, end }) => node.getSourceFile().text.slice(pos, end)).at(-1) ?? '');
      this.#tags.set(node, tags);
    }
    return tags;
  }

  #read(node: Syntax): Declaration {
    const holder = (isClass(node) ? holderOf(node) : undefined) ?? node;
    const kind = kindOf(node) ?? 'variable';
    const isMember = kind === 'member' || kind === 'constructor';
    const file = node.getSourceFile().fileName;
    const home = this.#packages.of(file);
    const scope = scopeOf(holder, isMember);
    const owner = scope && kindOf(scope) ? this.of(scope) : undefined;
    const name = nameOf(holder);
    const tags = this.#tagsOf(node);
    const abstract = has(node, M.Abstract);
    const closable = kind === 'class' ? 'class' : kind === 'member' && owner?.kind === 'class' ? 'member' : 'other';
    const ambient = !isMember && isGlobal(node);
    const locate = (): Location => this.locate(nameNodeOf(node));
    return {
      kind,
      name,
      path: owner && !(ambient && /^["']|^global$/.test(owner.name)) ? `${owner.path}.${name}` : name,
      file,
      get location() {
        return locate();
      },
      package: home,
      owner,
      tags,
      contract: contractOf({ kind: closable, tags, policy: home.policy, owner: owner?.contract, abstract }),
      reach: isMember && owner ? undefined : this.#reachWithinPackage(holder, scope),
      // `@typedef {import('./cart.js').Cart} Cart` is JavaScript's way to import a type.
      nameable: ambient || (node.kind === K.JSTypeAliasDeclaration && node.type?.kind === K.ImportType),
      local: !isMember && closest(node, (outer) => outer.parameters !== undefined && outer !== node) !== undefined,
      static: has(node, M.Static),
      abstract,
      optional: (node.postfixToken ?? node.questionToken)?.kind === K.QuestionToken,
      protected: has(node, M.Protected),
      private: has(node, M.Private) || nameNodeOf(node).kind === K.PrivateIdentifier,
      restates: node.kind === K.BinaryExpression || (kind === 'member' && has(node, M.Ambient)),
      members: [],
      bases: [],
      implemented: [],
    };
  }

  /** Overloads, accessors and merged declarations share their openness. Each has its own visibility, but for a setter. */
  #tagsOf(node: Syntax): Tags {
    const file = node.getSourceFile();
    if (!this.#hasTags.has(file)) this.#hasTags.set(file, file.text.search(CONTRACT_TAG) >= 0);
    if (!this.#hasTags.get(file)) return { levels: [] };
    const own = this.writtenTags(node);
    if (kindOf(node) === 'constructor') return own;
    const shared = this.#namesakes(node).flatMap((other): Tags[] => {
      if (other === node || (other.kind === K.ModuleDeclaration) !== (node.kind === K.ModuleDeclaration)) return [];
      const tags = this.writtenTags(other);
      if (other.kind === K.GetAccessor || (isClass(other) && own.levels.length === 0)) return [tags];
      const levels = tags.levels.filter((level) => OPENNESS.includes(level));
      return [{ levels, ...(tags.readonly && { readonly: true }) }];
    });
    return shared.length > 0 ? mergeTags([own, ...shared]) : own;
  }

  /** The declarations of one name in one scope, `node` among them. */
  #namesakes(node: Syntax): Syntax[] {
    if (!(node.parameters ?? node.members) || node.kind === K.ClassExpression) return [node];
    let scope = this.#scopes.get(node.parent);
    if (!scope) {
      scope = new Map();
      for (const child of childrenOf(node.parent)) {
        if (!kindOf(child)) continue;
        const key = keyOf(child);
        scope.set(key, [...(scope.get(key) ?? []), child]);
      }
      this.#scopes.set(node.parent, scope);
    }
    return scope.get(keyOf(node)) ?? [node];
  }

  /** How far a declaration is seen before the entry points are followed: by the package, or by its file alone. */
  #reachWithinPackage(node: Syntax, scope: Syntax | undefined): Visibility {
    if (scope?.kind === K.Block) return 'fileprivate';
    const statement = closest(node, ({ parent }) => parent.kind === K.SourceFile || parent.kind === K.ModuleBlock);
    const file = node.getSourceFile();
    if (!statement || !file.externalModuleIndicator || file.isDeclarationFile) return 'internal';
    if (has(statement, M.Export) || statement.kind === K.ExportAssignment || isFromJsDoc(statement)) return 'internal';
    let names = this.#exported.get(file);
    if (!names) {
      const exports = childrenOf(file).filter(
        (child) => child.kind === K.ExportAssignment || (child.kind === K.ExportDeclaration && !child.moduleSpecifier),
      );
      names = new Set(exports.flatMap((child) => descendants(child)).map(({ text }) => text));
      this.#exported.set(file, names);
    }
    return names.has(nameOf(node)) ? 'internal' : 'fileprivate';
  }
}

function valueOf(node: Syntax): Syntax | undefined {
  const value = node.kind === K.ExportAssignment ? node.expression : (node.initializer ?? node.right);
  return value && unwrap(value);
}

/** The variable or export that gives a class expression its name and its comment. */
function holderOf(node: Syntax): Syntax | undefined {
  if (node.kind !== K.ClassExpression) return undefined;
  const holder = closest(node.parent, (outer) => unwrap(outer) !== node);
  return holder && kindOf(holder) === 'variable' && valueOf(holder) === node ? holder : undefined;
}

/** The declaration that holds a node, or the block that makes it local. */
function scopeOf(node: Syntax, isMember: boolean): Syntax | undefined {
  if (node.kind === K.Parameter) return node.parent.parent;
  if (node.kind === K.BinaryExpression && isMember) return closest(node, isClass);
  return closest(node.parent, (outer) => {
    if (outer.kind === K.Block) return true;
    return isMember || node.kind === K.ClassExpression
      ? kindOf(outer) !== undefined
      : outer.kind === K.ModuleDeclaration;
  });
}

/** In a script, in `declare global` or in `declare module`, a name needs no export. */
function isGlobal(node: Syntax): boolean {
  const file = node.getSourceFile();
  if (!file.externalModuleIndicator && !file.commonJsModuleIndicator) return true;
  const isAmbient = ({ kind, name }: Syntax): boolean =>
    kind === K.ModuleDeclaration && (name?.kind === K.StringLiteral || name?.text === 'global');
  return closest(node, isAmbient) !== undefined;
}

export function nameOf(node: Syntax): string {
  const name = nameNodeOf(node);
  if (name === node) return UNNAMED.get(node.kind) ?? (node.kind === K.ClassExpression ? '(anonymous)' : 'default');
  if (node.kind === K.ModuleDeclaration && name.kind === K.StringLiteral) return JSON.stringify(name.text);
  if (name.kind !== K.ComputedPropertyName || !name.expression) return name.text ?? name.getText();
  const { expression } = name;
  return expression.kind !== K.Identifier && expression.text ? expression.text : `[${expression.getText()}]`;
}

function keyOf(node: Syntax): string {
  return (has(node, M.Static) ? 'static ' : '') + nameOf(node);
}
