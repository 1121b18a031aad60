import { createInterface } from 'node:readline';

/** Lets a job ask questions on stderr. Anything but yes is no, the end of the input included. */
export async function askOnTerminal<T>(
  job: (confirm: (question: string) => Promise<boolean>) => Promise<T>,
): Promise<T> {
  const { stdin, stderr } = process;
  // One reader serves every question, so that an answer typed ahead is not lost. The terminal does its own echoing.
  const reader = createInterface({ input: stdin, terminal: false });
  const lines = reader[Symbol.asyncIterator]();
  try {
    return await job(async (question) => {
      stderr.cursorTo(0);
      stderr.clearLine(1);
      stderr.write(`${question} [y/N] `);
      const { done, value } = await lines.next();
      if (done) stderr.write('\n');
      return !done && /^y(?:es)?$/i.test(value.trim());
    });
  } finally {
    reader.close();
  }
}
