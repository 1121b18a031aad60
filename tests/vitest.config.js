import { defineConfig } from 'vitest/config';

// The folders below packages/ are workspace packages, and run their own tests.
export default defineConfig({ test: { include: ['*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000 } });
