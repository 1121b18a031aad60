import { GlassboxError, Linter, type EditorFinding } from '@glassbox/core';
import { isRecord } from '@glassbox/core/plumbing';
import type { RuleContext } from './host.js';

/** One analysis of one text, which all the rules share. */
interface Pass {
  key: string;
  text: string;
  findings: EditorFinding[];
  /** The rules that have had their findings. One that asks again has begun another pass, and other files may have changed. */
  served: Set<string>;
}

const linter = new Linter();
let last: Pass | undefined;

/** The findings of one rule in the text that is being linted. */
export function findingsOf(rule: string, context: RuleContext): EditorFinding[] {
  const { filename, physicalFilename } = context;
  const { text } = context.sourceCode;
  // A block of code in Markdown or a component is no file of the project.
  if (filename !== physicalFilename || text === undefined) return [];
  const project = projectIn(context.settings);
  const key = JSON.stringify([filename, project]);
  if (last?.key !== key || last.text !== text || last.served.has(rule)) {
    last = { key, text, served: new Set(), findings: analyse(rule, filename, text, project) };
  }
  last.served.add(rule);
  return last.findings.filter((finding) => finding.rule === rule);
}

/** A package that cannot be read is said once, by whichever rule is on, and does not stop the other rules of the linter. */
function analyse(rule: string, file: string, text: string, project: string | undefined): EditorFinding[] {
  try {
    return linter.lint(file, text, { project });
  } catch (error) {
    if (!(error instanceof GlassboxError)) throw error;
    const message = `Glassbox could not check this file. ${error.message}`;
    return [{ rule, severity: 'error', message, ...(error.fix !== undefined && { fix: error.fix }), suggestions: [] }];
  }
}

function projectIn({ glassbox = {} }: RuleContext['settings']): string | undefined {
  const { project, ...others } = isRecord(glassbox) ? glassbox : { project: null };
  if ((project === undefined || typeof project === 'string') && Object.keys(others).length === 0) return project;
  throw new GlassboxError(
    `settings.glassbox is ${JSON.stringify(glassbox)}. Its one setting is "project", the path of a tsconfig from the package's folder.`,
  );
}
