import { ModifierFlags as M, SyntaxKind as K } from 'typescript/ast';
import type { NodeHandle, Symbol } from 'typescript/sync';
import { isLessVisible, type Visibility } from '../../access/contract.js';
import { relativePath } from '../../files/paths.js';
import type { Location } from '../../findings/finding.js';
import { levelOf } from '../../levels/levels.js';
import {
  holderOf,
  isGlobal,
  isImplementation,
  keyOf,
  kindOf,
  memberNodesOf,
  nameNodeOf,
  nameOf,
  namesakesOf,
  scopeOf,
  valueOf,
} from '../../syntax/declarations.js';
import type { Declaration } from '../model/facts.js';
import type { Packages } from '../project/packages.js';
import { childrenOf, closest, descendants, has, isClass, isFromJsDoc, type Syntax } from '../../syntax/nodes.js';
import { isDefaultLibrary } from '../project/patterns.js';

/** Turns syntax into declarations, each of them once. It asks the checker nothing. */
export class Declarations {
  readonly #packages: Packages;
  readonly #byNode = new Map<Syntax, Declaration>();
  readonly #nodes = new Map<Declaration, Syntax>();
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
      .filter((node) => kindOf(node) && !isImplementation(node))
      .map((node) => this.of(node));
  }

  /** The members of a type and of the declarations that merge with it: of each name, the most visible. */
  membersOf(type: Syntax): Declaration[] {
    const byName = new Map<unknown, Declaration>();
    for (const node of namesakesOf(type).flatMap(memberNodesOf)) {
      if (isImplementation(node)) continue;
      const member = this.of(node);
      const key = member.kind === 'constructor' ? node : keyOf(node);
      const other = byName.get(key);
      if (!other || isLessVisible(other.contract.visibility, member.contract.visibility)) byName.set(key, member);
    }
    return [...byName.values()];
  }

  /** A class or interface, and those in the same scope that merge with it. */
  partsOf(type: Syntax): Syntax[] {
    return namesakesOf(type).filter((node) => isClass(node) || node.kind === K.InterfaceDeclaration);
  }

  locate(node: Syntax): Location {
    const file = node.getSourceFile();
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    return { file: relativePath(this.#packages.own.dir, file.fileName), line: line + 1, column: character + 1 };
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
      ...levelOf(node, { policy: home.policy, ignorePrivate: true }),
      reach: isMember && owner ? undefined : this.#reachWithinPackage(holder, scope),
      // `@typedef {import('./cart.js').Cart} Cart` is JavaScript's way to import a type.
      nameable: ambient || (node.kind === K.JSTypeAliasDeclaration && node.type?.kind === K.ImportType),
      local: !isMember && closest(node, (outer) => outer.parameters !== undefined && outer !== node) !== undefined,
      static: has(node, M.Static),
      abstract: has(node, M.Abstract),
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
