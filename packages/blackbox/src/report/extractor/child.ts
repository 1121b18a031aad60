// Runs API Extractor on every root of a job, in the scratch folder that it is started in.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve, sep } from 'node:path';
import type * as ApiExtractor from '@microsoft/api-extractor';
import { recordReads } from '../../cache/reads.js';
import './ajv.js';
import { ts, type SourceFile } from './classic-compiler.js';
import type { Extraction, Job, Outcome } from './job.js';
import { createReportProgram } from './program.js';
import { likenessOf } from './twins.js';

// An `import` of CommonJS scans its source for names first.
const require = createRequire(import.meta.url);
const { Extractor, ExtractorConfig }: typeof ApiExtractor = require('@microsoft/api-extractor');

const job = JSON.parse(readFileSync('job.json', 'utf8')) as Job;
const scratch = process.cwd().replaceAll(sep, '/');
const packageJson = { name: 'report', version: '0.0.0' };
writeFileSync('package.json', JSON.stringify(packageJson));
writeFileSync(
  'tsdoc.json',
  JSON.stringify({
    $schema: 'https://developer.microsoft.com/json-schemas/tsdoc/v0/tsdoc.schema.json',
    tagDefinitions: job.tags.map((tagName) => ({ tagName, syntaxKind: 'modifier' })),
  }),
);

const readsWith = recordReads(ts.sys);
const { program, loadedBy, importsOf } = createReportProgram(job, scratch);
let tsdocConfigFile: ApiExtractor.ExtractorConfig['tsdocConfigFile'] | undefined;

function extract(root: string): string {
  const silent = { default: { logLevel: 'none' as ApiExtractor.ExtractorLogLevel, addToApiReportFile: false } };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: scratch,
      mainEntryPointFilePath: root,
      compiler: { overrideTsconfig: {} },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: resolve('committed'),
        reportTempFolder: scratch,
        includeForgottenExports: true,
        tagsToReport: Object.fromEntries(job.tags.map((tag) => [tag, true])),
      },
      messages: { compilerMessageReporting: silent, extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    packageJson,
    ...(tsdocConfigFile && { tsdocConfigFile }),
  });
  tsdocConfigFile = config.tsdocConfigFile;
  Extractor.invoke(config, { compilerState: { program }, messageCallback: (message) => void (message.handled = true) });
  const report = readFileSync('report.api.md', 'utf8');
  return report.slice(report.indexOf('```ts\n') + '```ts\n'.length, report.lastIndexOf('```'));
}

/** API Extractor sees only what a module exports: not globals, augmentations or `declare module 'name'`. */
function ambientIn(file: SourceFile): string[] {
  const { ModuleDeclaration, StringLiteral } = ts.SyntaxKind;
  return file.statements
    .filter(
      ({ kind, name }) =>
        !ts.isExternalModule(file) ||
        (kind === ModuleDeclaration && (name?.kind === StringLiteral || name?.text === 'global')),
    )
    .map(({ pos, end }) =>
      file.text
        .slice(pos, end)
        .replace(/^\/\/\/.*\n/gm, '')
        .trim(),
    );
}

// An augmentation may reach one of two copies alone.
const mayShare = !Object.values(job.files).some((text) => /\bdeclare\s+module\s*['"]/.test(text));
const codes = new Map<string, string>();
const extractions = job.roots.map((root): Extraction => {
  const loaded = loadedBy(root);
  const found = { code: '', files: loaded.map(({ fileName }) => fileName), ambient: loaded.flatMap(ambientIn) };
  if (loaded[0] && !ts.isExternalModule(loaded[0])) return found;
  try {
    const likeness = mayShare && loaded[0] ? likenessOf(loaded, importsOf) : root;
    const code = codes.get(likeness) ?? extract(root);
    codes.set(likeness, code);
    return { ...found, code };
  } catch (error) {
    return { ...found, error: error instanceof Error ? error.message : String(error) };
  }
});
const outcome: Outcome = { extractions, reads: readsWith(Object.keys(require.cache)) };
writeFileSync('outcome.json', JSON.stringify(outcome));
