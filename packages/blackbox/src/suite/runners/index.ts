import { ava } from './ava.js';
import { jest } from './jest.js';
import { mocha } from './mocha.js';
import { node } from './node.js';
import type { Runner, RunnerName } from './runner.js';
import { vitest } from './vitest.js';

export const RUNNERS: Record<RunnerName, Runner> = { vitest, jest, node, mocha, ava };
