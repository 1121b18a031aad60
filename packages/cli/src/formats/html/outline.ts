// One tree of a package's API, from three results that each name declarations by entry point and path.
import type { Change, EntrySummary, ExportSummary, MemberSummary, TestedApi } from '@glassbox/blackbox';
import { remarksOn } from '../review/remarks.js';
import type { Item } from './model.js';

type Summary = ExportSummary | MemberSummary;

/** The entry points with all that they offer. What a change or a test names and the API lacks is added to it. */
export function outline(
  entries: readonly EntrySummary[],
  tested: readonly TestedApi[],
  changes: readonly Change<string>[],
): Item[] {
  const tree = new Tree();
  for (const { entry, conditions, exports } of entries) {
    const holder = tree.entry(entry);
    holder.remarks = conditions.map(({ condition, types = 'no types' }) => `${condition}: ${types}`);
    for (const summary of exports) declare(tree, entry, holder, summary);
  }
  for (const { entry, path, tested: reach, extended } of tested) {
    const found = tree.find(entry, path);
    for (const item of found.length > 0 ? found : [tree.graft(entry, path, 'other')])
      Object.assign(item, { reach, extended });
  }
  // An export comes before its members, so that a removed one can hold them.
  for (const [index, change] of [...changes.entries()].toSorted(([, a], [, b]) => a.path.length - b.path.length))
    (placeOf(tree, change).changes ??= []).push(index);
  for (const [index, { also = [] }] of changes.entries()) {
    for (const { entry, path, kind } of also) {
      const isRemoved = /^(?:export|member)-removed$/.test(kind) && tree.entries.has(entry);
      const item = tree.find(entry, path)[0] ?? (isRemoved ? tree.graft(entry, path, 'removed') : undefined);
      if (item && !item.changes?.includes(index) && item.echoes?.at(-1) !== index) (item.echoes ??= []).push(index);
    }
  }
  return [...tree.entries.values()];
}

function declare(tree: Tree, entry: string, holder: Item, summary: Summary): void {
  const { name, kind, access, declaration } = summary;
  const remarks = remarksOn(summary);
  const item = tree.add(entry, holder, {
    name,
    path: holder.kind === 'entry' ? name : `${holder.path}${/^[[(]/.test(name) ? '' : '.'}${name}`,
    kind,
    level: access,
    text: declaration,
    remarks: remarks.length > 0 ? remarks : undefined,
    static: 'static' in summary ? summary.static : undefined,
    inheritedFrom: 'inheritedFrom' in summary ? summary.inheritedFrom : undefined,
  });
  const members: Summary[] = 'members' in summary ? (summary.members ?? []) : [];
  for (const member of members) if (member.access !== 'private') declare(tree, entry, item, member);
}

function placeOf(tree: Tree, { entry, path, kind, before, after }: Change<string>): Item {
  if (kind === 'behaviour-changed') return tree.add(entry, tree.entry(entry), { name: path, path, kind: 'test' });
  if (path === entry) return tree.entry(entry);
  // A static and an instance member can share a path.
  const isStatic = /^(?:\w+ )*static /.test(after ?? before ?? '');
  const found = tree.find(entry, path);
  const isRemoved = kind.endsWith('-removed') && before !== undefined && after === undefined;
  const item = found.find((one) => Boolean(one.static) === isStatic) ?? found[0];
  return item ?? tree.graft(entry, path, isRemoved ? 'removed' : 'other');
}

class Tree {
  readonly entries = new Map<string, Item>();
  readonly #items = new Map<string, Item[]>();

  entry(subpath: string): Item {
    const item = this.entries.get(subpath) ?? { name: subpath, path: subpath, kind: 'entry' };
    this.entries.set(subpath, item);
    return item;
  }

  find(entry: string, path: string): Item[] {
    return this.#items.get(keyOf(entry, path)) ?? [];
  }

  add(entry: string, holder: Item, item: Item): Item {
    (holder.members ??= []).push(item);
    this.#items.set(keyOf(entry, item.path), [...this.find(entry, item.path), item]);
    return item;
  }

  /** Adds an item below the nearest one whose path starts its own. */
  graft(entry: string, path: string, kind: string): Item {
    for (const { index } of [...path.matchAll(/[.[]/g)].toReversed()) {
      const [holder] = this.find(entry, path.slice(0, index));
      if (holder) return this.add(entry, holder, { name: path.slice(index).replace(/^\./, ''), path, kind });
    }
    return this.add(entry, this.entry(entry), { name: path, path, kind });
  }
}

/** `diff` writes `Cart[Symbol.iterator]`, and `test` puts a dot between the two. */
function keyOf(entry: string, path: string): string {
  return `${entry}\0${path.replace(/\.(?=[[(])/g, '')}`;
}
