// The first view: the verdict, what could not be analysed, and every change in the order of its weight.
import type { FindingView, PackagePage, Tests } from '../src/formats/html/model.js';
import { isGroup, statusOf, STATUSES, type Api } from './api.js';
import { changeCard } from './change.js';
import { source } from './code.js';
import { memberRow } from './declaration.js';
import { count, figure, h, paged, type Child } from './dom.js';
import { isWanted, type Filter, type Matches } from './filter.js';
import { LEVELS, linkTo, pill, prose, reachLabel, REACHES, section } from './labels.js';

const TITLES = {
  breaking: 'Breaking changes',
  risky: 'Risky changes',
  accepted: 'Accepted changes',
  compatible: 'Compatible changes',
};
const SIGNS = { pass: '✓', warn: '!', fail: '✕', plain: '' };
const BOXES = ['black', 'white', 'none'] as const;

/** Of the whole page, or of one package of a workspace. */
export function summaryView(api: Api, filter: Filter, matches: Matches | undefined, chosen?: PackagePage): Child {
  const { command, verdict, generator } = api.page;
  const packages = chosen ? [chosen] : api.page.packages;
  const [only] = packages.length === 1 ? packages : [];
  const { tone, text } = chosen ? { tone: 'plain' as const, text: `${chosen.name} ${versionsOf(chosen)}` } : verdict;
  const named = (pkg: PackagePage): Child => !only && h('span.fact', {}, pkg.name);
  const findings = packages.flatMap((pkg) => pkg.findings.map((finding) => ({ finding, pkg })));
  const notes = packages.flatMap((pkg) => pkg.notes.map((note) => ({ note, pkg })));
  const isGrave = findings.some(({ finding }) => finding.severity === 'error');
  const told = [
    findings.length > 0 &&
      section(
        'Findings',
        figure(findings.length),
        paged(h('div'), findings, (one) => findingCard(one.finding, named(one.pkg))),
      ),
    notes.length > 0 &&
      section(
        'Notes',
        undefined,
        paged(h('ul.notes'), notes, ({ note, pkg }) => h('li', {}, named(pkg), ' ', prose(note))),
      ),
  ];
  const changed = changes(api, packages, filter, matches);
  const sign = SIGNS[tone] && h('span.sign', { 'aria-hidden': 'true' }, SIGNS[tone]);
  return [
    h('h1.verdict', { 'data-tone': tone }, sign, text),
    only?.step?.text && h('p.lead', {}, prose(only.step.text)),
    only ? h('div.tiles', {}, stepTile(only), apiTile(api, only), testsTile(only)) : packageTable(api),
    // A few remarks come first, since they limit what the rest can say. Many would bury the changes.
    isGrave || findings.length + notes.length <= 3 ? [told, changed] : [changed, told],
    only && 'files' in only.tests && testFiles(only.tests),
    command === 'test' && only && untested(api, only, matches),
    command === 'surface' && only && entryPoints(api, only),
    h('footer', {}, `glassbox ${command} ${generator}`),
  ];
}

function versionsOf({ step, version }: PackagePage): string {
  return step?.from && step.from !== version ? `${step.from} → ${version}` : version;
}

function tile(title: string, value: Child, ...body: Child[]): HTMLElement {
  return h('div.tile', {}, h('h2', {}, title), h('p.value', {}, value), body);
}

function stepTile(pkg: PackagePage): Child {
  if (!pkg.step) return undefined;
  const { needed, declared, suggested } = pkg.step;
  const has = `${declared === 'none' ? 'None' : declared.replace(/^./, (first) => first.toUpperCase())} declared`;
  return tile(
    'Version step',
    needed === 'none' ? 'None needed' : `Needs ${needed}`,
    h('p.muted', {}, has, suggested && [' · release as ', h('strong', {}, suggested)]),
    h('p.tally', {}, tally(pkg)),
  );
}

function tally({ changes: all }: PackagePage): Child {
  return STATUSES.map((status) => {
    const amount = all.filter((change) => statusOf(change) === status).length;
    return amount > 0 && pill(status, `${figure(amount)} ${status}`);
  });
}

function apiTile(api: Api, pkg: PackagePage): Child {
  if (pkg.policy === undefined) return tile('API', 'Not known', h('p.muted', {}, 'It could not be listed.'));
  const items = api.nodes.flatMap((node) => (node.pkg === pkg && node.item.level ? node.item : []));
  const levels = [...LEVELS.keys()].map((level) => {
    const amount = items.filter((item) => item.level === level).length;
    return amount > 0 && h('span.level', { 'data-level': level }, `${figure(amount)} ${level}`);
  });
  return tile(
    'API',
    count(items.length, 'declaration'),
    h('p.muted', {}, `${count(pkg.entries.length, 'entry point')} · "${pkg.policy}" policy`),
    h('p.tally', {}, levels),
  );
}

/** Rounded down, so that 100% means all. */
function shareOf({ reach }: Tests): string | undefined {
  const total = reach.black + reach.white + reach.none;
  return total === 0 ? undefined : `${Math.floor((reach.black * 100) / total)}%`;
}

function testsTile({ tests }: PackagePage): Child {
  if ('unknown' in tests) return tile('Test reach', 'Not known', h('p.muted', {}, prose(tests.unknown)));
  const share = shareOf(tests);
  if (!share) return tile('Test reach', 'Not known', h('p.muted', {}, 'No export was found to map.'));
  const bar = BOXES.map((box) => {
    const part = h('span', { 'data-reach': box, hidden: tests.reach[box] === 0 });
    part.style.flexGrow = String(tests.reach[box]);
    return part;
  });
  const legend = BOXES.map((box) => reachLabel(box, `${figure(tests.reach[box])} ${box}`));
  return tile(
    'Test reach',
    `${share} from outside`,
    h('div.bar', { 'aria-hidden': 'true' }, bar),
    h('p.tally', {}, legend),
  );
}

function packageTable(api: Api): Child {
  const isDiff = api.page.command === 'diff';
  const titles = ['Package', 'Version', ...(isDiff ? ['Needs', 'Changes'] : []), 'Tested from outside'];
  const rows = api.roots.map((node) => {
    const { pkg } = node;
    const cells = [
      [linkTo(node), !pkg.ok && [' ', pill('breaking', 'fails')]],
      versionsOf(pkg),
      ...(isDiff ? [pkg.step?.needed, h('span.tally', {}, pkg.changes.length > 0 ? tally(pkg) : 'none')] : []),
      ('reach' in pkg.tests && shareOf(pkg.tests)) || 'not known',
    ];
    return h(
      'tr',
      {},
      cells.map((cell) => h('td', {}, cell)),
    );
  });
  const head = h(
    'tr',
    {},
    titles.map((title) => h('th', { scope: 'col' }, title)),
  );
  return h('table', {}, h('thead', {}, head), h('tbody', {}, rows));
}

function changes(api: Api, packages: readonly PackagePage[], filter: Filter, matches: Matches | undefined): Child {
  const all = packages.flatMap((pkg) => pkg.changes);
  const found = matches && new Set([...matches.nodes].flatMap((node) => [...node.changes, ...node.echoes]));
  const shown = all.filter((change) => !found || (found.has(change) && isWanted(change, filter)));
  return [
    shown.length < all.length &&
      h('p.notice', {}, `The filters hide ${figure(all.length - shown.length)} of ${count(all.length, 'change')}.`),
    STATUSES.map((status) => {
      const some = shown.filter((change) => statusOf(change) === status);
      const cards = paged(h('div'), some, (change) => changeCard(api, change));
      return some.length > 0 && section(TITLES[status], figure(some.length), cards);
    }),
  ];
}

function findingCard(
  { rule, severity, message, place, sourceLine, detail, fix }: FindingView,
  pkg: Child,
): HTMLElement {
  const status = severity === 'error' ? 'breaking' : 'risky';
  return h(
    'article.card',
    { 'data-status': status },
    h('header', {}, pill(status, severity), h('h3.name', {}, rule), pkg, place && h('span.aside.place', {}, place)),
    h('p', {}, prose(message)),
    sourceLine?.trim() && source(sourceLine.trim()),
    detail && h('pre.error', {}, detail),
    fix && h('p', {}, h('strong', {}, 'Fix: '), prose(fix)),
  );
}

function testFiles({ runner, run, files }: Tests): Child {
  const ordered = BOXES.flatMap((box) => files.filter((file) => file.box === box)).toSorted(
    (a, b) => (b.failed ?? 0) - (a.failed ?? 0),
  );
  const rows = paged(h('ul.rows'), ordered, ({ file, box, why, passed, failed, skipped }) =>
    h(
      'li',
      {},
      h('div.subject', {}, h('span.name', {}, file), why && h('span.muted', {}, prose(why))),
      !!failed && pill('breaking', `${failed} failed`),
      !!skipped && pill('accepted', `${skipped} skipped`),
      !!passed && pill('compatible', `${passed} passed`),
      reachLabel(box),
    ),
  );
  const said = `Under ${runner}. ${run ?? 'Reach is read from what the files use; the page shows no run'}.`;
  return section('Test files', figure(files.length), h('p.muted', {}, said), files.length > 0 && rows);
}

/** The members of an export that no black-box test uses are not named. */
function untested(api: Api, pkg: PackagePage, matches: Matches | undefined): Child {
  return (['white', 'none'] as const).map((reach) => {
    const nodes = [...(matches?.nodes ?? api.nodes)].filter(
      (node) => node.pkg === pkg && node.item.reach === reach && (matches || node.parent?.item.reach !== reach),
    );
    const rows = paged(h('ul.rows'), nodes, (node) =>
      memberRow(node, node.entry === '.' ? node.item.path : `${node.entry}: ${node.item.path}`),
    );
    return nodes.length > 0 && section(REACHES[reach], undefined, rows);
  });
}

function entryPoints(api: Api, pkg: PackagePage): Child {
  const entries = api.nodes.filter((node) => node.pkg === pkg && isGroup(node.item) && node.entry !== '');
  const rows = paged(h('ul.rows'), entries, (node) =>
    h('li', {}, h('div.subject', {}, linkTo(node)), h('span.muted', {}, count(node.children.length, 'export'))),
  );
  return entries.length > 0 && section('Entry points', figure(entries.length), rows);
}
