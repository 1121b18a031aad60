import channel = require('./channel.cjs');

interface FileResult {
  testFilePath: string;
  testExecError?: { message?: string; stack?: string };
  failureMessage?: string;
  testResults: {
    ancestorTitles: string[];
    title: string;
    status: string;
    failureMessages: string[];
    location?: { line: number; column: number } | null;
  }[];
}

export = class Reporter {
  onTestResult(_test: unknown, { testFilePath: file, testExecError, failureMessage, testResults }: FileResult): void {
    for (const { ancestorTitles, title, status, failureMessages, location } of testResults) {
      const state = status === 'passed' || status === 'failed' ? status : 'skipped';
      const [text = ''] = failureMessages;
      const declared = location ? `${file}:${location.line}:${Math.max(1, location.column)}` : '';
      const failure = state === 'failed' && {
        message: text.replace(/\n\s+at [^]*/, ''),
        stack: `${text}\n${declared}`,
      };
      channel.send({ file, name: [...ancestorTitles, title].join(' > '), state, ...failure });
    }
    if (!testExecError) return;
    const { message, stack = '' } = testExecError;
    const text = message || stack.replace(/\n\s+at [^]*/, '') || failureMessage;
    channel.send({ file, state: 'failed', message: text, stack: `${stack}\n${failureMessage}` });
  }
};
