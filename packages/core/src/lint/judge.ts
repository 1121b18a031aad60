import { relativePath } from '../files/paths.js';
import type { Finding } from '../findings/finding.js';
import { notAnalysed } from '../findings/not-analysed.js';
import { runRules } from '../findings/rule.js';
import type { Config } from '../manifest/config.js';
import { lineOf, readIgnores } from './ignores.js';
import type { Remedy } from './model/remedies.js';
import { readFacts } from './read/read-facts.js';
import type { Reader } from './read/reader.js';
import type { SignatureMemory } from './read/signature-memory.js';
import { RULES } from './rules/all.js';

/** A finding, with the ways to put it right that its rule knows. */
export interface Verdict extends Finding {
  remedies?: readonly Remedy[];
}

/** Runs the rules on the files that a reader lints, and leaves out what their comments silence. */
export function judge(reader: Reader, config: Config, memory?: SignatureMemory): Verdict[] {
  const facts = readFacts(reader, memory);
  const files = new Map(
    reader.linted.map((linted) => {
      const file = relativePath(reader.codebase.packages.own.dir, linted.site.file);
      return [file, { ast: linted.ast, ignores: readIgnores(linted, file) }];
    }),
  );
  const gaps = [...facts.gaps, ...[...files.values()].flatMap(({ ignores }) => ignores.faults)];
  return [...runRules(RULES, facts, config), ...runRules([notAnalysed], { gaps }, config)].flatMap((finding) => {
    const file = files.get(finding.file ?? '');
    if (!file || finding.line === undefined) return finding;
    return file.ignores.silences(finding) ? [] : { ...finding, sourceLine: lineOf(file.ast, finding.line - 1) };
  });
}

export function findingOf({ remedies: _remedies, ...finding }: Verdict): Finding {
  return finding;
}
