import { printable } from './style.js';

/** Runs a job with a line on stderr that says what it is doing. Off a terminal nothing is shown. */
export async function withProgress<T>(job: (onProgress: (step: string) => void) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env['TERM'] === 'dumb') return job(() => {});
  const show = (text: string): void => {
    stderr.cursorTo(0);
    stderr.write(text.slice(0, (stderr.columns || 80) - 1));
    stderr.clearLine(1);
  };
  try {
    return await job((step) => show(`${printable(step).replaceAll('\n', ' ')}…`));
  } finally {
    show('');
  }
}
