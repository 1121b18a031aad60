import { library, type SourceRule } from './source-rule.js';

export const ineffectiveTag: SourceRule = {
  id: 'ineffective-tag',
  severity: 'warning',
  summary:
    'A tag on something published that will not reach consumers, because of where it stands or what the build does.',
  why: 'The source then promises a restriction that no consumer’s compiler knows of.',
  failing: library(`export class Lease {
  constructor(/** @internal */ public slot: number) {}
}
`),
  fixed: {
    'src/index.ts': `export class Lease {
  constructor(
    /** @internal */
    public slot: number,
  ) {}
}
`,
  },
  *check({ ineffectiveTags }) {
    for (const { location, path, tag, why, fix, byBuild, repair } of ineffectiveTags) {
      yield {
        location,
        path,
        message: `@${tag} on ${path} is not enforced, because ${why}.`,
        fix,
        remedies: repair ? [{ kind: 'text', ...repair }] : [],
        ...(byBuild && { cause: 'build' }),
      };
    }
  },
};
