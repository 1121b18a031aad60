// API changes with their right verdict under the model in docs/reference/diff.md. The verdicts are model-labelled.
// `before` and `after` are a package's index.d.ts, or its files by path. `at` lists the paths of the changes of the
// case's severity, where a case is about how a change is reported.

/** A change that `consumer`, which imports from 'lib', does not survive. */
export const breaking = (name, before, after, consumer, at) => ({
  name,
  verdict: 'breaking',
  before,
  after,
  consumer,
  at,
});

/** A change that cannot be proven to break anyone, nor be ruled out. */
export const risky = (name, before, after, bump) => ({ name, verdict: 'risky', before, after, bump });

/** A change that breaks no one. */
export const compatible = (name, before, after) => ({ name, verdict: 'compatible', before, after });

/** Another way to write the same API. */
export const unchanged = (name, before, after) => ({ name, verdict: 'unchanged', before, after });
