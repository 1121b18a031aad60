import { testable } from '@glassbox/testable/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [testable()],
  // Only the tests of the sources. `glassbox check` runs those in blackbox/ against the tarball.
  test: { include: ['test/**/*.test.ts'] },
});
