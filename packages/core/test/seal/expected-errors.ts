/** The errors that a consumer's `// TS1234` comments expect, as `line: code`. */
export const expectedErrors = (source) =>
  source
    .split('\n')
    .flatMap((line, index) => (/\/\/ TS\d+$/.test(line) ? `${index + 1}: ${line.split(' TS').at(-1)}` : []));
