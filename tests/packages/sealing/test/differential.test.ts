import { cpSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readManifest, readSurface, seal } from '@glassbox/core';
import { listFiles } from '@glassbox/core/plumbing';
import { exhaustive, ifExhaustive, project, realPackage, stockTsc, writeFiles } from '@glassbox/fixtures';
import { beforeAll, describe, expect, test } from 'vitest';
import { installCopy, run } from './installed.js';
import { classesOf, ordinaryUses, readmeExamples, subclasses } from './uses.js';

const pinned = (name) => realpathSync(join(import.meta.dirname, '../node_modules', name));
const PACKAGES = {
  commander: realPackage('commander'),
  'lru-cache': pinned('lru-cache'),
  'p-queue': pinned('p-queue'),
  eventemitter3: pinned('eventemitter3'),
  ...Object.fromEntries(ifExhaustive('@rushstack/terminal', 'rxjs').map((name) => [name, realPackage(name)])),
};
const OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'nodenext',
  types: ['node'],
  lib: ['es2022'],
  skipLibCheck: true,
};

/** The same consumers, of the packages as they are published and as they are sealed under the "sealed" policy. */
const roots = {};
const consumers = {};
let forbidden = 0;

beforeAll(() => {
  for (const side of ['before', 'after']) roots[side] = project({ 'package.json': { type: 'module' } });
  for (const [name, source] of Object.entries(PACKAGES)) {
    const id = name.replace(/\W/g, '');
    for (const [side, root] of Object.entries(roots)) {
      const dir = installCopy(root, name, source);
      // None of them deprecates a class.
      if (name === 'commander') {
        const text = readFileSync(join(dir, 'typings/index.d.ts'), 'utf8');
        writeFiles(dir, { 'typings/index.d.ts': text.replace('export class Option ', '/** @deprecated */\n$&') });
      }
      const manifest = { ...readManifest(dir), glassbox: { public: 'sealed' } };
      if (side === 'after')
        expect(seal(writeFiles(dir, { 'package.json': manifest })).sealed.classes).toBeGreaterThan(0);
      const copy = join(root, `node_modules/${id}-copy`);
      cpSync(dir, copy, { recursive: true });
      writeFiles(copy, { 'package.json': { ...manifest, name: `${id}-copy` } });
    }
    const api = classesOf(readSurface({ dir: join(roots.before, 'node_modules', name), consumerDir: roots.before }));
    const { uses, plugin } = ordinaryUses(name, `${id}-copy`, api);
    const lines = subclasses(name, api);
    forbidden += lines.length - 1;
    for (const [index, text] of readmeExamples(source, name, api).entries())
      consumers[`readme/${id}-${index}.ts`] = text;
    for (const [index, text] of uses.entries()) consumers[`uses/${id}-${index}.ts`] = text;
    consumers[`plugins/${id}.ts`] = plugin;
    consumers[`uses/${id}-forbidden.ts`] = lines.join('\n');
  }
  // A syntax error would stop the compiler before it checks any type. READMEs have fragments.
  const ts = classic('5.9');
  for (const [file, text] of Object.entries(consumers)) {
    if (ts.createSourceFile(file, text, ts.ScriptTarget.Latest).parseDiagnostics.length === 0) continue;
    expect(file).toMatch(/^readme/);
    delete consumers[file];
  }
  const compilerOptions = { ...OPTIONS, declaration: true, emitDeclarationOnly: true, rootDir: '.', outDir: 'out' };
  for (const root of Object.values(roots)) {
    writeFiles(root, {
      ...consumers,
      'tsconfig.json': { compilerOptions, include: ['readme', 'uses'] },
      // An augmentation changes every file of its program.
      'tsconfig.plugins.json': { compilerOptions, include: ['plugins'] },
    });
  }
}, 600_000);

function classic(version) {
  return createRequire(import.meta.url)(realPackage(`typescript-${version}`));
}

/** Each error with its whole message, and each declaration file that the consumers emit. */
function compiled(root, version) {
  rmSync(join(root, 'out'), { recursive: true, force: true });
  const output = ['tsconfig.json', 'tsconfig.plugins.json']
    .map((config) => run(root, stockTsc(version), '--project', config, '--pretty', 'false').output)
    .join('');
  const errors = output
    .replaceAll(root, '')
    // Before TypeScript 7, keys are listed in the order in which the compiler first met each string, in any type.
    .replace(/(?<=from type 'Record<.*': ).*/g, (list) => list.replace(/(?<!and )\b[a-zA-Z_$][\w$]*/g, 'key'))
    .trimEnd()
    .split(/\r?\n(?=\S)/);
  const emitted = listFiles(join(root, 'out')).map((file) => [file, readFileSync(join(root, 'out', file), 'utf8')]);
  return { errors, emitted: Object.fromEntries(emitted) };
}

function isRefusedSubclass(error) {
  const [, file, line] = /^(.*?)\((\d+),\d+\): error TS(?:2515|2654|18052)/.exec(error) ?? [];
  return /\bclass \w+ extends\b/.test(consumers[file]?.split('\n')[line - 1] ?? '');
}

describe('sealing real packages changes nothing but a subclass', () => {
  test.each(['7', ...ifExhaustive('5.4', '5.9', '6')])(
    'in what TypeScript %s reports and emits',
    { timeout: 600_000 },
    (version) => {
      const [before, after] = [compiled(roots.before, version), compiled(roots.after, version)];
      expect(after.errors.filter((error) => !isRefusedSubclass(error))).toEqual(before.errors);
      expect(after.emitted).toEqual(before.emitted);
      const isTried = (error) => error.includes('-forbidden.ts');
      expect(before.errors.filter(isTried).length).toBeLessThan(forbidden / 4);
      expect(after.errors.filter(isTried)).toHaveLength(forbidden);
      expect(before.errors.filter((error) => /TS2554/.test(error)).length).toBeGreaterThan(5);
      expect(Object.keys(before.emitted).filter((file) => file.startsWith('readme')).length).toBeGreaterThan(60);
    },
  );

  test.runIf(exhaustive).each(['5.4', '5.9', '6'])(
    'in what an editor with TypeScript %s shows',
    { timeout: 600_000 },
    (version) => {
      const [before, after] = [shown(roots.before, version), shown(roots.after, version)];
      expect(after).toEqual(before);
      expect(before.filter((line) => line.includes(' struck')).length).toBeGreaterThan(0);
      expect(before.length).toBeGreaterThan(500);
    },
  );
});

/** For each name in the consumers: its hover, the text at its definitions, and whether it is struck through. */
function shown(root, version) {
  const ts = classic(version);
  const { options } = ts.convertCompilerOptionsFromJson(OPTIONS, root);
  const files = Object.keys(consumers).filter((file) => /^(?:readme|uses)\/(?!rxjs|rushstack)/.test(file));
  const read = (name) => ts.sys.readFile(name);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => root,
    getCompilationSettings: () => options,
    getScriptFileNames: () => files.map((file) => join(root, file)),
    getScriptVersion: () => '1',
    getProjectVersion: () => '1',
    getScriptSnapshot: (name) => (ts.sys.fileExists(name) ? ts.ScriptSnapshot.fromString(read(name)) : undefined),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const program = service.getProgram();
  const textAt = ({ fileName, textSpan: { start, length } }) =>
    `${fileName.replace(root, '')} ${
      program
        .getSourceFile(fileName)
        .text.slice(start, start + length)
        .split(/\s/)[0]
    }`;
  return files.flatMap((file) => {
    const path = join(root, file);
    const struck = service.getSuggestionDiagnostics(path).filter(({ reportsDeprecated }) => reportsDeprecated);
    const names = [...consumers[file].matchAll(/(?<=\.|\bnew |\bconst )[A-Za-z]\w*/g)].map(({ 0: name, index }) => {
      const { displayParts = [], documentation = [], tags = [] } = service.getQuickInfoAtPosition(path, index) ?? {};
      const hover = [...displayParts, ...documentation].map(({ text }) => text).join('');
      const definitions = (service.getDefinitionAtPosition(path, index) ?? []).map(textAt);
      return `${file} ${name}: ${hover} ${tags.map((tag) => tag.name).join()} -> ${definitions.join()}`;
    });
    return [...names, ...struck.map(({ start }) => `${file}:${start} struck`)];
  });
}
