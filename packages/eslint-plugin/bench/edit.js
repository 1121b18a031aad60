// Usage: pnpm --filter @glassbox/eslint-plugin bench
// Times ESLint with the plugin after an edit, against a full `glassbox lint`. Both must report what the edit breaks.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import { writeFiles } from '../../../bench/setup.js';
import glassbox from '../dist/index.js';
import { library, SHAPES } from './projects.js';

const ROUNDS = 9;
const command = join(import.meta.dirname, '../../cli/bin/glassbox.js');
const root = realpathSync(mkdtempSync(join(tmpdir(), 'bench-')));
process.on('exit', () => rmSync(root, { recursive: true, force: true })).on('SIGINT', () => process.exit(130));

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function timed(job) {
  const start = performance.now();
  const rules = await job();
  if (!rules.some((rule) => rule.endsWith('extends-final'))) throw new Error(`The fault was missed: ${rules}`);
  return performance.now() - start;
}

console.log(`Node ${process.version}, ${availableParallelism()} cores, medians of ${ROUNDS} rounds\n`);
console.log('| Project | Edited module | `glassbox lint` (ms) | Unsaved edit (ms) | Saved edit (ms) | Share |');
console.log('| --- | --- | --- | --- | --- | --- |');
for (const [shape, moduleText] of Object.entries(SHAPES)) {
  const cwd = writeFiles(join(root, shape), library(moduleText));
  const overrideConfig = [{ files: ['**/*.ts'], languageOptions: { parser } }, glassbox.configs.recommended];
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
  for (const [kind, index] of Object.entries({ exported: 151, internal: 4 })) {
    const filePath = `src/module-${index}.ts`;
    const edited = (name) => `${moduleText(index)}\nexport class ${name} extends Result${index} {}\n`;
    const inEditor = async (text) =>
      (await eslint.lintText(text, { filePath }))[0].messages.map(({ ruleId }) => ruleId);
    const inFull = () => {
      const { stdout } = spawnSync(process.execPath, [command, 'lint', '--json'], { cwd, maxBuffer: 1 << 28 });
      return JSON.parse(stdout).packages[0].findings.map(({ rule }) => rule);
    };
    await inEditor(moduleText(index));
    // They take turns, so that a busy moment slows them all.
    const [unsaved, saved, full] = [[], [], []];
    for (let round = 0; round < ROUNDS; round++) {
      unsaved.push(await timed(() => inEditor(edited(`Typed${round}`))));
      writeFiles(cwd, { [filePath]: edited(`Saved${round}`) });
      saved.push(await timed(() => inEditor(edited(`Saved${round}`))));
      full.push(await timed(inFull));
    }
    writeFiles(cwd, { [filePath]: moduleText(index) });
    const times = [full, unsaved, saved].map(median);
    const share = `${Math.round((100 * Math.max(times[1], times[2])) / times[0])}%`;
    console.log(`| ${[shape, kind, ...times.map(Math.round), share].join(' | ')} |`);
  }
}
