import { ModifierFlags as M, SyntaxKind as K } from 'typescript/ast';
import type { NodeHandle, Symbol } from 'typescript/sync';
import { contractOf, isLessVisible, type Visibility } from '../../access/contract.js';
import { mergeTags, parseTags, type Level, type Tags } from '../../access/tags.js';
import { tagsOf } from '../../syntax/doc-comment.js';
import { relativePath } from '../../files/paths.js';
import type { Location } from '../../findings/finding.js';
import type { Declaration } from '../model/facts.js';
import type { Packages } from '../project/packages.js';
import {
  holderOf,
  isGlobal,
  keyOf,
  kindOf,
  memberNodesOf,
  nameNodeOf,
  nameOf,
  scopeOf,
  valueOf,
} from '../../syntax/declarations.js';
import { childrenOf, closest, descendants, has, isClass, isFromJsDoc, type Syntax } from '../../syntax/nodes.js';
import { isDefaultLibrary } from '../project/patterns.js';

const OPENNESS: readonly Level[] = ['open', 'sealed', 'final'];
/** The tags that the rules read. A file without them need be neither fetched nor walked. */
export const CONTRACT_TAG =
  /@(?:open|virtual|public|sealed|final|spi|package|internal|fileprivate|readonly|required)(?![\w/-])/g;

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
    const home = this.#packages.authorOf(file);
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
      generic: (node.typeParameters?.length ?? 0) > 0,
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
