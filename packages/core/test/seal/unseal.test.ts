import { expect, test } from 'vitest';
import { unsealDeclarations } from '../../src/index.js';

// Published packages hold this format. Whatever `seal` comes to write, this text must go on being read.
const FORMAT_1 = `// glassbox-sealed 1 removed 0a1b2c3d
/** A cart. @sealed */
// gb- export declare class Cart extends Base
// gb^
declare class Cart$ extends Cart$Base {
    // gb+
    readonly "~Token is sealed outside lib": never;
    /** @readonly */
    /* gb+ readonly */ static readonly count: number;
    // gb- add(
    // gb|         item: string): this;
    // gb+
    // @ts-ignore gb+
    get add(): Cart$Methods<this>['add'];
    // @ts-ignore gb+
    clear(): void;
}
// gb+
/** A cart. @sealed */
export interface Cart extends Cart$ {}
/* gb+ export */ export declare function draft(): Draft & {
    // gb&
    readonly "~Token is sealed outside lib": never;
};
// gb+
export {};
`;

const DECLARED = `/** A cart. @sealed */
export declare class Cart extends Base {
    /** @readonly */
    static count: number;
    add(
        item: string): this;
    clear(): void;
}
declare function draft(): Draft;
`;

test('reads format 1, and leads back to the sealed text', () => {
  const unsealed = unsealDeclarations(FORMAT_1);
  expect(unsealed.text).toBe(DECLARED);
  for (const word of ['Cart extends', 'count', 'item', 'clear', 'draft']) {
    expect(unsealed.toSealed(DECLARED.indexOf(word))).toBe(FORMAT_1.indexOf(word));
  }
});

test('other text is not sealed, whatever it mentions', () => {
  expect(unsealDeclarations(DECLARED)).toBeUndefined();
  expect(unsealDeclarations(`/** Starts with \`// glassbox-sealed 1\`. */\n// gb+\nexport {};`)).toBeUndefined();
});

test('a later format and a damaged file are refused by name', () => {
  expect(() => unsealDeclarations(FORMAT_1.replace('sealed 1', 'sealed 3'), 'a.d.ts')).toThrow(
    /a\.d\.ts was sealed in format 3/,
  );
  expect(() => unsealDeclarations(FORMAT_1.slice(0, 200), 'a.d.ts')).toThrow(
    /a\.d\.ts was changed after it was sealed/,
  );
});
