import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { generateTypes } from '@glassbox/testable/types';
import { expect, test } from 'vitest';
import { installed, project, run, tsconfig, VITEST, vitestConfig } from './project.js';

const COMPILERS = [installed('typescript'), installed('typescript', '../../..')];
const compile = (dir: string, compiler: string) => run(dir, [path.join(compiler, 'bin/tsc')]);
const BUNDLER = { module: 'esnext', moduleResolution: 'bundler', types: [], allowImportingTsExtensions: true };

test('testable imports run and have types through paths, #imports, an index and a sibling package', async () => {
  const root = project({
    'package.json': '{ "private": true }',
    'money/package.json': JSON.stringify({
      name: '@shop/money',
      type: 'module',
      exports: { '.': './src/index.ts', './*': './src/*.ts' },
      imports: { '#unit': './src/unit.ts' },
    }),
    'money/src/index.ts':
      "import { unit } from '#unit'; const label = unit; export default function show() { return label; }",
    'money/src/unit.ts': "const digits: number = 2; export const unit: string = 'EUR' + digits;",
    'app/package.json': JSON.stringify({
      type: 'module',
      imports: { '#src/*': './src/*' },
      glassbox: { testable: { include: ['src', '../money/src'] } },
    }),
    'app/tsconfig.json': tsconfig({ ...BUNDLER, paths: { '@/*': ['./src/*'] } }).replace(
      '.testable/**/*',
      '.testable/src',
    ),
    'app/vitest.config.js': vitestConfig('', "alias: { '@': import.meta.dirname + '/src' }"),
    'app/src/due/index.ts':
      'interface Term { days: number } const GRACE: number = 14; export const due = (term: Term) => term.days + GRACE;',
    'app/src/unused.ts': 'const unused = 1; export {};',
    'app/test/a.test.ts': `
      import { expect, test, vi } from 'vitest';
      import { replace } from '@glassbox/testable';
      import * as aliased from '@/due.testable';
      import * as subpath from '#src/due/index.testable.ts';
      import * as folder from '../src/due.testable';
      import show, { label } from '@shop/money.testable';
      import * as unit from '@shop/money/unit.testable';
      import * as relative from '../../money/src/unit.testable.js';
      test('a', () => {
        const term: aliased.Term = { days: 1 };
        replace(aliased, 'GRACE', 1);
        vi.spyOn(subpath, 'due');
        expect([folder.due(term), show(), label, unit.digits, relative.digits]).toEqual([2, 'EUR2', 'EUR2', 2, 2]);
      });
      export const wrong = (): [string, string, string, number, string, string] => [
        ${['aliased.GRACE', 'subpath.GRACE', 'folder.GRACE', 'label', 'unit.digits', 'relative.digits'].map((value) => `// @ts-expect-error\n${value},`).join('\n')}
      ];
      // @ts-expect-error
      export const spy = () => vi.spyOn(aliased, 'due').mockReturnValue('text');`,
  });
  const app = path.join(root, 'app');
  mkdirSync(path.join(app, 'node_modules/@shop'), { recursive: true });
  symlinkSync(path.join(root, 'money'), path.join(app, 'node_modules/@shop/money'), 'junction');
  expect(await run(app, [`../${VITEST[0]}`, 'run'])).toEqual({
    status: 0,
    output: expect.stringMatching(/Tests +1 passed/),
  });
  for (const compiler of COMPILERS) expect(await compile(app, compiler)).toEqual({ status: 0, output: '' });
  // A single run wrote what the tests use, and no more.
  expect(await generateTypes(app)).toMatchObject({ written: ['.testable/src/unused.testable.d.ts'], removed: [] });
});

test('going to a definition leads to the source', async () => {
  const source = `// é
import { other } from './other.js';
interface Mark { score: number }
const PASS = 50, limits = { top: 100 };
function curve<T extends Mark>(mark: T) { const all = []; all.push(mark.score + other); return all; }
const badge = (text: string) => <b>{text}</b>;
class Hidden { constructor(public name: string) {} greet() {} }
export class Exam {
  #marks: Mark[] = [];
  #best() { return this.#marks[0]; }
}`;
  const script = 'const RATE = 2;\nfunction scale(n) { return n * RATE; }\nexports.twice = scale;';
  const places = {
    'grade.Mark': 'grade.tsx:3:interface Mark',
    'grade.PASS': 'grade.tsx:4:const PASS',
    'grade.limits.top': 'grade.tsx:4:{ top',
    'grade.curve': 'grade.tsx:5:function curve',
    'grade.badge': 'grade.tsx:6:const badge',
    'grade.other': 'other.ts:1:const other',
    '.greet': 'grade.tsx:7:{} greet',
    'grade.Exam': 'grade.tsx:8:class Exam',
    "['#marks": 'grade.tsx:9: #marks',
    "['#best": 'grade.tsx:10: #best',
    'aliased.curve': 'grade.tsx:5:function curve',
    'script.RATE': 'script.cjs:1:const RATE',
    'script.scale': 'script.cjs:2:function scale',
  };
  const text = `import { internals } from '@glassbox/testable';
    import * as grade from '../src/grade.testable.js';
    import * as aliased from '@/grade.testable';
    import * as script from '../src/script.testable.cjs';
    const mark: grade.Mark = { score: grade.PASS + grade.limits.top + grade.other + script.scale(script.RATE) };
    grade.curve(mark), aliased.curve(mark), grade.badge(''), new grade.Hidden('').greet();
    internals(new grade.Exam())['#marks'], internals(new grade.Exam())['#best']();`;
  const dir = project({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': tsconfig({ ...BUNDLER, paths: { '@/*': ['./src/*'] } }),
    'src/grade.tsx': source,
    'src/other.ts': 'export const other = 1;',
    'src/script.cjs': script,
    'test/a.test.ts': text,
  });
  await generateTypes(dir);

  const ts = createRequire(import.meta.url)('typescript');
  const config = ts.parseJsonConfigFileContent(
    JSON.parse(readFileSync(path.join(dir, 'tsconfig.json'), 'utf8')),
    ts.sys,
    dir,
  );
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => config.options,
    getScriptFileNames: () => config.fileNames,
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) =>
      ts.sys.fileExists(file) ? ts.ScriptSnapshot.fromString(ts.sys.readFile(file)) : undefined,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const definitionsOf = (needle: string) =>
    service
      .getDefinitionAtPosition(path.join(dir, 'test/a.test.ts'), text.indexOf(needle) + needle.length - 1)
      .map(({ fileName, textSpan }) => {
        const own = { fileName, pos: textSpan.start };
        const place = service.getSourceMapper().tryGetSourcePosition(own) ?? own;
        const whole = readFileSync(place.fileName, 'utf8');
        const before = whole.slice(0, place.pos).split('\n');
        const words = /\S* $/.exec(before.at(-1)!)?.[0] + /^[#\w]*/.exec(whole.slice(place.pos))![0];
        return `${path.relative(path.join(dir, 'src'), place.fileName)}:${before.length}:${words}`;
      });
  const found = Object.keys(places).map((needle) => [needle, [...new Set(definitionsOf(needle))].join()]);
  expect(Object.fromEntries(found)).toEqual(places);
});

test("the package's types need no lib and bring none, and JavaScript beside TypeScript needs no allowJs", async () => {
  const dir = project({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': tsconfig({ lib: ['es2015'], types: [], skipLibCheck: false, allowJs: false }),
    'src/a.ts': 'const hidden = 1; export {};',
    'src/plain.js': 'const hidden = 1; export {};',
    'test/a.test.ts': `import { replace } from '@glassbox/testable';
      import type {} from '@glassbox/testable/vite';
      import type {} from '@glassbox/testable/jest';
      import type {} from '@glassbox/testable/types';
      import * as a from '../src/a.testable.js';
      { using _ = replace(a, 'hidden', 2); }
      // @ts-expect-error: the lib esnext.disposable would declare it
      export type Loaded = DisposableStack;`,
  });
  await generateTypes(dir);
  for (const compiler of COMPILERS) expect(await compile(dir, compiler)).toEqual({ status: 0, output: '' });
});
