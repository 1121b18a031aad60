import { dirname } from 'node:path';
import * as ts from 'typescript/ast';
import { flattenDiagnosticMessage, ModuleKind } from 'typescript/sync';
import type { API, Checker, Program, RawCompilerOptions, Symbol } from 'typescript/sync';
import { consumerOptions } from '../compiler/consumer.js';
import { withCompiler } from '../compiler/session.js';
import { toPosix } from '../files/paths.js';
import { escapeRegExp } from '../files/patterns.js';
import { readText } from '../files/text.js';
import { projectsOf } from '../lint/project/configs.js';
import { Aliases } from '../surface/aliases.js';
import { titleOf } from './declarations.js';

/** Code that depends on a package. */
export interface Dependant {
  dir: string;
  /** Its published declarations. Without them, it is the sources that the tsconfig in `dir` names. */
  declarations?: readonly string[];
}

/** One version of the package: its folder, and a project that has it installed. */
export interface Installed {
  dir: string;
  consumerDir: string;
}

/** An error that a dependant has with the new version and not with the old. */
export interface NewError {
  file: string;
  line: number;
  column: number;
  code: number;
  message: string;
  /** The declarations (`Cart.total`) and specifiers of the package that the code there relies on, the nearest first. */
  suspects: string[];
}

/** What compiling a dependant twice showed. */
export interface DependantErrors {
  errors: NewError[];
  /** Whether anything in it imports the package. */
  imports: boolean;
  /** How many errors it has with the old version. */
  existing: number;
}

/** How many variables are followed back from an error to where its value came from. */
const MAX_STEPS = 4;

/** Compiles a dependant against two versions of the package `name`. Nothing is written, and none of its code runs. */
export function compileDependant(dependant: Dependant, name: string, was: Installed, is: Installed): DependantErrors {
  return withCompiler((api) => {
    const dir = toPosix(dependant.dir);
    const projects = dependant.declarations
      ? [{ files: dependant.declarations.map(toPosix), options: consumerOptions(dir) }]
      : projectsOf(api, dir, undefined);
    const result: DependantErrors = { errors: [], imports: false, existing: 0 };
    const known = new Set<string>();
    for (const { files, options } of projects) {
      const specifiers = specifiersOf(open(api, files, options, name, [], was), name);
      if (specifiers.length === 0) continue;
      result.imports = true;
      const [before, after] = [was, is].map((version) => {
        const program = open(api, files, options, name, specifiers, version);
        const own = program.getSourceFileNames().filter((file) => isBelow(dir, file));
        return { program, version, errors: program.getSemanticDiagnostics([...new Set([...files, ...own])]) };
      });
      if (!before || !after) continue;
      // An error that was there before may be worded differently now.
      const idOf = ({ fileName, pos, code }: (typeof after.errors)[number]): string => `${fileName} ${pos} ${code}`;
      for (const error of before.errors) known.add(idOf(error));
      result.existing += before.errors.length;
      const finders = [before, after].map(({ program, version }) => suspectFinder(api, program, version.dir, name));
      for (const error of after.errors.filter((found) => !known.has(idOf(found)))) {
        known.add(idOf(error));
        const { fileName: file = '', pos, code, startPosition } = error;
        const ranked = finders.flatMap((find) => find(file, pos)).toSorted((a, b) => a.distance - b.distance);
        result.errors.push({
          file,
          line: (startPosition?.line ?? 0) + 1,
          column: (startPosition?.character ?? 0) + 1,
          code,
          message: flattenDiagnosticMessage(error, '\n'),
          suspects: [...new Set(ranked.map(({ title }) => title))],
        });
      }
    }
    return result;
  });
}

function isBelow(dir: string, file: string): boolean {
  return file.startsWith(`${dir}/`) && !file.slice(dir.length).includes('/node_modules/');
}

/** A program in which the package is one version wherever it is imported, whatever is installed or mapped there. */
function open(
  api: API,
  files: readonly string[],
  options: RawCompilerOptions,
  name: string,
  specifiers: readonly string[],
  { consumerDir }: Installed,
): Program {
  const compilerOptions = { ...options, composite: false, incremental: false };
  const { paths: _paths, ...unmapped } = compilerOptions;
  const plain = api.createModuleResolver(unmapped);
  const entries = [...new Set([name, ...specifiers])].flatMap((moduleName) =>
    ([ModuleKind.ESNext, ModuleKind.CommonJS, undefined] as const).map((resolutionMode) => {
      const { resolvedModule } = plain.resolveModuleName(moduleName, toPosix(consumerDir), resolutionMode);
      const typed = resolvedModule && !/\.[cm]?js$/.test(resolvedModule.resolvedFileName);
      return { moduleName, resolutionMode, result: typed ? { resolvedFileName: resolvedModule.resolvedFileName } : {} };
    }),
  );
  const moduleResolver = api.createModuleResolver(compilerOptions, {
    moduleResolutions: { fallback: 'resolve', entries },
  });
  const settings = { rootFiles: [...files], compilerOptions, options: { moduleResolver } };
  return api.createSnapshot({ createPrograms: [settings] }).operation.createdPrograms[0];
}

function isOf(name: string, specifier: string): boolean {
  return specifier === name || specifier.startsWith(`${name}/`);
}

function specifiersOf(program: Program, name: string): string[] {
  const quoted = new RegExp(`["'\`](${escapeRegExp(name)}(?:/[^"'\`\\s]*)?)["'\`]`, 'g');
  const files = program.getSourceFileNames().filter((file) => !dirname(file).includes('/@typescript/'));
  return [...new Set(files.flatMap((file) => [...(readText(file) ?? '').matchAll(quoted)].map(([, found]) => found!)))];
}

interface Suspect {
  title: string;
  distance: number;
}

/** Looks outwards from a place to its statement, and back through the variables that are used on the way. */
function suspectFinder(api: API, program: Program, dir: string, name: string): (file: string, at: number) => Suspect[] {
  const { checker } = program.getProject();
  const aliases = new Aliases(api, checker);
  const home = api.getCanonicalFileName(`${toPosix(dir)}/`);
  return (file, at) => {
    const suspects: Suspect[] = [];
    const seen = new Set<ts.Node>();
    const accuse = (symbol: Symbol | undefined, distance: number): boolean => {
      const own = symbol?.declarations.some(({ path }) => path.startsWith(home)) ?? false;
      if (symbol && own) suspects.push({ title: titleOf(symbol), distance });
      return own;
    };
    const inspect = (node: ts.Node, distance: number, steps: number): void => {
      if (seen.has(node) || ts.isBlock(node)) return;
      seen.add(node);
      if (ts.isStringLiteral(node) && isOf(name, node.text)) suspects.push({ title: node.text, distance });
      for (const symbol of expectedOf(checker, node)) accuse(symbol, distance);
      if (!ts.isIdentifier(node)) {
        const children: ts.Node[] = [];
        node.forEachChild((child) => void children.push(child));
        // In `cart.total()`, the last name is the one that gives the value.
        for (const child of children.toReversed()) inspect(child, distance, steps);
        return;
      }
      const local = checker.getSymbolAtLocation(node);
      const declaration = local?.declarations[0]?.path.startsWith(home) ? undefined : local?.declarations[0]?.resolve();
      if (accuse(aliases.resolve([local])[0], distance)) {
        // The name that it is exported under may not be the one that it was declared with.
        if (declaration && ts.isImportSpecifier(declaration))
          suspects.push({ title: (declaration.propertyName ?? declaration.name).text, distance });
        else if (declaration && ts.isImportClause(declaration)) suspects.push({ title: 'default', distance });
        return;
      }
      if (declaration && steps < MAX_STEPS && !declaration.getSourceFile().isDeclarationFile) {
        const origin = ts.isBindingElement(declaration) ? declaration.parent.parent : declaration;
        const isValue = ts.isVariableDeclaration(origin) || ts.isParameterDeclaration(origin);
        if (isValue || ts.isPropertyDeclaration(origin) || ts.isTypeAliasDeclaration(origin))
          inspect(origin, distance + 10, steps + 1);
      }
      accuse(checker.getTypeAtLocation(node).getSymbol(), distance + 20);
    };
    const source = program.getSourceFile(file);
    let distance = 0;
    for (let node = source && innermost(source, at); node && !ts.isSourceFile(node); node = node.parent) {
      if (ts.isClassLikeDeclaration(node) || ts.isInterfaceDeclaration(node)) {
        for (const clause of node.heritageClauses ?? []) inspect(clause, distance, 0);
        break;
      }
      inspect(node, distance++, 0);
      if (ts.isBlock(node.parent)) {
        // A callback's parameters and result are typed by the call that it is passed to.
        const owner = node.parent.parent;
        if (!ts.isArrowFunction(owner) && !ts.isFunctionExpression(owner)) break;
      }
    }
    return suspects;
  };
}

/** What the package expects at a place: the type of an object literal, or the member that a property or method fills. */
function expectedOf(checker: Checker, node: ts.Node): (Symbol | undefined)[] {
  if (ts.isObjectLiteralExpression(node)) {
    const expected = checker.getContextualType(node);
    const type = expected && checker.getNonNullableType(expected);
    return [type?.getAliasSymbol(), type?.getSymbol()];
  }
  const member = node.parent;
  if (!ts.isIdentifier(node) || (member as Partial<ts.PropertyAssignment>).name !== node) return [];
  const holder = member.parent;
  const types = ts.isObjectLiteralExpression(holder)
    ? [checker.getContextualType(holder)]
    : ts.isObjectBindingPattern(holder)
      ? [checker.getTypeAtLocation(holder)]
      : ts.isClassLikeDeclaration(holder) || ts.isInterfaceDeclaration(holder)
        ? [...(holder.heritageClauses ?? [])].flatMap(({ types: bases }) => checker.getTypeAtLocation([...bases]))
        : [];
  return types.map((type) => type && checker.getPropertyOfType(checker.getNonNullableType(type), node.text));
}

function innermost(node: ts.Node, at: number): ts.Node {
  const child = node.forEachChild((inner) => (inner.pos <= at && at < inner.end ? inner : undefined));
  return child ? innermost(child, at) : node;
}
