// The page's data as one list in reading order, in which every node knows its place.
import type { ChangeView, Item, PackagePage, Page } from '../src/formats/html/model.js';

/** From the gravest to the least. */
export const STATUSES = ['breaking', 'risky', 'accepted', 'compatible'] as const;
export type Status = (typeof STATUSES)[number];

export interface ApiNode {
  item: Item;
  pkg: PackagePage;
  /** The subpath of its entry point. Empty for a package. */
  entry: string;
  parent: ApiNode | undefined;
  children: ApiNode[];
  depth: number;
  /** Its place in {@link Api.nodes}. */
  index: number;
  /** What a link to it says after the `#`. */
  id: string;
  /** The changes that are reported here, and those that are reported elsewhere and also show here. */
  changes: ChangeView[];
  echoes: ChangeView[];
  status: Status | undefined;
  /** The gravest status among what it holds. */
  within: Status | undefined;
}

export class Api {
  readonly page: Page;
  readonly nodes: ApiNode[] = [];
  readonly roots: ApiNode[];
  readonly #byId = new Map<string, ApiNode>();
  readonly #homes = new Map<ChangeView, ApiNode>();

  constructor(page: Page) {
    this.page = page;
    this.roots = page.packages.flatMap((pkg) => {
      const whole: Item = { name: pkg.name, path: pkg.name, kind: 'package', members: pkg.entries };
      return (page.packages.length > 1 ? [whole] : pkg.entries).map((item) => this.#add(item, pkg, undefined));
    });
  }

  byId(id: string): ApiNode | undefined {
    return this.#byId.get(id);
  }

  at(pkg: PackagePage, entry: string, path: string): ApiNode | undefined {
    return this.byId(this.#idOf(pkg, entry, path === entry ? '' : path));
  }

  /** Where a change is reported. */
  homeOf(change: ChangeView): ApiNode {
    return this.#homes.get(change)!;
  }

  #add(item: Item, pkg: PackagePage, parent: ApiNode | undefined): ApiNode {
    const entry = item.kind === 'entry' ? item.path : (parent?.entry ?? '');
    const [changes = [], echoes = []] = [item.changes, item.echoes].map((list) => list?.map((at) => pkg.changes[at]!));
    const path = isGroup(item) ? '' : item.path;
    let id = this.#idOf(pkg, entry, path);
    for (let copy = 2; this.#byId.has(id); copy++) id = this.#idOf(pkg, entry, `${path}~${copy}`);
    const status = gravest([...changes, ...echoes].map(statusOf));
    const place = { entry, parent, depth: parent ? parent.depth + 1 : 0, index: this.nodes.length, id };
    const node: ApiNode = { item, pkg, ...place, changes, echoes, status, children: [], within: undefined };
    this.nodes.push(node);
    this.#byId.set(id, node);
    for (const change of changes) this.#homes.set(change, node);
    const members = (item.members ?? []).toSorted((a, b) => Number(!!a.inheritedFrom) - Number(!!b.inheritedFrom));
    node.children = members.map((member) => this.#add(member, pkg, node));
    node.within = gravest(node.children.flatMap((child) => [child.status, child.within]));
    return node;
  }

  #idOf(pkg: PackagePage, entry: string, path: string): string {
    const parts = {
      package: this.page.packages.length > 1 && pkg.name,
      entry: (entry !== '.' || !path) && entry,
      path,
    };
    return encode(parts);
  }
}

/** Parameters for a link, without those that are empty. */
export function encode(parts: Record<string, string | false | null>): string {
  const given = Object.entries(parts).filter((part): part is [string, string] => !!part[1]);
  return String(new URLSearchParams(given)).replaceAll('%2F', '/').replaceAll('%40', '@');
}

/** A package or an entry point, as against a declaration. */
export function isGroup({ kind }: Item): boolean {
  return kind === 'entry' || kind === 'package';
}

export function statusOf({ accepted, severity }: ChangeView): Status {
  return accepted ? 'accepted' : severity;
}

function gravest(statuses: readonly (Status | undefined)[]): Status | undefined {
  return STATUSES.find((status) => statuses.includes(status));
}

/** What a consumer imports to get an entry point. */
export function specifierOf({ pkg, entry }: ApiNode): string {
  return entry.startsWith('.') ? pkg.name + entry.slice(1) : entry || pkg.name;
}

export function ancestorsOf(node: ApiNode): ApiNode[] {
  return node.parent ? [...ancestorsOf(node.parent), node.parent] : [];
}
