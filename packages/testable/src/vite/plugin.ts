import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin, ViteDevServer } from 'vite';
import { refusalOf, runnerFacadeOf } from '../instrument/facade.js';
import type { TestableOptions } from '../project/options.cjs';
import { isSource, Project } from '../project/project.cjs';
import { openedSpecifier } from '../project/specifier.cjs';
import { cacheKey } from '../project/fingerprint.js';
import { readText } from '../project/text.cjs';
import { runnerError, withFixInMessage } from '../runtime/error.cjs';
import { writeTypes } from '../types/write.js';
import { Demand } from './demand.js';
import { Instrumenter } from './instrumenter.js';

/**
 * The options of the Vite plugin.
 *
 * @public
 */
export interface TestablePluginOptions extends TestableOptions {
  /** Whether to keep `.testable/` up to date, as `glassbox types` does. By default, true. */
  types?: boolean;
}

/**
 * A Vite plugin. Its hooks are left out of the type so that it suits every version of Vite.
 *
 * @public
 */
export interface TestablePlugin {
  readonly name: string;
}

interface VitestContext {
  vitest: {
    config: {
      coverage: { exclude?: string[] };
      related?: string[];
      changed?: boolean | string;
      cache?: false | object;
    };
  };
  defineCacheKeyGenerator?: CacheKeys;
  experimental_defineCacheKeyGenerator?: CacheKeys;
}
type CacheKeys = (generator: (module: { id: string; sourceCode: string }) => string | false) => void;

const FACADE = '\0testable:';
// The suffix keeps plugins that go by a file's extension away from the facade.
const SUFFIX = '.facade';
const facadeIdOf = (id: string): string => FACADE + id + SUFFIX;
const slashed = (file: string): string => file.replaceAll(path.sep, '/');
const ownFile = (name: string): string => slashed(fileURLToPath(new URL(name, import.meta.url)));
const RUNTIME = ownFile('runtime.mjs');
const fileOf = (id: string): string => id.replace(/\?.*/, '');

/**
 * `vitest related` and `--changed` follow imports of files alone, which a facade is not. So a test gains an import of
 * each module that it opens, in a function that is never called.
 */
async function withOpenedImports(
  text: string,
  resolve: (specifier: string) => Promise<{ id: string } | null>,
): Promise<{ code: string; map: null }> {
  const opened = [...text.matchAll(/(?:from|import)\s*\(?\s*['"]([^'"\n]+)['"]/g)].flatMap(
    (match) => openedSpecifier(match[1]!) ?? [],
  );
  const found = await Promise.all([...new Set(opened)].map(resolve));
  const imports = found.flatMap((real) =>
    real && existsSync(real.id) ? `\n;() => import(${JSON.stringify(real.id)});` : [],
  );
  return { code: text + imports.join(''), map: null };
}

/**
 * Testable imports for Vitest: `plugins: [testable()]`. It refuses to take part in `vite build`.
 *
 * @public
 */
export function testable({ types = true, ...options }: TestablePluginOptions = {}): TestablePlugin {
  let project: Project;
  let demand: Demand;
  let instrumenter: Instrumenter;
  let server: ViteDevServer | undefined;
  // Vitest 3.0 does not call `configureVitest`, so it always gets the imports.
  let followsImports = (): boolean => true;
  /** How far each module was instrumented when it was last transformed, and its text at that time. */
  const transformed = new Map<string, { level: string | undefined; text: string }>();

  function invalidate(id: string): void {
    for (const { moduleGraph } of Object.values(server?.environments ?? { only: server! })) {
      const module = moduleGraph.getModuleById(id);
      if (module) moduleGraph.invalidateModule(module as never);
    }
  }

  function widenDemand(widen: () => void): void {
    const before = demand.size;
    widen();
    if (demand.size === before) return;
    for (const [id, { level, text }] of transformed) if (demand.level(fileOf(id), text) !== level) invalidate(id);
  }

  function refreshTypes(only?: string): void {
    try {
      const { problems } = types ? writeTypes(project, { only }) : { problems: [] };
      for (const { file, message } of problems) server?.config.logger.warn(`[testable] ${file}: ${message}`);
    } catch (error) {
      // Tests run without their types, in a read-only checkout for one.
      server?.config.logger.warn(`[testable] ${(error as Error).message}`);
    }
  }

  const plugin: Plugin & { configureVitest(context: VitestContext): void } = {
    name: 'glassbox:testable',
    enforce: 'pre',

    config(config) {
      const test = ((config as { test?: { setupFiles?: string | string[] } }).test ??= {});
      test.setupFiles = [...new Set([ownFile('setup.js'), test.setupFiles ?? []].flat())];
    },

    configResolved({ command, root }) {
      if (command === 'build') {
        throw runnerError(
          'The testable() plugin refuses a production build, because it opens modules for tests.',
          'Move it to vitest.config.ts, or add it only when process.env.VITEST is set.',
        );
      }
      project = withFixInMessage(() => Project.around(root, options));
      demand = new Demand(project);
      instrumenter = new Instrumenter(project);
    },

    configureServer(started) {
      server = started;
      refreshTypes();
      started.watcher.prependListener('all', (event: string, file: string) => {
        if (event.endsWith('Dir') || project.skips(path.dirname(file))) return;
        widenDemand(() => demand.read(file));
        invalidate(facadeIdOf(slashed(file)));
        if (isSource(file)) refreshTypes(file);
      });
    },

    configureVitest(context) {
      const { coverage, cache } = context.vitest.config;
      if (cache !== false && server) instrumenter.cacheFolder = path.join(server.config.cacheDir, 'glassbox-testable');
      followsImports = () => Boolean(context.vitest.config.related || context.vitest.config.changed);
      coverage.exclude = [...(coverage.exclude ?? []), '**/.testable/**'];
      (context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator)?.(({ id, sourceCode }) =>
        id.startsWith(FACADE)
          ? false
          : cacheKey(JSON.stringify([project.options, followsImports(), demand.level(fileOf(id), sourceCode)])),
      );
    },

    async resolveId(specifier, importer) {
      if (specifier === '@glassbox/testable' || specifier === RUNTIME) return RUNTIME;
      // What a facade imports is resolved already.
      if (specifier.startsWith(FACADE) || importer === facadeIdOf(specifier)) return specifier;
      const opened = openedSpecifier(specifier);
      const real = opened && (await this.resolve(opened, importer, { skipSelf: true }));
      if (!real || !existsSync(fileOf(real.id))) return null;
      widenDemand(() => demand.open(fileOf(real.id)));
      return facadeIdOf(real.id);
    },

    load(id) {
      if (!id.startsWith(FACADE)) return null;
      const real = id.slice(FACADE.length, -SUFFIX.length);
      const file = fileOf(real);
      const result = instrumenter.run(real, file, project.refusal(file) ? '' : readText(file), 'module');
      const code = result instanceof Error ? refusalOf(result) : runnerFacadeOf(real, RUNTIME);
      return { code, map: { mappings: '' } };
    },

    transform(text, id) {
      const file = fileOf(id);
      if (id.startsWith('\0') || /[?&](raw|url|worker)\b/.test(id)) return null;
      if (project.refusal(file)) {
        // The search at the start does not see a test that lies outside the package.
        widenDemand(() => demand.note(text));
        const isTest = /\.(test|spec)\.[^.]+$/.test(file) && text.includes('.testable');
        return isTest && followsImports() ? withOpenedImports(text, (specifier) => this.resolve(specifier, id)) : null;
      }
      const level = demand.level(file, text);
      transformed.set(id, { level, text });
      const result = level && instrumenter.run(id, file, text, level);
      return result instanceof Error ? null : result;
    },
  };
  return plugin;
}
