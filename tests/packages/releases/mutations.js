// Seeded edits to real declarations, each of which is known to break consumers or known not to.
// Usage: node mutations.js [seeds]
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sharingCompiler } from '@glassbox/core';
import ts from 'typescript';
import { findChanges } from '../../../packages/blackbox/dist/drift/changes.js';
import { installCopy, read } from './copies.js';

export const PACKAGES = ['commander', 'zod', 'rxjs', 'hono', 'mongodb', '@rushstack/terminal'];
const MUTANT = '{ mutant: true }';
const EDITS_PER_KIND = 4;

const K = ts.SyntaxKind;
const has = (node, kind) => node.modifiers?.some((modifier) => modifier.kind === kind) ?? false;
const replace = (node, text) => [{ start: node.getStart(), end: node.end, text }];
const insert = (at, text) => [{ start: at, end: at, text }];
const isCallable = ({ node, overloaded }) =>
  (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && !overloaded;
const isTop = (type) =>
  !type || ts.isTypePredicateNode(type) || /\b(?:any|unknown|void|never|object)\b|^\{\s*\}$/.test(type.getText());
const firstParameter = ({ parameters: [first] }) =>
  first && !first.dotDotDotToken && first.name.getText() !== 'this' ? first : undefined;
const isPlainFunction = (target) =>
  isCallable(target) && ts.isFunctionDeclaration(target.node) && !target.node.typeParameters;

/** Each gives the edits to one exported declaration or member, or nothing where it does not apply. */
const BREAKING = {
  'rename a function or member': (target) =>
    (isCallable(target) || ts.isPropertyDeclaration(target.node) || ts.isEnumMember(target.node)) &&
    !target.inherited &&
    replace(target.node.name, `${target.node.name.text}Renamed`),
  'add a required parameter': (target) =>
    isCallable(target) &&
    target.node.parameters.every((one) => !one.questionToken && !one.dotDotDotToken) &&
    insert(
      target.node.parameters.end,
      `${target.node.parameters.length > 0 && !target.node.parameters.hasTrailingComma ? ', ' : ''}mutant: ${MUTANT}`,
    ),
  'drop the last parameter': (target) => {
    const last = isCallable(target) && target.node.parameters.length === 1 && firstParameter(target.node);
    return last && [{ start: last.getStart(), end: target.node.parameters.end, text: '' }];
  },
  'narrow a parameter': (target) => {
    const first = isCallable(target) && firstParameter(target.node);
    return first && !isTop(first.type) && replace(first.type, `(${first.type.getText()}) & ${MUTANT}`);
  },
  'widen a result': (target) =>
    isCallable(target) &&
    !isTop(target.node.type) &&
    replace(target.node.type, `(${target.node.type.getText()}) | null | 1n`),
  'widen a property': ({ node }) =>
    ts.isPropertyDeclaration(node) && !isTop(node.type) && replace(node.type, `(${node.type.getText()}) | 1n`),
  'make a property read-only': ({ node }) =>
    ts.isPropertyDeclaration(node) &&
    !has(node, K.ReadonlyKeyword) &&
    !/=>/.test(node.getText()) &&
    insert(node.name.getStart(), 'readonly '),
  'make a method protected': (target) =>
    isCallable(target) &&
    ts.isMethodDeclaration(target.node) &&
    !target.node.modifiers &&
    insert(target.node.getStart(), 'protected '),
  'add a required type parameter': ({ node }) =>
    (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) &&
    !node.typeParameters &&
    !node.mentioned &&
    insert(node.name.end, '<Mutant>'),
};

const HARMLESS = {
  'rename a parameter': (target) => {
    const first = isCallable(target) && firstParameter(target.node);
    return (
      first &&
      ts.isIdentifier(first.name) &&
      !ts.isTypePredicateNode(target.node.type ?? first) &&
      replace(first.name, 'renamed')
    );
  },
  'add an optional parameter': (target) =>
    isCallable(target) &&
    !target.node.parameters.some((one) => one.dotDotDotToken) &&
    insert(
      target.node.parameters.end,
      `${target.node.parameters.length > 0 && !target.node.parameters.hasTrailingComma ? ', ' : ''}mutant?: ${MUTANT}`,
    ),
  'widen a parameter': (target) => {
    const first = isPlainFunction(target) && firstParameter(target.node);
    return first && first.type && replace(first.type, `(${first.type.getText()}) | 1n`);
  },
  'narrow a result': (target) =>
    isPlainFunction(target) &&
    !isTop(target.node.type) &&
    replace(target.node.type, `(${target.node.type.getText()}) & ${MUTANT}`),
  'add a method to a class': ({ node }) => ts.isClassDeclaration(node) && insert(node.members.pos, ' mutate(): void;'),
  'add an optional member': ({ node }) =>
    ts.isInterfaceDeclaration(node) &&
    !node.members.some(ts.isIndexSignatureDeclaration) &&
    !node.heritageClauses &&
    insert(node.members.pos, ` mutant?: ${MUTANT};`),
  'pass a result through an alias': (target) => {
    const { type } = target.node;
    if (!isCallable(target) || isTop(type) || /\bthis\b/.test(type.getText())) return undefined;
    const name = `Same${type.pos}`;
    return [
      ...replace(type, `${name}<${type.getText()}>`),
      ...insert(type.getSourceFile().end, `\ntype ${name}<T> = T;\nexport {};`),
    ];
  },
};

/** The public exports of an entry point that go by their declared names, and the members of its classes and enums. */
function targetsIn({ dir, surface }) {
  const entry = surface.entries[0];
  const program = ts.createProgram([join(dir, entry.types)], {
    noLib: true,
    types: [],
    module: ts.ModuleKind.Preserve,
  });
  const checker = program.getTypeChecker();
  const text = program
    .getSourceFiles()
    .map((file) => file.text)
    .join('\n');
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(dir, entry.types))))
    .flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const [node, ...others] = symbol.declarations ?? [];
      const own =
        node &&
        !node.getSourceFile().fileName.slice(dir.length).includes('node_modules') &&
        node.getSourceFile().fileName.startsWith(dir.replaceAll('\\', '/'));
      if (!own || others.length > 0 || node.name?.text !== exported.name || !isPublic(node)) return [];
      node.mentioned = text.split(new RegExp(`\\b${exported.name.replaceAll('$', '\\$')}\\b`)).length > 3;
      const members = ts.isClassDeclaration(node) || ts.isEnumDeclaration(node) ? [...node.members] : [];
      const named = members.filter((one) => one.name && ts.isIdentifier(one.name) && isPublic(one));
      const bases = ts.isClassDeclaration(node) ? checker.getBaseTypes(checker.getDeclaredTypeOfSymbol(symbol)) : [];
      return [
        { node, path: exported.name },
        ...named.map((one) => ({
          node: one,
          path: `${exported.name}.${one.name.text}`,
          overloaded: members.filter(({ name }) => name?.text === one.name.text).length > 1,
          inherited:
            node.heritageClauses?.some(({ token }) => token === K.ExtendsKeyword) &&
            (bases.length === 0 || has(one, K.StaticKeyword) || bases.some((base) => base.getProperty(one.name.text))),
        })),
      ];
    });
}

function isPublic(node) {
  return (
    !has(node, K.PrivateKeyword) &&
    !has(node, K.ProtectedKeyword) &&
    !/@(?:internal|alpha|beta)\b/.test(node.getFullText().slice(0, node.getLeadingTriviaWidth()))
  );
}

/** A linear congruential generator, so that a seed picks the same edits everywhere. */
function randomFrom(seed) {
  let state = seed;
  return () => (state = (state * 1_664_525 + 1_013_904_223) % 2 ** 32) / 2 ** 32;
}

/** Applies some edits of each kind to a copy, each to a declaration of its own. */
function mutate(original, copy, targets, kinds, random) {
  const free = new Set(targets);
  const applied = Object.entries(kinds).flatMap(([kind, edit]) =>
    [...free]
      .flatMap((target) => (edit(target) ? [{ target, order: random() }] : []))
      .toSorted((a, b) => a.order - b.order)
      .slice(0, EDITS_PER_KIND)
      .map(
        ({ target }) => (
          free.delete(target),
          { kind, path: target.path, file: target.node.getSourceFile().fileName, edits: edit(target) }
        ),
      ),
  );
  for (const file of new Set(applied.map((one) => one.file))) {
    const edits = applied.flatMap((one) => (one.file === file ? one.edits : [])).toSorted((a, b) => b.start - a.start);
    const path = join(copy.dir, file.slice(original.dir.length));
    writeFileSync(
      path,
      edits.reduce(
        (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
        readFileSync(path, 'utf8'),
      ),
    );
  }
  return applied.map(({ kind, path }) => ({ kind, path }));
}

/** Mutates a pinned package once with breaking edits and once with harmless ones for each seed, below `scratch`. */
export function measure(name, seeds, scratch) {
  const source = realpathSync(fileURLToPath(new URL(`../fixtures/node_modules/${name}`, import.meta.url)));
  return sharingCompiler(() => {
    const original = read(installCopy(source, join(scratch, 'original')));
    const targets = targetsIn(original);
    const result = { breaking: 0, missed: [], harmless: 0, alarms: [] };
    for (const seed of seeds) {
      const random = randomFrom(seed);
      const run = (label, kinds) => {
        const copy = installCopy(source, join(scratch, `${label}-${seed}`));
        const applied = mutate(original, copy, targets, kinds, random);
        result[label] += applied.length;
        return [applied, findChanges(original, read(copy))];
      };
      const [edits, changes] = run('breaking', BREAKING);
      const caught = new Set(
        changes.flatMap((change) => (change.witness ? [change, ...(change.also ?? [])] : [])).map(({ path }) => path),
      );
      result.missed.push(...edits.filter(({ path }) => !caught.has(path)).map((edit) => ({ seed, ...edit })));
      const alarms = run('harmless', HARMLESS)[1].filter(({ severity }) => severity !== 'compatible');
      result.alarms.push(
        ...alarms.map(({ severity, path, message, witness }) => ({ seed, severity, path, message, witness })),
      );
    }
    return result;
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const seeds = Array.from({ length: Number(process.argv[2] ?? 3) }, (_, index) => index + 1);
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mutations-')));
  try {
    for (const name of process.argv.length > 3 ? process.argv.slice(3) : PACKAGES)
      console.log(name, JSON.stringify(measure(name, seeds, join(scratch, name)), null, 1));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
