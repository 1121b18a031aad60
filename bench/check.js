// `glassbox check` beside the chain of tools that it replaces, on published packages.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, peakMemory, race } from './measure.js';
import { checkout, glassbox, OPTIONS, rival, writeFiles } from './setup.js';

const KYSELY = ['index', 'helpers/postgres', 'helpers/mysql', 'helpers/mssql', 'helpers/sqlite'];

/** `entries` are the declarations of each entry point. `code` is a file that the main one loads, in each of its builds. */
const PACKAGES = [
  { name: 'commander', version: '12.1.0', entries: ['typings/index.d.ts'], value: 'Command', code: ['lib/command.js'] },
  {
    name: 'zod',
    version: '3.23.8',
    entries: ['index.d.ts'],
    value: 'ZodString',
    code: ['lib/types.js', 'lib/index.mjs'],
  },
  {
    name: 'mongodb',
    version: '6.22.0',
    entries: ['mongodb.d.ts'],
    value: 'MongoClient',
    code: ['lib/collection.js', 'src/collection.ts'],
  },
  {
    name: 'kysely',
    version: '0.27.5',
    entries: KYSELY.map((entry) => `dist/esm/${entry}.d.ts`),
    value: 'Kysely',
    code: ['dist/esm/kysely.js', 'dist/cjs/kysely.js'],
  },
];

const extractorSettings = (types, index) => ({
  mainEntryPointFilePath: types,
  apiReport: { enabled: true, reportFileName: `entry-${index}` },
  docModel: { enabled: false },
  dtsRollup: { enabled: false },
  tsdocMetadata: { enabled: false },
  messages: {
    extractorMessageReporting: { default: { logLevel: 'none' } },
    tsdocMessageReporting: { default: { logLevel: 'none' } },
  },
});

/** Both sides pack, lint the manifest, compare an API report of each entry point, and run one file of tsd tests. */
export async function* checks(root, rounds, chosen) {
  for (const { name, version, entries, value, code } of PACKAGES.filter(chosen)) {
    const { dir, manifest } = await checkout(root, name, version);
    const test = (from) =>
      `import { expectNotType } from 'tsd';\nimport { ${value} } from '${from}';\nexpectNotType<string>(${value});\n`;
    writeFiles(dir, {
      'package.json': { ...manifest, glassbox: {} },
      'blackbox/index.test-d.ts': test(name),
      'test-d/index.test-d.ts': test(`../${entries[0].replace(/\.d\.ts$/, '.js')}`),
      'etc/.keep': '',
      ...Object.fromEntries(
        entries.flatMap((types, index) => [
          [`tsconfig-${index}.json`, { compilerOptions: OPTIONS, files: [types] }],
          [
            `api-extractor-${index}.json`,
            { ...extractorSettings(types, index), compiler: { tsconfigFilePath: `tsconfig-${index}.json` } },
          ],
        ]),
      ),
      'tsconfig.json': { compilerOptions: OPTIONS, files: [entries[0]] },
    });
    await execute(glassbox(dir, ['report', '--update']));
    const chain = [
      { file: 'npm', args: ['pack', '--ignore-scripts', '--pack-destination', root], cwd: dir },
      rival(root, 'publint', dir, [join(root, `${name}-${version}.tgz`)], [0, 1]),
      ...entries.map((_, index) =>
        rival(root, 'api-extractor', dir, ['run', '--local', '--config', `api-extractor-${index}.json`]),
      ),
      rival(root, 'tsd', dir, ['--typings', entries[0], '--files', 'test-d/index.test-d.ts']),
    ];
    const [fresh, cached] = [['--no-cache'], []].map((flags) => glassbox(dir, ['check', ...flags], [0, 1]));
    // The chain leaves files in the package, and the first round must not be taken for an edit of those.
    writeFiles(
      dir,
      Object.fromEntries(
        entries.flatMap((_, index) => ['etc', 'temp'].map((folder) => [`${folder}/entry-${index}.api.md`, ''])),
      ),
    );
    await execute(cached);
    let edits = 0;
    const edit = () => {
      edits += 1;
      for (const file of code) appendFileSync(join(dir, file), `\nconst edit${edits} = ${edits};\n`);
    };
    const times = await race({ chain, fresh: [fresh], edited: [edit, cached], cached: [cached] }, rounds);
    yield {
      Package: `${name}@${version}`,
      'Entry points': String(entries.length),
      'Chain, s': times.chain,
      '`--no-cache`, s': times.fresh,
      'Ratio, cold': times.fresh / times.chain,
      'After an edit, s': times.edited,
      'Ratio, edited': times.edited / times.chain,
      'Unchanged, s': times.cached,
      'Ratio, unchanged': (times.cached / times.chain).toFixed(3),
      'Peak, MB': String(await peakMemory(fresh)),
    };
  }
}
