// Following the entry points through every signature is most of a lint, and one file's findings depend on it. So between
// edits, what the other files' signatures name is remembered. An edit can change that only through what the edited file
// exports, and it matters only if a type comes or goes that no entry point exports anyway.
import { SyntaxKind as K, type SourceFile } from 'typescript/ast';
import { escapeRegExp } from '../../files/patterns.js';
import type { Declaration, Mention } from '../model/facts.js';
import { kindOf } from '../../syntax/declarations.js';
import type { Reader } from './reader.js';
import type { Signatures } from './signatures.js';
import { descendants, type Syntax } from '../../syntax/nodes.js';

/** A mention as syntax, which outlives the program. The key finds the target again once its file is edited. */
interface Edge {
  subject: Syntax;
  target: Syntax;
  key: string;
  as: Mention['as'];
}

/** By exported name, what it leads to, in the file and out of it, and whether an entry point exports that. */
type Outlook = Map<string, Map<string, boolean>>;

interface Remembered {
  ast: SourceFile;
  edges: Map<Syntax, Edge[]>;
  outlook?: Outlook | undefined;
}

/** What the signatures of a program's sources named when they were last read. */
export class SignatureMemory {
  readonly #files = new Map<string, Remembered>();

  /** Returns a reading of signatures that asks only about the linted files. The entries' exports must be marked. */
  over(signatures: Signatures, reader: Reader): Signatures['read'] {
    this.#catchUp(signatures, reader);
    const { declarations } = reader;
    const indexes = new Map<SourceFile, Map<string, Declaration>>();
    const targetOf = ({ target, key }: Edge): Declaration | undefined => {
      const old = target.getSourceFile();
      const ast = reader.open.sources.get(old.fileName)?.ast ?? old;
      if (ast === old) return declarations.of(target);
      if (!indexes.has(ast)) indexes.set(ast, new Map(declaredIn(ast, reader).map((each) => [keyOf(each), each])));
      return indexes.get(ast)?.get(key);
    };
    const recall = (declaration: Declaration): Mention[] | undefined =>
      (reader.siteOf(declaration.file) ? undefined : this.#files.get(declaration.file))?.edges
        .get(declarations.nodeOf(declaration))
        ?.flatMap((edge) => {
          const [subject, target] = [declarations.of(edge.subject), targetOf(edge)];
          return target ? { subject, target, as: edge.as, inferred: false, locate: () => subject.location } : [];
        });
    return (all) => {
      const known = new Map(all.map((declaration) => [declaration, recall(declaration)]));
      const unknown = all.filter((declaration) => !known.get(declaration));
      for (const [index, mentions] of signatures.read(unknown).entries()) {
        const declaration = unknown[index] as Declaration;
        known.set(declaration, mentions);
        this.#files.get(declaration.file)?.edges.set(declarations.nodeOf(declaration), edgesOf(mentions, reader));
      }
      return all.map((declaration) => known.get(declaration) ?? []);
    };
  }

  /** Forgets the files that were edited, and all the others where an edit may have changed them. */
  #catchUp(signatures: Signatures, reader: Reader): void {
    const isOne = reader.linted.length === 1;
    for (const [file, { ast }] of reader.open.sources) {
      const before = this.#files.get(file);
      const isEdited = before !== undefined && before.ast !== ast;
      const now: Remembered = before && !isEdited ? before : { ast, edges: new Map() };
      this.#files.set(file, now);
      // The file that an editor shows is the one that it will edit next.
      if (before?.outlook || (isOne && reader.siteOf(file))) now.outlook ??= outlookOf(ast, signatures, reader);
      if (!isEdited) continue;
      if (before.outlook && now.outlook && !this.#spreads(ast, before.outlook, now.outlook)) continue;
      for (const { edges } of this.#files.values()) edges.clear();
    }
  }

  /** Whether an edit may have changed what other files' signatures name. An inferred type carries it to any of them. */
  #spreads(edited: SourceFile, before: Outlook, after: Outlook): boolean {
    return [...new Set([...before.keys(), ...after.keys()])].some((name) => {
      const [was, is] = [before.get(name), after.get(name)];
      if (was && is) {
        const differs = (one: typeof is, other: typeof is): boolean =>
          [...one].some(([key, isExported]) => !isExported && !other.has(key));
        return differs(was, is) || differs(is, was);
      }
      const word = escapeRegExp(name);
      const naming = new RegExp(String.raw`(?:[{,]|\btype)\s*${word}\s*(?:[,}]|as\b)|\.${word}(?![\w$])`);
      return name === 'default' || [...this.#files.values()].some(({ ast }) => ast !== edited && naming.test(ast.text));
    });
  }
}

function keyOf({ file, kind, path }: Declaration): string {
  return `${file} ${kind} ${path}`;
}

function declaredIn(ast: SourceFile, { declarations }: Reader): Declaration[] {
  return descendants(ast, ({ kind }) => kind !== K.Block)
    .filter(kindOf)
    .map((node) => declarations.of(node));
}

/** Mentions that spread the same visibility to the same target are one edge. */
function edgesOf(mentions: readonly Mention[], { declarations }: Reader): Edge[] {
  const edges = mentions.map(({ subject, target, as }): [string, Edge] => {
    const key = keyOf(target);
    const edge = { subject: declarations.nodeOf(subject), target: declarations.nodeOf(target), key, as };
    return [`${subject.kind} ${subject.contract.visibility} ${as} ${key} ${edge.target.pos}`, edge];
  });
  return [...new Map(edges).values()];
}

function outlookOf(ast: SourceFile, signatures: Signatures, reader: Reader): Outlook {
  const { declarations, checker, aliases } = reader;
  const module = checker.getSymbolOfSourceFile(ast.fileName);
  const isHere = ({ file }: Declaration): boolean => file === ast.fileName;
  const all = declaredIn(ast, reader).filter(({ reach }) => reach !== undefined);
  const read = signatures.read(all);
  const mentions = new Map(all.map((declaration, index) => [declaration, read[index] ?? []]));
  const exported = module ? (aliases.exportsOf([module])[0] ?? []) : [];
  const starts: [string, Declaration[]][] = exported.map(({ name, target }) => [
    name,
    reader.mayMatter(target) ? declarations.ofSymbol(target) : [],
  ]);
  // Globals, augmentations and `export =` are seen by other files under no name of this one's.
  starts.push([
    '',
    all.filter(
      ({ nameable }) => nameable && (!module || /\bdeclare\s+(?:global|module)\b|\bexport\s*=/.test(ast.text)),
    ),
  ]);
  return new Map(
    starts.map(([name, roots]) => {
      const leads = new Map(roots.map((root) => [keyOf(root), false]));
      const seen = new Set(roots.filter(isHere));
      for (const declaration of seen) {
        for (const inner of all) if (inner.owner === declaration) seen.add(inner);
        for (const { subject, target } of mentions.get(declaration) ?? []) {
          leads.set(`${subject.path} ${keyOf(target)}`, target.nameable && target.reach === 'public');
          if (isHere(target)) seen.add(target);
        }
      }
      return [name, leads];
    }),
  );
}
