import { compile, type CompileError, type Entry } from '@glassbox/core';
import { shortenPaths } from '../rules/facts/paths.js';
import { renderSuite, type Placed } from './render.js';
import type { ContractTest, Suite } from './suite.js';

/** What the compiler made of one test. */
export interface Outcome {
  test: ContractTest;
  entry: Entry;
  subject: string;
  /** `accepted`: a forbidden use compiles. `refused`: an allowed use is refused. `fault`: the test proves nothing. */
  verdict: 'passed' | 'accepted' | 'refused' | 'fault';
  error?: CompileError;
}

/** Compiles every suite against the package installed in `consumerDir`, in one program for each condition. */
export function runSuites(suites: readonly Suite[], consumerDir: string): Outcome[] {
  const rendered = suites.map((suite, index) => ({
    entry: suite.entry,
    file: `contract-${index}.${suite.entry.mode === 'import' ? 'mts' : 'cts'}`,
    ...renderSuite(suite, false),
  }));
  const errors = new Map<string, CompileError[]>();
  for (const condition of new Set(suites.map(({ entry }) => entry.condition))) {
    const group = rendered.filter(({ entry }) => entry.condition === condition);
    const files = Object.fromEntries(group.map(({ file, source }) => [file, source]));
    for (const error of compile({ dir: consumerDir, files, condition })) {
      const key = `${error.file}:${error.line}`;
      errors.set(key, [...(errors.get(key) ?? []), { ...error, message: shortenPaths(error.message, consumerDir) }]);
    }
  }
  return rendered.flatMap(({ entry, file, placed }) =>
    placed.map((item) => ({
      test: item.test,
      entry,
      subject: item.block.subject,
      ...judge(item, (line) => errors.get(`${file}:${line}`) ?? []),
    })),
  );
}

function judge(
  { test, line, supports }: Placed,
  errorsAt: (line: number) => CompileError[],
): Pick<Outcome, 'verdict' | 'error'> {
  const [unsupported] = supports.flatMap(errorsAt);
  if (unsupported) return { verdict: 'fault', error: unsupported };
  const errors = errorsAt(line);
  const unexpected = errors.find(({ code }) => !test.refusals.includes(code));
  if (unexpected) return { verdict: 'fault', error: unexpected };
  const [error] = errors;
  if (!test.forbidden) return error ? { verdict: 'refused', error } : { verdict: 'passed' };
  if (error) return { verdict: 'passed' };
  // TypeScript enforces its own modifiers, so there it is the test that is wrong.
  return { verdict: test.forbidden.by === 'language' ? 'fault' : 'accepted' };
}
