import * as fc from 'fast-check';

export const change = (more = {}) => ({
  entry: '.',
  path: 'Cart.total',
  kind: 'return-widened',
  severity: 'breaking',
  bump: 'major',
  message: 'Cart.total may now return undefined.',
  before: 'total(): number;',
  after: 'total(): number | undefined;',
  file: 'src/cart.ts',
  line: 12,
  column: 3,
  witness: {
    filename: 'witness.mts',
    source: "import { Cart } from 'pricing';\nconst total: number = new Cart().total();\n",
    error: "witness.mts(2,7): error TS2322: Type 'number | undefined' is not assignable to type 'number'.",
  },
  ...more,
});

export const diffOf = (changes, more = {}): any => ({
  schemaVersion: 1,
  ok: false,
  old: { name: 'pricing', version: '1.0.0' },
  new: { name: 'pricing', version: '1.0.1' },
  bump: 'major',
  declared: { bump: 'patch', version: 'patch' },
  suggestedVersion: '2.0.0',
  changes,
  unusedAccepts: [],
  notes: [],
  directory: '.',
  ...more,
});

export const finding = (more = {}) => ({
  rule: 'internal-leak',
  severity: 'error',
  message: 'reset is internal, but the published declarations let consumers import it.',
  fix: 'Run `glassbox seal` after the build.',
  file: 'src/index.ts',
  line: 4,
  column: 17,
  entry: '.',
  path: 'reset',
  ...more,
});

export const checkOf = (findings, more = {}): any => ({
  schemaVersion: 1,
  ok: findings.every(({ severity }) => severity !== 'error'),
  packages: [{ name: 'pricing', version: '1.0.0', directory: '.', findings, ...more }],
});

// prettier-ignore
const PIECES = [
  '`', '``', '```', '````', '~~~', '\n', '\n\n', '\r', '\r\n', '\u2028', ' ', '    ', '\t', '\\', '|', '*', '**', '_', '~~',
  '<', '>', '</details>', '<img src=x>', '<!--', '-->', '<script>', '&lt;', '&#64;', '@octocat', '@org/team', '#1', 'GH-1',
  '[a](b)', '![a](b)', '[^1]', '[a]: b', '[ ] ', 'https://example.com', 'www.example.com', 'a@example.com', ':tada:', '$x$',
  '# ', '- ', '+ ', '1. ', '1) ', '> ', '===', '---', '(', ')', '"', '.', ',', ':', '::', '::error::', '##[error]', '%', '%0A',
  '{0}', '\0', '\u001B[31m', '\u202E', '\uD83D', '😀', 'é', 'word',
];

/** Text made of whatever means something in Markdown, HTML, a workflow command or a SARIF message. */
export const awkwardText = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));

/** Results of `diff` and `check` in which every text that a package controls comes from `next`. */
export function resultsWith(next: () => string) {
  const text = () => `${next()}x${next()}`;
  const place = () => ({ entry: `./${text()}`, path: text(), message: text(), file: `src/${text()}` });
  const changes = () => [
    change({ ...place(), before: text(), after: text(), witness: { source: text(), error: text() } }),
    change({ ...place(), severity: 'risky', condition: text(), witness: undefined }),
    change({ ...place(), accepted: { reason: text() } }),
    change({ ...place(), severity: 'compatible', witness: undefined }),
  ];
  const identity = () => ({ name: text(), version: text() });
  const diff = () =>
    diffOf(changes(), { old: identity(), new: identity(), notes: [text()], unusedAccepts: [{ path: text() }] });
  const findings = ['error', 'warning'].map((severity) =>
    finding({ ...place(), severity, fix: text(), detail: text(), sourceLine: text() }),
  );
  return { diffs: [diff(), diff()], check: checkOf(findings, { ...identity(), notes: [text()] }) };
}

/** Such results with awkward texts. */
export const awkwardResults = fc.infiniteStream(awkwardText).map((texts) => resultsWith(() => texts.next().value));
