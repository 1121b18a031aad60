import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ifExhaustive } from '@glassbox/fixtures';
import { generateTypes } from '@glassbox/testable/types';
import { expect, test } from 'vitest';
import { installed, project, REGISTER, run, tsconfig, TSX } from './project.js';

const SAMPLES = {
  zod: `
    const results = [];
    for (const version of ['v3', 'v4']) {
      const { z } = await load('./src/' + version + '/index.ts');
      const schema = z.object({
        name: z.string().min(2).transform((name) => name.toUpperCase()),
        mail: z.string().email().optional(),
        tags: z.array(z.enum(['a', 'b'])).default([]),
        shape: z.discriminatedUnion('kind', [z.object({ kind: z.literal('dot') }), z.object({ kind: z.literal('bar'), size: z.coerce.number().int() })]),
      }).refine(async ({ name }) => name !== 'NO');
      for (const input of [{ name: 'ann', shape: { kind: 'bar', size: '3' } }, { name: 'no', shape: { kind: 'dot' } }, { name: 1, mail: 'x', tags: ['c'], shape: {} }]) {
        const { data, error } = await schema.safeParseAsync(input);
        results.push(data ?? error.issues);
      }
      if (z.toJSONSchema) results.push(z.toJSONSchema(z.tuple([z.number().max(3), z.record(z.string(), z.boolean())])));
    }`,
  rxjs: `
    const rx = await load('./src/index.ts');
    const all = (source) => rx.lastValueFrom(source.pipe(rx.materialize(), rx.map(({ kind, value, error }) => [kind, value, error?.name]), rx.toArray()));
    const results = await Promise.all([
      rx.range(1, 9).pipe(rx.filter((n) => n % 2), rx.scan((a, b) => a + b), rx.bufferCount(2)),
      rx.from('abc').pipe(rx.concatMap((c) => rx.timer(1).pipe(rx.map(() => c))), rx.pairwise(), rx.shareReplay(1)),
      rx.zip(rx.of(1, 2), new rx.BehaviorSubject('x')).pipe(rx.take(1), rx.observeOn(rx.asapScheduler)),
      rx.EMPTY.pipe(rx.first(), rx.retry(2)),
      rx.range(0, 6).pipe(rx.groupBy((n) => n % 3), rx.mergeMap((group) => group.pipe(rx.toArray()))),
    ].map(all));`,
};

/** A test that is never run, for whose sake every module is ready for `fresh` and has its globals replaceable. */
const ASKS = `import { fresh } from '@glassbox/testable';
  fresh(await import(name + '.testable.ts'), { Array, Date, Error, JSON, Map, Math, Number, Object, Promise, RegExp, Set, Symbol, setInterval });`;

/** Writes down every export of every module and the sample's results. With "open", also opens every module. */
const survey = (modules: string[], type: string, sample: string) => `
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
const load = ${type === 'module' ? '(file) => import(file)' : 'createRequire(import.meta.url)'};
const shapeOf = (value) => typeof value === 'function'
  ? [value.name, value.length, Reflect.ownKeys(value).map(String), Reflect.ownKeys(value.prototype ?? {}).map(String)]
  : Object(value) === value ? Object.keys(value) : String(value);
${sample}
const exported = {};
let hidden = 0;
for (const file of ${JSON.stringify(modules)}) {
  const real = await load('./' + file);
  exported[file] = Object.entries(real).map(([name, value]) => [name, shapeOf(value)]);
  if (process.argv[2] !== 'open') continue;
  const opened = await load('./' + file.replace(/\\.ts$/, '.testable.ts'));
  hidden += Object.keys(opened).filter((name) => !(name in real)).length;
}
writeFileSync('survey.json', JSON.stringify({ exported, results, hidden }));
`;

test.each([['zod', 'module', 60], ...ifExhaustive(['rxjs', 'commonjs', 240])])(
  'opening every module of %s changes no export and no result',
  async (name, type, atLeast) => {
    const dir = project({ 'package.json': JSON.stringify({ type }), 'tsconfig.json': tsconfig(), 'all.test.js': ASKS });
    cpSync(path.join(installed(name), 'src'), path.join(dir, 'src'), {
      recursive: true,
      filter: (file) => !/[\\/](tests|benchmarks|Rx\.global\.js|tsconfig[\w.]*\.json)$/.test(file),
    });
    const { written, problems } = await generateTypes(dir);
    const modules = written.map((file) => file.replaceAll(/\.testable(\/|\.d)/g, ''));
    expect(problems).toEqual([]);
    expect(modules.length).toBeGreaterThan(atLeast);

    const surveys = [];
    for (const args of [[], REGISTER]) {
      const script = [
        '--input-type=module',
        '--eval',
        survey(modules, type, SAMPLES[name]),
        '--',
        '-',
        args.length > 0 ? 'open' : '',
      ];
      expect(await run(dir, [...TSX, ...args, ...script])).toEqual({ status: 0, output: '' });
      surveys.push(JSON.parse(readFileSync(path.join(dir, 'survey.json'), 'utf8')));
    }
    const [plain, opened] = surveys;
    expect(opened.hidden).toBeGreaterThan(100);
    expect(plain.results.length).toBeGreaterThanOrEqual(5);
    expect({ ...opened, hidden: 0 }).toEqual(plain);
  },
);
