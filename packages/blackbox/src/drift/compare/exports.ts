// Each exported name: whether it is still there, and still the value and the type that it was.
import type { ApiSymbol, Type } from '@glassbox/core';
import { isKeyword, literal } from '../types/build.js';
import { declarationsOf, referenceTo, typeParametersOf } from '../types/symbols.js';
import { discard, type Source } from '../witness/paths.js';
import type { Access, Candidate } from '../witness/program.js';
import { callsOf } from './calls.js';
import type { Comparison } from './comparison.js';
import { compareEnumValues } from './enums.js';
import { compareExportedType } from './exported-types.js';
import type { Export, ExportPair } from './exported.js';
import { calling, constructing } from './invocation.js';
import { compareObjects } from './objects.js';
import type { Where } from './site.js';
import { compareSubclassing } from './subclasses.js';

export function compareExports(c: Comparison, pairs: readonly ExportPair[]): void {
  const seen = new Set<string>();
  for (const pair of pairs) {
    const { access, before, after } = pair;
    // One declaration that several entry points or namespaces offer is one change.
    const identity = [before, after].map((one) => `${one?.symbol?.id} ${one?.stable} ${one?.isValue}`);
    const key = [...identity, before?.symbol && after?.symbol ? '' : access.path.at(-1)].join('\n');
    if (seen.has(key)) continue;
    seen.add(key);
    const path = access.path.join('.');
    const [was, is] = [before?.symbol, after?.symbol];
    const declared = (was ?? is) ? c.placeOf(was, is, access.entry) : undefined;
    const first = declared?.entry === access.entry && declared.path === path;
    const place = { ...declared, id: first ? declared.id : `${access.entry} ${path}`, entry: access.entry, path };
    const where: Where = { place, trail: [], role: 'type' };
    c.guarded(where, () => compareExport(c, pair, where));
  }
}

function compareExport(c: Comparison, { access, before, after, holder }: ExportPair, where: Where): void {
  const { path } = where.place;
  const note = (kind: string, message: string, rest: object = {}): void =>
    c.suspect(where, { topic: 'presence', kind, message, ...rest });
  if (!before?.stable) {
    if (after?.stable) note('export-added', `${path} ${before ? 'became public' : 'was added'}.`);
    else if (
      before?.symbol?.visibility === 'public' &&
      !(after?.symbol && c.identical.symbols([before.symbol.id, after.symbol.id]))
    )
      note(
        'unstable-changed',
        `${path} ${after ? 'changed' : 'was removed'}. It is ${before.symbol.tags.stage ?? 'not public'}, and carries no promise.`,
        { bump: 'patch' },
      );
    return;
  }
  const was = before.symbol;
  const source: Source = (program, use) => use(program.name(access, 'value', was?.name));
  if (!after) {
    // A namespace may have become an object, and its exports that object's properties.
    const name = literal(access.path.at(-1)!);
    const property =
      holder && before.isValue && c.evaluator.step({ kind: 'indexed', object: valueOf(holder), index: name });
    if (property && was) c.compare(valueOf(was), property, { ...where, flow: 'out', source });
    return note('export-removed', `${path} was removed.`, {
      candidates: usesOf(c, access, before, source),
      otherwise: 'nothing',
    });
  }
  if (!after.stable) {
    const level = after.symbol?.tags.stage ?? after.binding.tags?.stage ?? 'no longer public';
    return note('access-narrowed', `${path} is ${level.replace(/^(?=alpha|beta)/, 'now ')}.`, {
      candidates: usesOf(c, access, before, source),
      otherwise: 'closing',
    });
  }
  const is = after.symbol;
  if (!is && was) {
    const message = `${path} is still exported, but the new version cannot resolve its declaration.`;
    return note('declaration-missing', message, {
      candidates: usesOf(c, access, before, source),
      otherwise: 'risky',
      dangling: true,
    });
  }
  if (!was || !is) return is && c.giveUp(where, 'the compiler cannot resolve its old declaration');

  const lostValue = before.isValue && !after.isValue;
  // A namespace is a value only by its members, which are told of one by one.
  const emptied = was.kind === 'namespace' && is.kind === 'namespace' && !is.isValue;
  if ((lostValue && !emptied) || (was.isType && !is.isType)) {
    const message = `${path} is no longer exported as a ${lostValue ? 'value' : 'type'}.`;
    const kind =
      access.via === 'assigned' && is.declarations.length === 0
        ? 'export-removed'
        : lostValue
          ? 'value-removed'
          : 'type-removed';
    note(kind, message, { candidates: usesOf(c, access, before, source) });
  } else if ((after.isValue && !before.isValue) || (is.isType && !was.isType)) {
    note('export-added', `${path} is now also exported as a ${is.isType && !was.isType ? 'type' : 'value'}.`);
  }
  const { prints } = c.evaluator;
  if (c.same.prints(prints.ofSymbol(was), prints.ofSymbol(is))) return;
  if (was.platform !== undefined || is.platform !== undefined) {
    if (was.platform !== is.platform) c.giveUp(where, 'one version takes it from the platform');
    if (was.platform !== is.platform || was.declarations.length === 0) return;
  }
  if (was.isType && is.isType) compareExportedType(c, was, is, access, where);
  if (before.isValue && after.isValue) compareValues(c, was, is, access, source, where);
}

function valueOf(symbol: ApiSymbol): Type {
  return { kind: 'typeof', target: referenceTo(symbol), path: [] };
}

function compareValues(
  c: Comparison,
  was: ApiSymbol,
  is: ApiSymbol,
  access: Access,
  source: Source,
  where: Where,
): void {
  if (was.kind === 'enum') return compareEnumValues(c, was, is, access, where);
  const site = { ...where, flow: 'out', source } as const;
  const [a, b] = [was, is].map((symbol) => declarationsOf(symbol, 'variable')[0]?.type ?? valueOf(symbol)) as [
    Type,
    Type,
  ];
  if (access.via === 'assigned' && is.declarations.length === 0 && was.kind !== 'namespace') {
    const { slots } = c.evaluator.shape(a) ?? {};
    if (!slots || slots.has('()') || slots.has('new()')) {
      const message = `${was.name} is no longer the module itself: \`export =\` is gone.`;
      const candidates = usesOf(c, access, { symbol: was, isValue: true }, source);
      return c.suspect(where, { topic: 'presence', kind: 'export-removed', message, candidates, otherwise: 'risky' });
    }
  }
  if (isKeyword(a, 'unique symbol') && isKeyword(b, 'symbol')) {
    const keyed: Candidate = (program) =>
      source(
        program,
        (key) => `const ${program.fresh('kept')}: number = { [${key}]: 1, [Symbol()]: 'other' }[${key}];`,
      );
    const message = `${where.place.path} is no longer a unique symbol.`;
    return c.suspect(where, { topic: 'type', kind: 'type-widened', message, candidates: [keyed] });
  }
  if (was.kind === 'variable') return c.compare(a, b, site);
  const resolved = c.evaluator.resolve(b);
  if (c.evaluator.shapes.of(resolved)) compareObjects(c, a, resolved, site, { own: true });
  else
    c.suspect(where, {
      topic: 'type',
      kind: 'type-changed',
      message: `${where.place.path} is no longer a ${was.kind}.`,
      candidates: usesOf(c, access, { symbol: was, isValue: true }, source),
    });
  if (was.kind === 'class') compareSubclassing(c, was, is, access, where);
}

/** The plainest uses of an export. */
function usesOf(
  c: Comparison,
  access: Access,
  { symbol, isValue }: Pick<Export, 'symbol' | 'isValue'>,
  source: Source,
): Candidate[] {
  const candidates: Candidate[] = [];
  if (isValue) {
    const slots = symbol && c.evaluator.shape(valueOf(symbol))?.slots;
    const [member] = declarationsOf(symbol, 'enum').flatMap(({ members }) => members);
    candidates.push((program) =>
      source(program, (value) => (member ? `${value}[${JSON.stringify(member.name)}];` : discard(value))),
    );
    for (const [name, callee] of [
      ['()', calling],
      ['new()', constructing],
    ] as const) {
      const [signature] = slots?.get(name)?.signatures ?? [];
      if (signature) candidates.push(...callsOf(c, signature, callee(source)).slice(0, 2));
    }
  }
  if (symbol?.isType) {
    candidates.push((program) => {
      const name = program.name(access, 'type', symbol.name);
      const given = typeParametersOf(symbol)
        .filter((parameter) => !parameter.default)
        .map(() => 'any');
      return `declare const ${program.fresh('value')}: ${name}${given.length > 0 ? `<${given.join(', ')}>` : ''};`;
    });
  } else if (!isValue) {
    // A namespace of types, or a value that only types may mention.
    const inner = symbol?.exports?.find(({ symbol: id }) => id !== undefined && c.symbols.get(id).isType);
    if (inner)
      candidates.push(
        ...usesOf(
          c,
          { ...access, path: [...access.path, inner.name] },
          { symbol: c.symbols.get(inner.symbol!), isValue },
          source,
        ),
      );
  }
  // The import alone. A recursive type may have no end when its arguments are `any`.
  if (!isValue) candidates.push((program) => (program.name(access, 'type'), ''));
  return candidates;
}
