import { shared } from '../vitest.shared.js';

// The folders below packages/ are workspace packages, and run their own tests.
export default shared({ include: ['*.test.ts'], maxWorkers: '100%' });
