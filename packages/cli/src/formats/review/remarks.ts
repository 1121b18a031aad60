import type { ExportSummary, MemberSummary } from '@glassbox/blackbox';
import { count } from '../../terminal/style.js';

/** What there is to say of a declaration besides its kind and its level. */
export function remarksOn(item: ExportSummary | MemberSummary): string[] {
  const all: Partial<Omit<ExportSummary, 'kind'> & Omit<MemberSummary, 'kind'>> = item;
  return [
    all.assigned && 'export =',
    all.typeOnly && 'type only',
    ...(['static', 'protected', 'abstract', 'optional', 'readonly'] as const).map(
      (modifier) => all[modifier] && modifier,
    ),
    item.kind === 'class' && item.access === 'public' && (all.extendable ? 'extendable' : 'not extendable'),
    all.overloads && count(all.overloads, 'overload'),
    all.spi?.join(', '),
    all.stage,
    all.deprecated && 'deprecated',
    all.from && `from ${all.from}`,
    all.only && `only ${all.only.join(', ')}`,
  ].filter((remark) => typeof remark === 'string');
}
