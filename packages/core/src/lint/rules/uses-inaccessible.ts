import type { Declaration, Use } from '../model/facts.js';
import type { Remedy } from '../model/remedies.js';
import { canUse, groupsOf, isOutside, restrictorOf } from '../model/visibility.js';
import { consumer, type SourceRule } from './source-rule.js';

export const usesInaccessible: SourceRule = {
  id: 'uses-inaccessible',
  severity: 'error',
  summary: 'Use of something spi, package, internal or fileprivate beyond its reach, constructors included.',
  why: 'What is not public may change or vanish in any release, and `seal` removes what is internal from the declarations.',
  failing: consumer(
    `/** @spi Experiments */
export declare function forecast(): number;
`,
    `import { forecast } from 'pricing';

export const next = forecast();
`,
  ),
  fixed: {
    'src/index.ts': `/** @spi Experiments */
import { forecast } from 'pricing';

export const next = forecast();
`,
  },
  *check({ uses, overrides }) {
    // To override is to use. Where `overrides-non-open` objects as well, it speaks alone.
    const overriding = overrides.flatMap(({ overridden: [nearest], ...at }): Use[] =>
      nearest && (nearest.contract.openness === 'open' || !isOutside(at.site, nearest.package))
        ? [{ ...at, targets: [nearest], write: false }]
        : [],
    );
    const reported = new Set<string>();
    for (const { site, location, targets } of [...uses, ...overriding]) {
      const [target] = targets;
      if (!target || targets.some((candidate) => canUse(site, candidate))) continue;
      // `Hidden.create().run()` is one fault, not three.
      const key = `${location.file}:${location.line} ${restrictorOf(target).path}`;
      if (reported.has(key)) continue;
      reported.add(key);
      yield { location, path: target.path, ...explain(target) };
    }
  },
};

function explain(target: Declaration): { message: string; fix: string; remedies?: Remedy[] } {
  const home = target.package.name;
  const subject = target.name === 'constructor' ? `The constructor of ${target.owner?.path}` : target.path;
  const instead =
    target.kind === 'constructor' ? `Get an instance from a factory of ${home}.` : `Use the public API of ${home}.`;
  switch (target.contract.visibility) {
    case 'spi': {
      const tag = ['@spi', ...groupsOf(target).slice(0, 1)].join(' ');
      return {
        message: `${subject} is spi, so it can be used only in a file whose import of ${home} carries ${tag}.`,
        fix: `Put /** ${tag} */ before the import.`,
        remedies: [{ kind: 'grant', declaration: target, tag }],
      };
    }
    case 'package':
      return {
        message: `${subject} is package-level, so it can be used only in the workspace of ${home}.`,
        fix: instead,
      };
    case 'fileprivate':
      return {
        message: `${subject} is fileprivate, so it can be used only in the file that declares it.`,
        fix: 'Move this code into that file, or widen the tag to @internal.',
      };
    default: {
      const why =
        target.kind === 'export' && target.tags.levels.length === 0 ? 'exported by no entry point' : 'internal';
      return { message: `${subject} is ${why}, so it cannot be used outside ${home}.`, fix: instead };
    }
  }
}
