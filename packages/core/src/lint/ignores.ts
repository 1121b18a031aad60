import { SyntaxKind as K, type SourceFile } from 'typescript/ast';
import type { Finding } from '../findings/finding.js';
import { RULE_IDS } from '../manifest/rule-ids.js';
import type { Problem } from '../findings/rule.js';
import type { Linted } from './read/reader.js';
import { childrenOf, isFromJsDoc, type Syntax } from '../syntax/nodes.js';

/** The comments of one file that silence findings. */
export interface Ignores {
  silences(finding: Finding): boolean;
  /** The comments that are written wrongly, and silence nothing. */
  faults: Problem[];
}

const DIRECTIVE = /\/[/*][ \t]*(glassbox-ignore|@ts-expect-error)(.*?)(?:\*\/.*)?$/gm;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const TEXTS = new Set([
  K.StringLiteral,
  K.NoSubstitutionTemplateLiteral,
  K.TemplateHead,
  K.TemplateMiddle,
  K.TemplateTail,
  K.RegularExpressionLiteral,
]);

/** In a test, `@ts-expect-error` counts too: such a line is there to show that the use is forbidden. */
export function readIgnores({ ast, site }: Linted, file: string): Ignores {
  const silenced = new Set<string>();
  const faults: Problem[] = [];
  for (const { 1: kind, 2: rest = '', index } of ast.text.matchAll(DIRECTIVE)) {
    const expectsError = kind !== 'glassbox-ignore';
    if ((expectsError && site.role === 'production') || !startsComment(ast, index)) continue;
    const { line, character } = ast.getLineAndCharacterOfPosition(index);
    const [, list = '', reason = ''] = /^([^:]*):?(.*)$/.exec(rest) ?? [];
    const rules = expectsError ? RULE_IDS : list.split(',').map((rule) => rule.trim());
    const fault = expectsError ? undefined : faultIn(rules, reason);
    if (fault) {
      faults.push({
        location: { file, line: line + 1, column: character + 1 },
        message: `This comment ${fault}, so it silences nothing.`,
        fix: 'Write it as: // glassbox-ignore <rule>: reason',
      });
    } else for (const rule of rules) silenced.add(`${coveredLine(ast, line) + 1} ${rule}`);
  }
  return { silences: ({ line, rule }) => silenced.has(`${line} ${rule}`), faults };
}

/** The text of a line, counted from 0. */
export function lineOf(file: SourceFile, line: number): string {
  const starts = file.getLineStarts();
  return file.text.slice(starts[line] ?? file.text.length, starts[line + 1]).replace(/[\r\n]+$/, '');
}

function faultIn(rules: readonly string[], reason: string): string | undefined {
  const unknown = rules.find((rule) => !RULE_IDS.some((id) => id === rule));
  if (unknown === '') return 'names no rule';
  if (unknown !== undefined) return `names ${JSON.stringify(unknown)}, which is no rule`;
  return reason.trim() === '' ? 'gives no reason' : undefined;
}

/** A comment beside code covers its own line. One that stands alone covers the next line of code. */
function coveredLine(file: SourceFile, line: number): number {
  while (isComment(lineOf(file, line))) line++;
  return line;
}

function isComment(text: string): boolean {
  return /^(?:\/\/|\/\*(?!.*\*\/\s*\S)|\*|\{\s*\/\*.*\*\/\s*\}$)/.test(text.trim());
}

/** The same characters may stand in a string, or inside another comment. */
function startsComment(file: SourceFile, position: number): boolean {
  let node: Syntax = file;
  let from = 0;
  for (;;) {
    const children: Syntax[] = childrenOf(node).filter((child) => !isFromJsDoc(child));
    from = Math.max(node.pos, children.findLast(({ end }) => end <= position)?.end ?? 0);
    const inner = children.find(({ pos, end }) => pos <= position && position < end);
    if (!inner) break;
    node = inner;
  }
  if (node.kind === K.JsxText || (TEXTS.has(node.kind) && position >= node.getStart())) return false;
  for (const { index } of file.text.slice(from).matchAll(COMMENT))
    if (from + index >= position) return from + index === position;
  return false;
}
