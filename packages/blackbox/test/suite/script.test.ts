import { expect, it } from 'vitest';
import { commandsIn } from '../../src/suite/runners/script.js';

const others = { lint: 'eslint .', 'test:unit': 'jest --config "my jest.json"', loop: 'npm run test' };
const unit = ['jest', '--config', 'my jest.json'];

it.each([
  ['xo && ava && tsd', ['ava']],
  ['npm run lint && npm run test:unit -- --ci', [...unit, '--ci']],
  ['yarn test:unit', unit],
  ['run-s lint "test:*"', unit],
  ['pnpm run "/^test:.*/"', unit],
  ['pnpm exec vitest run --dir test > log 2>&1', ['vitest', 'run', '--dir', 'test']],
  ['nyc --reporter=lcov mocha test/**/*.js', ['mocha', 'test/**/*.js']],
  ['node --import=tsx/esm --test test/*.ts', ['node', '--import=tsx/esm', 'test/*.ts']],
  ['npm run loop', undefined],
  ['pnpm -r test:unit', undefined],
  ['echo jest', undefined],
])('finds the runner in %s', (test, expected) => {
  const [command] = commandsIn({ ...others, test }, 'test');
  expect(command && [command.runner, ...command.args]).toEqual(expected);
});

it("keeps the environment and Node's flags", () => {
  const test = 'TZ=UTC cross-env A="b c" node --experimental-vm-modules node_modules/jest/bin/jest.js -i';
  expect(commandsIn({ test }, 'test')).toEqual([
    { runner: 'jest', env: { TZ: 'UTC', A: 'b c' }, nodeFlags: ['--experimental-vm-modules'], args: ['-i'] },
  ]);
});
