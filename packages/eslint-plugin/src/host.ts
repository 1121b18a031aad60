// The little that the rules need of ESLint's interface, which oxlint has too. Neither need be installed for the types.

/** A place in a text. Lines count from 1, and columns from 0. */
export interface Position {
  line: number;
  column: number;
}

/** Replaces a range of the text. */
export interface Fix {
  range: [start: number, end: number];
  text: string;
}

/** What a rule tells the linter. */
export interface Report {
  loc: { start: Position; end: Position };
  messageId: string;
  data: Record<string, string>;
  suggest: { messageId: string; data: Record<string, string>; fix(): Fix[] }[];
}

/** What the linter tells a rule. */
export interface RuleContext {
  filename: string;
  physicalFilename: string;
  /** ESLint has languages whose source is no text. */
  sourceCode: object & { text?: string };
  settings: Readonly<Record<string, unknown>>;
  report(report: Report): void;
}

/** One of the plugin's rules. */
export interface Rule {
  meta: {
    type: 'problem';
    docs: { description: string };
    hasSuggestions: true;
    messages: Record<string, string>;
    schema: never[];
  };
  create(context: RuleContext): { Program(): void };
}
