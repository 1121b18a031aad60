import type { FileUses, Offered, OfferedExport, OfferedModule } from '@glassbox/core';
import { compareText } from '@glassbox/core/plumbing';
import type { Box, TestedApi } from '../result.js';
import type { Entry } from './entry-sources.js';

/** A public name, with every declaration whose use counts as a use of it. */
interface Item {
  keys: string[];
  /** Using a member is using what holds it. */
  inner: string[];
  open: boolean;
}

/** Every public export and member, and which tests use it. */
export function mapApi(
  entries: readonly Entry[],
  modules: ReadonlyMap<string, OfferedModule>,
  uses: Record<'black' | 'white', readonly FileUses[]>,
): TestedApi[] {
  const union = (box: 'black' | 'white', field: 'used' | 'extended'): Set<string> =>
    new Set(uses[box].flatMap((file) => [...file[field]]));
  const [black, white, extended] = [union('black', 'used'), union('white', 'used'), union('black', 'extended')];
  const listed = new Set<string | undefined>();
  return entries
    .toSorted((a, b) => Number(a.wildcard) - Number(b.wildcard))
    .flatMap(({ entry, wildcard, source, declared }) => {
      // A wildcard often offers again, by its file's name, what a named entry point does.
      if (wildcard && listed.has(source)) return [];
      listed.add(source);
      const written = itemsOf(modules.get(source ?? ''));
      const typed = declared === undefined ? undefined : itemsOf(modules.get(declared));
      return [...(typed?.size ? typed : written)].map(([path, item]): TestedApi => {
        const both = [item, ...(typed && written.has(path) ? [written.get(path)!] : [])];
        const keys = both.flatMap((one) => [...one.keys, ...one.inner]);
        const within = (set: Set<string>): boolean => keys.some((key) => set.has(key));
        const tested: Box = within(black) ? 'black' : within(white) ? 'white' : 'none';
        const isExtended = both.some((one) => one.keys.some((key) => extended.has(key)));
        return { entry, path, tested, ...(item.open && { extended: isExtended }) };
      });
    })
    .toSorted((a, b) => compareText(a.entry, b.entry) || compareText(a.path, b.path));
}

function itemsOf(module: OfferedModule | undefined): Map<string, Item> {
  const items = new Map<string, Item>();
  const add = (path: string, { keys, open }: Offered, inner: string[] = []): void => {
    const known = items.get(path);
    items.set(path, { keys: [...(known?.keys ?? []), ...keys], inner, open: open ?? known?.open ?? false });
  };
  const visit = (found: OfferedExport, prefix: string): string[] => {
    if (found.hidden) return [];
    const path = prefix + found.name;
    for (const member of found.members) add(`${path}.${member.name}`, member);
    // What it inherits may have been used through another class.
    const own = found.members.filter(({ inherited }) => !inherited).flatMap(({ keys }) => keys);
    const inner = [...own, ...found.exports.flatMap((item) => visit(item, `${path}.`))];
    add(path, found, inner);
    return [...found.keys, ...inner];
  };
  for (const found of [...(module?.assigned?.callable ? [module.assigned] : []), ...(module?.exports ?? [])])
    visit(found, '');
  return items;
}
