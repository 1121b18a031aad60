/** Vitest gives a project none of the root's plugins, unless it extends the root. */
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ownFile } from './ids.js';

export interface TestConfig {
  globalSetup?: string | string[];
  projects?: unknown;
  workspace?: unknown;
}

interface InlineProject {
  extends?: boolean | string;
  plugins?: unknown[];
}

export function vitestVersion(root: string): number | undefined {
  try {
    const { version } = createRequire(path.join(root, 'package.json'))('vitest/package.json') as { version: string };
    return Number.parseInt(version);
  } catch {
    return undefined;
  }
}

function withPlugin(project: unknown, plugin: () => unknown, extendsByDefault: boolean): unknown {
  if (typeof project === 'string') return project;
  const add = (given: unknown): unknown => withPlugin(given, plugin, extendsByDefault);
  if (typeof project === 'function') return async (...given: unknown[]) => add(await project(...given));
  if (project instanceof Promise) return project.then(add);
  const { extends: base = extendsByDefault, plugins = [] } = project as InlineProject;
  return base === true ? project : { ...(project as InlineProject), plugins: [...plugins, plugin()] };
}

/** Adds the plugin to the inline projects. Vitest loads the others from their own files, so those are only checked. */
export function reachProjects(test: TestConfig, root: string, plugin: () => unknown): void {
  const key = test.projects === undefined ? 'workspace' : 'projects';
  const projects = test[key];
  const isListed = Array.isArray(projects);
  if (isListed) test[key] = projects.map((one) => withPlugin(one, plugin, (vitestVersion(root) ?? 0) >= 5));
  const hasFiles = isListed
    ? projects.some((one) => typeof one === 'string')
    : projects !== undefined || readdirSync(root).some((name) => /^vitest\.(workspace|projects)\./.test(name));
  if (hasFiles) test.globalSetup = [...new Set([test.globalSetup ?? [], ownFile('check-projects.js')].flat())];
}
