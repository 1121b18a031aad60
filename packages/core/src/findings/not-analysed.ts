import { defineRule, type Problem, type Rule } from './rule.js';

/** Shared by `check` and `lint`: whatever they had to pass over is said, so that silence means checked. */
export const notAnalysed: Rule<{ gaps: readonly Problem[] }> = defineRule({
  id: 'not-analysed',
  severity: 'warning',
  summary: 'A part of the package that Glassbox could not analyse.',
  why: 'A clean result should mean that everything was checked. This names what was not, and why.',
  failing: {
    'package.json': '{ "name": "lib", "version": "1.0.0", "main": "index.js" }',
    'index.js': 'exports.add = (a, b) => a + b;',
  },
  fixed: { 'index.d.ts': 'export declare function add(a: number, b: number): number;' },
  check: ({ gaps }) => gaps,
});
