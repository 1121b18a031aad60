import type { EntrySummary, ExportSummary, MemberSummary, SurfaceResult } from '@glassbox/blackbox';
import { count, indent, printable, type Colors } from '../../terminal/style.js';
import { remarksOn } from '../review/remarks.js';

type Item = ExportSummary | MemberSummary;

/** A tree of each entry point's exports, with the level of each. Private and inherited members are left to `--json`. */
export function surfaceText({ name, version, policy, entries, notes }: SurfaceResult, colors: Colors): string {
  const title = `${colors.bold(printable(`${name}@${version}`))}  ${count(entries.length, 'entry point')}, "${policy}" policy`;
  return [[title, ...notes.flatMap((note) => indent(note))], ...entries.map((entry) => entryLines(entry, colors))]
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function entryLines({ entry, conditions, exports }: EntrySummary, colors: Colors): string[] {
  const byTypes = new Map<string, string[]>();
  for (const { condition, types = 'no types' } of conditions)
    byTypes.set(types, [...(byTypes.get(types) ?? []), condition]);
  const files = [...byTypes].map(([types, names]) => `${names.join(', ')}: ${types}`).join('; ');
  return [
    `${colors.cyan(printable(entry))}  ${colors.dim(printable(files))}`,
    ...exports.flatMap((item) => itemLines(item, '  ', colors)),
  ];
}

function itemLines(item: Item, margin: string, colors: Colors): string[] {
  const members: Item[] = 'members' in item ? (item.members ?? []) : [];
  const visible = members.filter(({ access }) => access !== 'private');
  const own = visible.filter((member) => !('inheritedFrom' in member));
  const remarks = [
    ...remarksOn(item),
    ...(own.length < visible.length ? [`${visible.length - own.length} inherited`] : []),
  ];
  const level = (item.access === 'open' ? colors.green : item.access === 'public' ? colors.dim : colors.yellow)(
    item.access,
  );
  const label = item.kind === 'constructor' ? item.kind : `${item.kind} ${colors.bold(printable(item.name))}`;
  return [
    `${margin}${level} ${label}${remarks.length > 0 ? colors.dim(printable(`  (${remarks.join(', ')})`)) : ''}`,
    ...own.flatMap((member) => itemLines(member, `${margin}  `, colors)),
  ];
}
