import type { ChangeView, PackagePage } from '../src/formats/html/model.js';
import { isGroup, specifierOf, statusOf, type Api } from './api.js';
import { beside, source } from './code.js';
import { count, h, paged, type Child } from './dom.js';
import { levelLabel, linkTo, pill, prose, reachLabel } from './labels.js';

const ECHOES_IN_VIEW = 5;
const REACHED_BY = { black: 'black-box tests', white: 'only white-box tests', none: 'no test' };

/** One change: where, what, the old beside the new, and the proof. */
export function changeCard(api: Api, change: ChangeView): HTMLElement {
  const { kind, severity, message, who, scope, place, lines, witness, also, consumers, accepted } = change;
  const home = api.homeOf(change);
  const isElsewhere = !isGroup(home.item) && (home.entry !== '.' || api.page.packages.length > 1);
  const facts = [kind, isElsewhere && specifierOf(home), ...scope.map((part) => `only ${part}`)];
  const isPlainAddition = lines.length > 0 && message === `${home.item.path} was added.`;
  return h(
    'article.card',
    { 'data-status': statusOf(change) },
    h(
      'header',
      {},
      pill(severity),
      accepted && pill('accepted'),
      h('h3', {}, linkTo(home)),
      facts.map((fact) => fact && h('span.fact', {}, fact)),
      h(
        'span.aside',
        {},
        home.item.level !== 'public' && levelLabel(home.item),
        home.item.reach && reachLabel(home.item.reach, REACHED_BY[home.item.reach]),
        place && h('span.place', {}, place),
      ),
    ),
    !isPlainAddition && h('p', {}, prose(message), who && [' ', h('strong', {}, who)]),
    accepted && h('p.accepted', {}, h('strong', {}, 'Accepted'), accepted.reason ? [': ', accepted.reason] : '.'),
    beside(lines),
    witness &&
      h(
        'details.witness',
        { open: !accepted && severity === 'breaking' },
        h('summary', {}, h('strong', {}, 'Witness.'), ` ${witness.claim}.`),
        source(witness.source, witness.line),
        h('pre.error', {}, witness.error),
      ),
    consumers.length > 0 &&
      h(
        'details',
        { open: true },
        h('summary', {}, `${count(consumers.length, 'error')} in dependants`),
        paged(h('div'), consumers, (error) => h('pre.error', {}, error)),
      ),
    echoes(api, home.pkg, also),
  );
}

function echoes(api: Api, pkg: PackagePage, also: ChangeView['also']): Child {
  if (also.length === 0) return undefined;
  const list = paged(h('ul.echoes'), also, ({ entry, path, kind, message }) => {
    const node = api.at(pkg, entry, path);
    const where = entry !== '.' && entry !== path && h('span.fact', {}, entry);
    const what = h('span.muted', {}, prose(message ?? kind));
    return h('li', {}, node ? linkTo(node) : h('span.name', {}, path), ' ', where, ' ', what);
  });
  const title = `The same cause shows in ${count(also.length, 'more place')}`;
  return h('details', { open: also.length <= ECHOES_IN_VIEW }, h('summary', {}, title), list);
}
