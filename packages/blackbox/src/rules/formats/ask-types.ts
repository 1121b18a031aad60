// What the surface does not say about CommonJS declarations, asked of the compiler in one compilation.
import type { Compile } from '../facts/model.js';
import type { Way } from './ways.js';

/** `known` asks for the properties of `export =` beyond these. Without it, the question is about the default export. */
export interface Question {
  way: Way;
  known?: ReadonlySet<string>;
}

// The properties of an array or a primitive are not meant as exports, and an index signature names none.
const PRELUDE = `type Names<T> = T extends readonly unknown[] | string | number | boolean ? never : string & keyof { [K in keyof T as string extends K ? never : K]: 1 };
type Callable<T> = 0 extends 1 & T ? never : T extends Function ? 'callable' : 'object';`;

/**
 * For each question, the missing names, or `callable` or `object`. An answer is the type that the compiler prints in
 * refusing an assignment to `never`. It shortens a long union, which leaves more names than a finding shows.
 */
export function askTypes(consumerDir: string, questions: readonly Question[], compile: Compile): string[][] {
  const linesFor = (mode: Way['mode']): string[] =>
    questions.map(({ way, known }, index) => {
      if (way.mode !== mode) return '';
      const specifier = JSON.stringify(way.specifier);
      const binding =
        mode === 'import' ? `import m${index} from ${specifier}` : `import m${index} = require(${specifier})`;
      const others = ['default', 'prototype', ...(known ?? [])].map((name) => JSON.stringify(name)).join(' | ');
      const type = known ? `Exclude<Names<typeof m${index}>, ${others}>` : `Callable<typeof m${index}.default>`;
      return `${binding}; declare const a${index}: \`<\${${type}}>\`; export const b${index}: never = a${index};`;
    });
  if (questions.length === 0) return [];
  const errors = compile({
    dir: consumerDir,
    files: {
      'formats.mts': [...linesFor('import'), PRELUDE].join('\n'),
      'formats.cts': [...linesFor('require'), PRELUDE].join('\n'),
    },
  });
  return questions.map((_, index) => {
    const message = errors.find(({ line, code }) => line === index + 1 && code === 2322)?.message ?? '';
    return [...new Set(Array.from(message.matchAll(/"<([\p{ID_Continue}$]+)>"/gu), ([, name = '']) => name))];
  });
}
