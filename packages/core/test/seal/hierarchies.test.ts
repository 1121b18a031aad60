import { join } from 'node:path';
import { writeFiles } from '@glassbox/fixtures';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, contractOf, isHidden, lint, parseTags, seal, sharingCompiler } from '../../src/index.js';
import { library } from './sealed.js';

/** How each kind of member is declared and overridden. `hole` is an override that only `lint` can refuse. */
const MEMBERS = {
  method: {
    declared: 'method(): this; method(a: T): this;',
    override: 'method(): never { throw 1; }',
    hole: 'get method(): never { throw 1; }',
  },
  field: { declared: 'field: T;', override: 'field = null!;', hole: 'get field(): never { throw 1; }' },
  pair: { declared: 'get pair(): T; set pair(value: T);', hole: 'get pair(): never { throw 1; }' },
  maybe: { declared: 'maybe?: T;', hole: 'maybe = null!;' },
  shared: { declared: 'static shared(): void;', hole: 'static shared() {}' },
};
const CONSTRUCTORS = {
  public: 'constructor(a?: T);',
  hidden: '/** @internal */ constructor(a?: T);',
  protected: 'protected constructor(a?: T);',
};

const level = fc.constantFrom('', '', '@open', '@open', '@virtual', '@public', '@sealed', '@final');
const member = fc.tuple(
  fc.oneof({ arbitrary: level, weight: 6 }, { arbitrary: fc.constant('@internal'), weight: 1 }),
  fc.constantFrom('', '', '@readonly'),
);
const oneClass = fc.record({
  tag: level,
  base: fc.option(fc.nat(), { freq: 6 }),
  abstract: fc.constantFrom(false, false, false, true),
  ownFile: fc.boolean(),
  built: fc.constantFrom(undefined, undefined, 'public', 'hidden', 'protected'),
  members: fc.record(Object.fromEntries(Object.keys(MEMBERS).map((name) => [name, member])), { requiredKeys: [] }),
});
const hierarchies = fc.array(fc.array(oneClass, { minLength: 1, maxLength: 5 }), {
  minLength: 1,
  maxLength: 16,
  size: 'max',
});

function model(generated, policy) {
  return generated.flatMap((hierarchy, group) => {
    const classes = [];
    for (const [index, each] of hierarchy.entries()) {
      const name = `C${group}_${index}`;
      const parent = each.base === null ? undefined : classes[each.base % index];
      const contract = contractOf({ kind: 'class', tags: parseTags(each.tag), policy });
      const legal = Object.entries(each.members).filter(([key]) => parent?.visible[key]?.openness !== 'final');
      const own = legal.map(([key, [tag, setter]]) => {
        const comment = `/** ${tag} ${key === 'method' || key === 'shared' ? '' : setter} */`;
        const tags = parseTags(comment);
        return [key, { comment, tags, ...contractOf({ kind: 'member', tags, policy, owner: contract }) }];
      });
      const visible = {
        ...parent?.visible,
        ...Object.fromEntries(own.filter(([, { visibility }]) => !isHidden(visibility))),
      };
      const file = each.ownFile || !parent ? name : parent.file;
      classes.push({
        ...each,
        name,
        parent,
        contract,
        own,
        visible,
        file,
        reachedBy: each.built ?? parent?.reachedBy ?? 'public',
      });
    }
    return classes;
  });
}

function declarations(classes) {
  const files = { 'index.d.ts': [...new Set(classes.map(({ file }) => `export * from './${file}.js';\n`))].join('') };
  for (const { name, parent, file, tag, abstract, built, own } of classes) {
    const members = own.flatMap(([key, { comment }]) =>
      MEMBERS[key].declared.split(/(?<=;) /).map((part) => `${comment} ${part}`),
    );
    const lines = [
      parent && parent.file !== file ? `import { ${parent.name} } from './index.js';` : '',
      `/** ${tag} */`,
      `export declare ${abstract ? 'abstract ' : ''}class ${name}<T = any> ${parent ? `extends ${parent.name}<T> ` : ''}{`,
      CONSTRUCTORS[built] ?? '',
      ...members,
      '}\n',
    ];
    files[`${file}.d.ts`] = (files[`${file}.d.ts`] ?? '') + lines.join('\n');
  }
  return files;
}

/** Each use of a class, and whether the model allows it. */
function* uses({ name, contract, abstract, reachedBy, visible }) {
  const value = `lib.${name}`;
  yield { code: `new ${value}();`, allowed: !abstract && reachedBy === 'public' };
  // Without its constructor, only a class that says it is open can be extended.
  const extendable = contract.openness === 'open' && (reachedBy !== 'hidden' || contract.access === 'open');
  yield { code: `{ class S extends ${value} {} }`, allowed: extendable };
  for (const [key, { override, hole }] of Object.entries(MEMBERS)) {
    const target = key === 'shared' ? `${value}.shared` : `(null! as ${value}).${key}`;
    const found = visible[key];
    yield { code: `${target};`, allowed: found !== undefined };
    if (!found) continue;
    yield { code: `${target} = null!;`, allowed: !found.tags.readonly };
    if (!extendable) continue;
    const allowed = found.openness === 'open';
    if (override) yield { code: `{ abstract class S extends ${value} { ${override} } }`, allowed };
    if (!override || !allowed)
      yield { code: `{ abstract class S extends ${value} { ${hole} } }`, allowed, isHole: true };
  }
}

test.each(['open', 'sealed'])('under the %s policy the verdict on each use is the model’s', (policy) => {
  const seen = { allowed: 0, refused: 0, holes: 0 };
  const property = fc.property(hierarchies, (generated) => {
    const classes = model(generated, policy);
    const dir = library(declarations(classes), { glassbox: { public: policy } });
    const all = classes.flatMap((each) => [...uses(each)]);
    const source = (list) => `import * as lib from 'lib';\n${list.map(({ code }) => code).join('\n')}`;
    const holes = all.filter(({ isHole }) => isHole);
    const consumer = writeFiles(join(dir, '../..'), {
      'package.json': { name: 'consumer', type: 'module' },
      'tsconfig.json': { compilerOptions: { module: 'nodenext', lib: ['es5'], types: [] }, files: ['holes.ts'] },
      'holes.ts': source(holes),
    });
    sharingCompiler(() => {
      expect(seal(dir).notes.filter((note) => !note.endsWith('stops every override.'))).toEqual([]);
      expect(seal(dir).changed).toEqual([]);
    });
    const refused = new Set(
      compile({ dir: consumer, files: { 'uses.ts': source(all) } }).map(({ line }) => all[line - 2]),
    );
    for (const { rule, line } of lint(consumer).findings)
      if (rule.startsWith('overrides-')) refused.add(holes[line - 2]);
    expect(all.filter((use) => use.allowed === refused.has(use))).toEqual([]);
    for (const { allowed, isHole } of all) seen[allowed ? 'allowed' : isHole ? 'holes' : 'refused']++;
  });
  fc.assert(property, { seed: 3, numRuns: 4, endOnFailure: true });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(40);
});
