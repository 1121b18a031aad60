// Whether two reports describe one API. A compiler orders an inferred union by when it first met each member, and
// bundlers and API Extractor number clashing local names by the order of imports, so both change between builds.
import { createHash } from 'node:crypto';
import { compareText } from '@glassbox/core/plumbing';
import { parseSync, visitorKeys, type Node } from 'oxc-parser';

/** How a report starts where it is a listing of files. Their order and their local names then carry meaning. */
export const LISTING = '// API Extractor cannot read these declarations, so they are listed as they are written.';

/** `Options_2` from API Extractor, `Options$1` from Rollup and Rolldown. */
const SUFFIX = /(?<=.)(?:[_$]\d+)+$/;
/** The places where an identifier is a property, a parameter or a label, and so refers to nothing. */
const NOT_A_REFERENCE =
  /^(?:key|property|right|qualifier|params|label|parameterName|imported|exported|name|parameters)$/;

/** What a report says under one local name, or in one statement that declares none. */
interface Item {
  /** What identifies it to consumers, which is never its local name. */
  labels: string[];
  statements: { comments: string; node: Node }[];
}

export function isSameReport(a: string, b: string): boolean {
  if (a === b) return true;
  const [first, second] = [a, b].map((text) => /^([^]*?\n)`{3,}ts\n([^]*)^`{3,}\n$/m.exec(text));
  return !!first && !!second && first[1] === second[1] && isSameCode(first[2] ?? '', second[2] ?? '');
}

export function isSameCode(a: string, b: string): boolean {
  if (a === b) return true;
  const form = canonicalForm(a);
  return form !== undefined && form === canonicalForm(b);
}

function canonicalForm(code: string): string | undefined {
  const { program, errors } = parseSync('report.d.ts', code, { sourceType: 'module' });
  if (errors.length > 0 && program.body.length === 0) return undefined;
  if (code.trimStart().startsWith(LISTING))
    return code.slice(0, program.start) + print(program, code, (name) => name) + code.slice(program.end);
  const { items, trailer } = itemsOf(program.body, code);
  const describe = ({ labels, statements }: Item, names: ReadonlyMap<string, string>): string =>
    JSON.stringify([
      labels.toSorted(compareText),
      statements.map(({ comments, node }) => comments + print(node, code, (name) => names.get(name) ?? name)),
    ]);
  // Each name stands for its labels. Where two have the same, what they declare tells them apart, then what that mentions.
  let names = new Map([...items].map(([name, { labels }]) => [name, hash(labels.toSorted(compareText).join())]));
  const distinct = (): number => new Set(names.values()).size;
  for (let before = 0; before < distinct() && distinct() < names.size;) {
    const known = names;
    before = distinct();
    names = new Map([...items].map(([name, item]) => [name, hash(known.get(name) + describe(item, known))]));
  }
  return [...[...items.values()].map((item) => describe(item, names)).toSorted(compareText), trailer].join('\n');
}

function itemsOf(body: readonly Node[], code: string): { items: Map<string, Item>; trailer: string } {
  const items = new Map<string, Item>();
  const itemFor = (name: string): Item => items.get(name) ?? items.set(name, { labels: [], statements: [] }).get(name)!;
  const nameOf = (node: Node): string => (node.type === 'Identifier' ? node.name : code.slice(node.start, node.end));
  let [position, trailer] = [0, ''];
  for (const statement of body) {
    const comments = code.slice(position, statement.start).trim().replace(/\s+/g, ' ');
    position = statement.end;
    const exported = statement.type === 'ExportNamedDeclaration' ? statement : undefined;
    const { node, id } = declarationIn(statement);
    if (node.type === 'ImportDeclaration' && node.specifiers.length > 0) {
      for (const one of node.specifiers) {
        const imported = one.type === 'ImportSpecifier' ? nameOf(one.imported) : one.type;
        itemFor(one.local.name).labels.push(`import ${node.importKind} ${imported} from ${node.source.value}`);
      }
      trailer += comments;
    } else if (exported && !exported.declaration && !exported.source && exported.specifiers.length > 0) {
      for (const one of exported.specifiers) {
        const kind = exported.exportKind === 'type' || one.exportKind === 'type' ? 'export type' : 'export';
        itemFor(nameOf(one.local)).labels.push(`${kind} ${nameOf(one.exported)}`);
      }
      trailer += comments;
    } else if (id === undefined || id === 'global') {
      itemFor(` ${statement.start}`).statements.push({ comments, node });
    } else {
      itemFor(id).statements.push({ comments, node });
      if (exported) itemFor(id).labels.push(`export ${id}`);
    }
  }
  for (const [name, item] of items) {
    item.labels = [...new Set(item.labels)];
    if (item.labels.length === 0 && !name.startsWith(' ')) item.labels.push(name.replace(SUFFIX, ''));
  }
  return { items, trailer: trailer + code.slice(position).trim() };
}

/** A statement without its `export`, and the one name that it declares. */
function declarationIn(statement: Node): { node: Node; id: string | undefined } {
  const node = (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
  const declared = node.type === 'VariableDeclaration' && node.declarations.length === 1 ? node.declarations[0] : node;
  return {
    node,
    id: declared && 'id' in declared && declared.id?.type === 'Identifier' ? declared.id.name : undefined,
  };
}

/** The text of a node with its unions sorted, its references renamed, and its layout dropped. */
function print(node: Node, code: string, rename: (name: string) => string, isReference = true): string {
  if (node.type === 'TSUnionType')
    return node.types
      .map((member) => print(member, code, rename))
      .toSorted(compareText)
      .join('|');
  if (node.type === 'Literal' || node.type === 'TemplateElement') return code.slice(node.start, node.end);
  if (node.type === 'ExportSpecifier') {
    const { exported } = node;
    return `${node.exportKind} ${print(node.local, code, rename)} as ${code.slice(exported.start, exported.end)}`;
  }
  if (node.type === 'TSModuleBlock') {
    // What a namespace declares shadows the report's names, and is spelled as consumers spell it.
    const own = new Set(node.body.map((statement) => declarationIn(statement).id));
    const outer = rename;
    rename = (name) => (own.has(name) ? name : outer(name));
  }
  const children = (visitorKeys[node.type] ?? [])
    .flatMap((key) =>
      [Reflect.get(node, key) as Node | (Node | null)[] | null]
        .flat()
        .flatMap((child) => (child ? { key, child } : [])),
    )
    .toSorted((a, b) => a.child.start - b.child.start);
  let [text, position] = ['', node.start];
  if (node.type === 'Identifier' && isReference) [text, position] = [rename(node.name), node.start + node.name.length];
  const between = (end: number): string => code.slice(position, end).replace(/\s+/g, ' ');
  for (const { key, child } of children) {
    if (child.start < position) continue;
    const computed = 'computed' in node && node.computed;
    const declares = key === 'id' && node.type === 'TSEnumMember';
    text += between(child.start) + print(child, code, rename, computed || !(declares || NOT_A_REFERENCE.test(key)));
    position = child.end;
  }
  // An exported declaration has no `declare`, and one that is exported under another name may.
  return (text + between(node.end)).replace(/^declare /, '');
}

function hash(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 16);
}
