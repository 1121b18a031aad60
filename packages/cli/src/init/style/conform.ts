// No one can guess a project's line width or order of imports. So its own tools are asked about each file before the
// edit, and put right afterwards those that they had nothing to fix in.
import { join } from 'node:path';
import { readText, relativePath } from '@glassbox/core/plumbing';
import { Draft } from '../edit/draft.js';
import { endOfLine } from '../edit/insert.js';
import type { InitTask } from '../result.js';
import { binOf, invoke, PASSES, type Complaint, type Pass } from './invoke.js';
import { homesOf, TOOLS, type StyleTool } from './tools.js';

/** A run of one tool in one folder. */
export interface StyleCheck {
  tool: StyleTool;
  pass: Pass;
  bin: string;
  dir: string;
  /** Relative to `dir`. */
  files: string[];
}

/** The runs that cover the files which the drafts edit, and the configurations of tools that they create. */
export function styleChecks(drafts: readonly Draft[], root: string): StyleCheck[] {
  return TOOLS.flatMap((tool) => {
    const byHome = new Map<string, string[]>();
    for (const draft of drafts.filter(({ edits }) => edits.length > 0)) {
      const [home] = homesOf(tool, draft.dir, root);
      if (home === undefined) continue;
      const files = draft.edits
        .filter(({ action, file }) => action === 'edit' || TOOLS.some(({ configs }) => configs.test(file)))
        .map(({ file }) => relativePath(home, join(draft.dir, file)));
      byHome.set(home, [...(byHome.get(home) ?? []), ...files]);
    }
    return [...byHome].flatMap(([dir, all]) =>
      (PASSES[tool.name] ?? []).flatMap((pass) => {
        const [bin, files] = [binOf(tool, dir), all.filter((file) => pass.files.test(file))];
        return bin === undefined || files.length === 0 ? [] : [{ tool, pass, bin, dir, files }];
      }),
    );
  });
}

/** Writes the drafts, and returns what the tools still have against the result. */
export async function writeInStyle(
  drafts: readonly Draft[],
  checks: readonly StyleCheck[],
  onProgress?: (step: string) => void,
): Promise<InitTask[]> {
  const before = new Map<StyleCheck, { complaints: Complaint[]; configs: Map<string, string> }>();
  for (const check of checks) {
    const { tool, pass, bin, dir, files } = check;
    onProgress?.(`Running ${tool.name}`);
    const texts = new Map(
      files.flatMap((file) =>
        [readText(join(dir, file))].flatMap((text) => (text === undefined ? [] : [[file, text] as const])),
      ),
    );
    const complaints = await invoke(bin, dir, pass, 'check', [...texts.keys()]);
    // A tool that does not run today has no verdict to keep.
    if (complaints)
      before.set(check, { complaints, configs: new Map([...texts].filter(([file]) => tool.configs.test(file))) });
  }
  for (const draft of drafts) draft.write();
  const todo: InitTask[] = [];
  for (const [check, { complaints, configs }] of before) {
    onProgress?.(`Running ${check.tool.name}`);
    todo.push(...(await conform(check, complaints, configs)));
  }
  return todo;
}

async function conform(
  { tool, pass, bin, dir, files }: StyleCheck,
  before: Complaint[],
  configs: Map<string, string>,
): Promise<InitTask[]> {
  const newIn = async (which: string[]): Promise<Complaint[] | undefined> =>
    (await invoke(bin, dir, pass, 'check', which))?.filter(
      ({ file, rule }) => !before.some((old) => old.file === file && old.rule === rule),
    );
  let left = await newIn(files);
  if (!left) {
    const restored = new Draft(dir);
    for (const [file, text] of configs) restored.set(file, text, 'as it was');
    restored.write();
    const undone = configs.size > 0 ? `, so ${[...configs.keys()].join(', ')} was put back` : '';
    return [
      {
        message: `${tool.name} did not run after the edits${undone}. Have it ignore the files that were created, and run it on:`,
        snippet: files.join(' '),
      },
    ];
  }
  // A fix would also change what the author has left as it is.
  const fixable = filesOf(left.filter((found) => found.fixable)).filter(
    (file) => !before.some((old) => old.file === file && old.fixable),
  );
  if (fixable.length > 0) {
    await invoke(bin, dir, pass, 'fix', fixable);
    left = (await newIn(filesOf(left))) ?? left;
  }
  const silenceable = left.filter(({ file, rule, line }) => rule && line && !/\.jsonc?$/.test(file));
  if (pass.silence !== undefined && silenceable.length > 0) {
    silence(dir, pass.silence, silenceable);
    left = (await newIn(filesOf(left))) ?? left;
  }
  if (left.length === 0) return [];
  const rules = [...new Set(left.flatMap(({ rule }) => rule ?? []))].join(', ');
  return [
    {
      message: `${tool.name} objects to an edit${rules && ` (${rules})`}, and cannot put it right. To see why, run:`,
      snippet: `${tool.name} ${filesOf(left).join(' ')}`,
    },
  ];
}

function filesOf(complaints: Complaint[]): string[] {
  return [...new Set(complaints.map(({ file }) => file))];
}

/** Puts a comment above each line that a rule has come to object to. */
function silence(dir: string, directive: string, complaints: readonly Complaint[]): void {
  const draft = new Draft(dir);
  for (const file of new Set(complaints.map((complaint) => complaint.file))) {
    const text = draft.read(file) ?? '';
    const lines = text.split(/(?<=\n)/).map((line, index) => {
      const rules = new Set(
        complaints.filter((found) => found.file === file && found.line === index + 1).map(({ rule }) => rule),
      );
      return rules.size === 0
        ? line
        : `${/^[ \t]*/.exec(line)?.[0]}// ${directive} ${[...rules].join(', ')}${endOfLine(text)}${line}`;
    });
    draft.set(file, lines.join(''), 'silences rules');
  }
  draft.write();
}
