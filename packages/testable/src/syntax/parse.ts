import { parseSync, visitorKeys } from 'oxc-parser';
import type { Comment, Node, Program } from 'oxc-parser';

export interface Source {
  text: string;
  program: Program;
  isTypeScript: boolean;
  /** Whether Svelte compiles it. */
  hasRunes: boolean;
  /** Whether the doc comment of the declaration that starts here holds `@testable`. */
  isTagged(start: number): boolean;
}

export interface SyntaxProblem {
  problem: string;
}

function taggedPositions(text: string, comments: readonly Comment[]): Set<number> {
  const tagged = new Set<number>();
  // Other comments, such as a linter's, may stand between a doc comment and its declaration.
  const gap = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
  for (const { value, end } of comments) {
    if (!/(?:^|[\s*])@testable(?![\w/-])/.test(value)) continue;
    gap.lastIndex = end;
    gap.test(text);
    tagged.add(gap.lastIndex);
  }
  return tagged;
}

export function parse(file: string, text: string): Source | SyntaxProblem {
  const isTypeScript = /\.[cm]?tsx?$/.test(file);
  const lang = isTypeScript ? (file.endsWith('x') ? 'tsx' : 'ts') : 'jsx';
  let result = parseSync(file, text, { lang, sourceType: 'module', preserveParens: false });
  if (result.errors.length > 0) {
    const script = parseSync(file, text, { lang, sourceType: 'commonjs', preserveParens: false });
    if (script.errors.length === 0) result = script;
  }
  const [error] = result.errors;
  if (error) {
    const line = text.slice(0, error.labels[0]?.start ?? 0).split('\n').length;
    return { problem: `line ${line}: ${error.message}` };
  }
  const tagged = taggedPositions(text, text.includes('@testable') ? result.comments : []);
  const hasRunes = /\.svelte\.([^./\\]+\.)*[jt]s$/.test(file);
  return { text, program: result.program, isTypeScript, hasRunes, isTagged: (start) => tagged.has(start) };
}

export function forEachChild(node: Node, visit: (child: Node, key: string) => void): void {
  for (const key of visitorKeys[node.type] ?? []) {
    const value = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    if (!Array.isArray(value)) {
      if (value) visit(value, key);
    } else for (const child of value) if (child) visit(child, key);
  }
}

/** Where a declaration starts, with decorators that stand before `export`. */
export function startOf(statement: Node): number {
  const inner = 'declaration' in statement ? statement.declaration : statement;
  const decorator = inner && 'decorators' in inner ? inner.decorators?.[0] : undefined;
  return Math.min(statement.start, decorator?.start ?? Infinity);
}
