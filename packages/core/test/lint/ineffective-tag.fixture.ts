import { library, type Fixture } from './fixture.js';

/** tests/packages/sealing tries many more places, against the compilers. */
export const ineffectiveTag: Fixture = {
  files: library({
    'src/index.ts': `import { Local } from './local.js';
/** @sealed */
export const Scanner = class {}; //! ineffective-tag
export class Lease {
  // @internal
  owner = new Local().id; //! ineffective-tag
  constructor(/** @internal */ public slot = 0) {} //! ineffective-tag
}
export class Pool {
  constructor(
    /** @internal */ public size = 0,
  ) {}
}
// lint enforces it, and diff relies on it.
/** @sealed */
export type Token = { id: string };
`,
    // No entry point reaches these, so no consumer is promised anything.
    'src/local.ts': `/** @final */
export const Local = class { id = 1; };
export class Helper { constructor(/** @internal */ public slot = 0) {} }
`,
  }),
};
