import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import glassbox from '../dist/index.js';

const home = join(import.meta.dirname, '..');

/** ESLint as an editor holds it. It gives the messages of a text, or of the file as it is on disk. */
export function editor(cwd, ...configs) {
  const overrideConfig = [
    { files: ['**/*.ts'], languageOptions: { parser } },
    glassbox.configs.recommended,
    ...configs,
  ];
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
  return async (filePath, text) => {
    const [result] = await (text === undefined ? eslint.lintFiles(filePath) : eslint.lintText(text, { filePath }));
    return result.messages;
  };
}

export const brief = (messages) => messages.map(({ line, ruleId }) => `${line} ${ruleId.replace('glassbox/', '')}`);

/** Links the plugin and the parser into a project, for a configuration file to import. */
export function install(dir) {
  for (const scope of ['@glassbox', '@typescript-eslint'])
    mkdirSync(join(dir, 'node_modules', scope), { recursive: true });
  symlinkSync(home, join(dir, 'node_modules/@glassbox/eslint-plugin'), 'junction');
  const name = 'node_modules/@typescript-eslint/parser';
  symlinkSync(join(home, name), join(dir, name), 'junction');
  return dir;
}

/** Runs a linter's command to its end. */
export function run(cwd, script, ...args) {
  return spawnSync(process.execPath, [join(home, 'node_modules', script), ...args], { cwd, encoding: 'utf8' });
}
