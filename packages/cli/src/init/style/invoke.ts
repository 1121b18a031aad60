// Runs the project's own copy of a formatter or a linter, and reads what it has against some files.
import { join, resolve } from 'node:path';
import { runProcess } from '@glassbox/blackbox';
import { readManifest } from '@glassbox/core/base';
import { relativePath } from '@glassbox/core/plumbing';
import { installedAt } from '../setup.js';
import type { StyleTool, ToolName } from './tools.js';

/** One objection of a tool. */
export interface Complaint {
  /** Relative to the folder that the tool ran in. */
  file: string;
  rule?: string | undefined;
  line?: number | undefined;
  /** Whether the tool's own fix would change the file for it. */
  fixable: boolean;
}

/** One way to run a tool. */
export interface Pass {
  check: string[];
  fix: string[];
  /** The files that it may be given. */
  files: RegExp;
  /** Nothing is returned where the tool did not get as far as the files. */
  read(
    output: { stdout: string; output: string; status: number | null },
    files: string[],
    dir: string,
  ): Complaint[] | undefined;
  /** The comment that silences rules on the next line. */
  silence?: string;
}

const CODE = /\.[cm]?[jt]s$/;
const CODE_OR_JSON = /\.(?:[cm]?[jt]s|jsonc?)$/;

const listed: Pass['read'] = ({ stdout, status }, files) =>
  status === 0 || status === 1
    ? files.filter((file) => stdout.split(/\r?\n/).includes(file)).map((file) => ({ file, fixable: true }))
    : undefined;

const annotated: Pass['read'] = ({ output, status }, files, dir) => {
  const found = [...output.matchAll(/^::(?:error|warning) title=([^,]*),file=([^,]*)/gm)]
    .map(([, rule = '', file = '']) => ({ file: relativePath(dir, resolve(dir, file)), rule, fixable: true }))
    .filter(({ file }) => files.includes(file));
  return status === 0 || found.length > 0 ? found : undefined;
};

const eslintJson: Pass['read'] = ({ stdout }, _, dir) => {
  type Result = {
    filePath: string;
    messages: { ruleId: string | null; line?: number; fatal?: boolean; fix?: object }[];
  };
  try {
    return (JSON.parse(stdout.slice(stdout.search(/^\[[{\]]/m))) as Result[]).flatMap(({ filePath, messages }) =>
      // What has no rule and is not fatal says that the file is ignored.
      messages
        .filter(({ ruleId, fatal }) => ruleId || fatal)
        .map(({ ruleId, line, fix }) => ({
          file: relativePath(dir, resolve(dir, filePath)),
          rule: ruleId ?? undefined,
          line,
          fixable: fix !== undefined,
        })),
    );
  } catch {
    return undefined;
  }
};

const unixLines: Pass['read'] = ({ stdout }) =>
  [...stdout.matchAll(/^(.+?):(\d+):\d+: .*\[\w+\/([\w-]+)\(([\w-]+)\)\]$/gm)].map(
    ([, file = '', line, plugin = '', rule]) => ({
      file,
      rule: plugin === 'eslint' ? rule : `${plugin.replace(/^eslint-plugin-|-eslint$/, '')}/${rule}`,
      line: Number(line),
      fixable: true,
    }),
  );

/** dprint lists absolute paths, and has a status of its own for a file that differs. */
const dprintList: Pass['read'] = ({ stdout, status }, files, dir) => {
  const named = new Set(stdout.split(/\r?\n/).map((path) => relativePath(dir, resolve(dir, path))));
  return status === 0 || status === 20
    ? files.filter((file) => named.has(file)).map((file) => ({ file, fixable: true }))
    : undefined;
};

const standardLines: Pass['read'] = ({ stdout, status }, _, dir) => {
  const found = [...stdout.matchAll(/^ {2}(.+?):(\d+):\d+: .* \(([\w@/-]+)\)$/gm)].map(([, file = '', line, rule]) => ({
    file: relativePath(dir, resolve(dir, file)),
    rule: rule === 'null' ? undefined : rule,
    line: Number(line),
    fixable: true,
  }));
  return status === 0 || found.length > 0 ? found : undefined;
};

const standard = (files: RegExp): Pass => ({
  check: [],
  fix: ['--fix'],
  files,
  read: standardLines,
  silence: 'eslint-disable-next-line',
});

const biome = (...args: string[]): Pass => {
  const check = [...args, '--reporter=github', '--no-errors-on-unmatched', '--files-ignore-unknown=true'];
  return { check, fix: [...check, '--write'], files: CODE_OR_JSON, read: annotated };
};

/** Biome is two passes, so that an old warning of its linter does not keep a file from being formatted. */
export const PASSES: Partial<Record<ToolName, Pass[]>> = {
  eslint: [
    {
      check: ['--format=json'],
      fix: ['--fix'],
      files: CODE_OR_JSON,
      read: eslintJson,
      silence: 'eslint-disable-next-line',
    },
  ],
  xo: [
    { check: ['--reporter=json'], fix: ['--fix'], files: CODE, read: eslintJson, silence: 'eslint-disable-next-line' },
  ],
  standard: [standard(/\.[cm]?js$/)],
  'ts-standard': [standard(CODE)],
  oxlint: [
    { check: ['--format=unix'], fix: ['--fix'], files: CODE, read: unixLines, silence: 'oxlint-disable-next-line' },
  ],
  biome: [biome('check', '--formatter-enabled=false'), biome('format')],
  prettier: [{ check: ['--list-different'], fix: ['--write'], files: CODE_OR_JSON, read: listed }],
  oxfmt: [
    {
      check: ['--list-different', '--no-error-on-unmatched-pattern'],
      fix: ['--write'],
      files: CODE_OR_JSON,
      read: listed,
    },
  ],
  dprint: [
    {
      check: ['check', '--list-different', '--allow-no-files'],
      fix: ['fmt', '--allow-no-files'],
      files: CODE_OR_JSON,
      read: dprintList,
    },
  ],
};

/** The script behind a tool's command, where the project has it installed. */
export function binOf(tool: StyleTool, dir: string): string | undefined {
  const folder = installedAt(tool.package, dir);
  const { bin } = folder === undefined ? {} : readManifest(folder);
  const script = typeof bin === 'string' ? bin : bin?.[tool.name];
  return folder && script && join(folder, script);
}

/** Runs a tool on some files of `dir`. */
export async function invoke(
  bin: string,
  dir: string,
  pass: Pass,
  how: 'check' | 'fix',
  files: string[],
): Promise<Complaint[] | undefined> {
  if (files.length === 0) return [];
  const paths = files.map((file) => (file.startsWith('-') ? `./${file}` : file));
  const env = { NO_COLOR: '1', FORCE_COLOR: undefined };
  return pass.read(
    await runProcess(process.execPath, [bin, ...pass[how], ...paths], { cwd: dir, env, timeout: 300_000 }),
    files,
    dir,
  );
}
