/** A global set-up file: it is the one place where a plugin at the root gets to see Vitest's projects. */
import path from 'node:path';
import { readTextIfPresent } from '../project/text.cjs';
import { NAME } from './ids.js';

interface TestProject {
  name: string;
  config: { root: string };
  vite: { config: { configFile?: string; plugins: readonly { name: string }[] } };
  matchesTestGlob(file: string): boolean;
  vitest: {
    config: { root: string };
    projects: TestProject[];
    state: { getPaths(): string[] };
    logger: { error(message: string): void };
  };
}

const TESTABLE_IMPORT = /\b(from|import)\s*\(?\s*['"]([^'"\n]+\.testable(\.[cm]?[jt]sx?)?|@glassbox\/testable)['"]/;

export function setup({ vitest }: TestProject): void {
  const nameOf = (file: string): string => path.relative(vitest.config.root, file);
  for (const project of vitest.projects) {
    const { configFile, plugins } = project.vite.config;
    if (plugins.some(({ name }) => name.startsWith(NAME))) continue;
    const test = vitest.state
      .getPaths()
      .find((file) => project.matchesTestGlob(file) && TESTABLE_IMPORT.test(readTextIfPresent(file) ?? ''));
    if (!test) continue;
    const place = configFile
      ? nameOf(configFile)
      : `a new ${nameOf(path.join(project.config.root, 'vitest.config.ts'))}`;
    vitest.logger.error(
      `[testable] ${nameOf(test)} uses testable imports, but the project '${project.name}' lacks the plugin: Vitest passes no plugin from the root to a project that has a folder or a file of its own. Add plugins: [testable()] to ${place}.`,
    );
  }
}
