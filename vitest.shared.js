import { defineConfig } from 'vitest/config';

/** The settings of every suite but the examples', which stay as a user would write them. */
export const shared = (test = {}) =>
  defineConfig({
    test: {
      testTimeout: 300_000,
      hookTimeout: 300_000,
      // Built code runs much slower when it passes through Vite.
      server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
      ...test,
    },
  });
