import * as fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { addElements, addProperty } from '../../src/init/edit/insert.js';
import { json } from '../../src/init/edit/literal.js';

test.each([
  ['{}', '{ "a": { "b": true } }'],
  ['{"z":1}', '{"z":1, "a": { "b": true }}'],
  ['{\n\t"a": {}\n}', '{\n\t"a": {\n\t\t"b": true\n\t}\n}'],
  ['{\r\n    "z": 1 // why\r\n}\r\n', '{\r\n    "z": 1, // why\r\n    "a": {\r\n        "b": true\r\n    }\r\n}\r\n'],
  [
    '{\n  "a": {\n    "z": 1,\n    // "y": 2\n  },\n}',
    '{\n  "a": {\n    "z": 1,\n    // "y": 2\n    "b": true,\n  },\n}',
  ],
  ['{\n  "a": {\n    // none, yet\n  }\n}', '{\n  "a": {\n    // none, yet\n    "b": true\n  }\n}'],
  ['{ "a": { "b": false } }', '{ "a": { "b": false } }'],
  ['{ "a": null }', undefined],
  ['{ "a": ', undefined],
])('adds a property to %j', (before, after) => {
  expect(addProperty(before, json, ['a', 'b'], true)).toBe(after);
});

test('an edit adds the value and removes no character, however the file is laid out', () => {
  const gap = fc.constantFrom('', ' ', '\n', '\r\n\t', '\n    ', ' /* a, b */ ', ' // c, "d" }\n', '/* // */');
  const tokens = fc.constantFrom(
    '{ }',
    '{ "o" : { } }',
    '{ "o" : { "list" : [ ] } , "z" : 1 }',
    '{ "a" : [ ] , "o" : { "list" : [ "x" , ] , } , }',
    '{ "o" : { "url" : "http://x/*" , "list" : [ "x" , "new" ] } }',
  );
  const property = fc.property(tokens, fc.infiniteStream(gap), (spaced, gaps) => {
    const before = spaced.replaceAll(' ', () => gaps.next().value);
    const after = addElements(before, json, ['o', 'list'], ['new', 'newer'])!;
    const old = parse(before);
    expect(json.parse(after)).toBeDefined();
    expect(parse(after)).toEqual({
      ...old,
      o: { ...old.o, list: [...new Set([...(old.o?.list ?? []), 'new', 'newer'])] },
    });
    const kept = Array.from(after).reduce(
      (rest, char) => (rest.startsWith(char) ? rest.slice(1) : rest),
      before.replace(/\s/g, ''),
    );
    expect(kept).toBe('');
  });
  fc.assert(property, { seed: 6, numRuns: 1000 });
});
