import channel = require('./channel.cjs');

interface TestError extends Error {
  failureType?: string;
}

interface TestEvent {
  type: string;
  data: {
    name: string;
    nesting: number;
    file?: string;
    line?: number;
    column?: number;
    skip?: unknown;
    todo?: unknown;
    details?: { type?: string; error?: TestError };
  };
}

const { file } = channel.job;

/** Node starts and ends tests in the order of their declaration, so the open ones are a test's groups. */
// oxlint-disable-next-line require-yield -- A reporter is a generator, and this one prints nothing.
export default async function* report(events: AsyncIterable<TestEvent>): AsyncGenerator<string> {
  const names: string[] = [];
  for await (const { type, data } of events) {
    if (type === 'test:start') names.splice(data.nesting, Infinity, data.name);
    if (type !== 'test:pass' && type !== 'test:fail') continue;
    const { error, type: kind } = data.details ?? {};
    const name = [...names.slice(0, data.nesting), data.name].join(' > ');
    if (error?.failureType === 'subtestsFailed' || (kind === 'suite' && type === 'test:pass')) continue;
    if (data.skip || data.todo) channel.send({ file, name, state: 'skipped' });
    else if (type === 'test:pass') channel.send({ file, name, state: 'passed' });
    else {
      const cause = Object(error?.cause ?? error) as Partial<Error>;
      const stack = `${cause.stack}\n${data.file}:${data.line}:${data.column}`;
      channel.send({ file, name, state: 'failed', message: String(cause.message ?? error?.message), stack });
    }
  }
}
