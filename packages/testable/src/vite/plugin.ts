import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Plugin, ResolvedConfig, Rollup, ViteDevServer } from 'vite';
import type { TestableOptions } from '../project/options.cjs';
import { isSource, Project } from '../project/project.cjs';
import { openedSpecifier } from '../project/specifier.cjs';
import { runnerError, withFixInMessage } from '../runtime/error.cjs';
import { writeTypes } from '../types/write.js';
import type { WriteOptions } from '../types/write.js';
import { withDirectImports } from './direct-imports.js';
import { facadeFor, openingOf } from './facades.js';
import { FACADE, facadeIdOf, fileOf, NAME, openedIdOf, RUNTIME, slashed } from './ids.js';
import { withOpenedImports, withRuntimeNamespaces } from './importers.js';
import type { Resolve } from './importers.js';
import { cacheKey } from './instrumenter.js';
import { Modules } from './modules.js';
import { reachProjects, vitestVersion } from './projects.js';
import type { TestConfig } from './projects.js';
import { runtimeModule } from './runtime-module.js';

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
  project: { config: { pool?: string; poolMatchGlobs?: unknown; poolOptions?: unknown; execArgv?: string[] } };
  vitest: {
    vite: ViteDevServer;
    config: {
      watch: boolean;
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

/** Whether modules go to a browser as they are, and not through Vitest's module runner. */
function servesBrowser(
  { plugins, dev }: Pick<ResolvedConfig, 'plugins'> & { dev?: object },
  isServer = false,
): boolean {
  const isRun = dev !== undefined && 'moduleRunnerTransform' in dev && dev.moduleRunnerTransform === true;
  return !isServer && !isRun && plugins.some(({ name }) => name.startsWith('vitest:browser'));
}

/** The context of a `vm` pool, or a runtime other than Node, may forbid `eval`. So may a flag. */
function evaluatesText(settings: VitestContext['project']['config']): boolean {
  const { pool = '', poolMatchGlobs } = settings;
  const flags = JSON.stringify([
    settings.execArgv,
    settings.poolOptions,
    process.execArgv,
    process.env['NODE_OPTIONS'],
  ]);
  return /^(forks|threads)$/.test(pool) && !poolMatchGlobs && !flags.includes('disallow-code-generation');
}

/** An inherited plugin is one that the root gave to a project. It gives way to any that the project has itself. */
function createPlugin(given: TestablePluginOptions, isInherited: boolean): Plugin {
  const { types = true, ...options } = given;
  let modules: Modules;
  let config: ResolvedConfig;
  let isIdle = false;
  let isWatching = false;
  let mayEvaluate = false;
  let typesWritten: Promise<void> = Promise.resolve();
  // Vitest 3.0 does not call `configureVitest`, so it always gets the imports.
  let followsImports: (() => boolean) | undefined;

  const warn = (message: string): void => config.logger.warn(`[testable] ${message}`);

  function refreshTypes(how: WriteOptions): Promise<void> {
    const refresh = async (): Promise<void> => {
      const { problems } = await writeTypes(modules.project, { ...how, demand: modules.demand });
      for (const { file, message } of problems) warn(`${file}: ${message}`);
    };
    // Tests run without their types, in a read-only checkout for one.
    if (types) typesWritten = typesWritten.then(refresh).catch((error: Error) => warn(error.message));
    return typesWritten;
  }

  function watch({ watcher }: ViteDevServer): Promise<void> {
    isWatching = true;
    watcher.prependListener('all', (event: string, file: string) => {
      const { project } = modules;
      if (event.endsWith('Dir') || project.skips(path.dirname(file))) return;
      modules.widen((demand) => demand.read(file));
      modules.invalidate(facadeIdOf(slashed(file)));
      if (isSource(file) && !project.nameOf(file).startsWith('../')) void refreshTypes({ only: file });
    });
    return refreshTypes({});
  }

  async function rewrite(
    original: string,
    id: string,
    isBrowser: boolean,
    resolve: Resolve,
  ): Promise<Rollup.TransformResult> {
    const file = fileOf(id);
    const isImporter = original.includes('.testable') && isSource(file);
    let text = isImporter && isBrowser ? await withRuntimeNamespaces(file, original, resolve) : original;
    if (!modules.project.refusal(file)) {
      const result = await modules.instrument(id, text, isBrowser);
      if (result && !(result instanceof Error)) return result;
    } else if (!modules.demand.imports.has(file) && !file.includes('/node_modules/')) {
      // The search at the start does not see a test that lies outside the package.
      modules.widen((demand) => demand.note(original));
    }
    if (isImporter && /\.(test|spec)\.[^.]+$/.test(file)) {
      const opener = async (specifier: string): Promise<string | undefined> => {
        const facade = (await resolve(specifier))?.id;
        return facade?.startsWith(FACADE) ? openingOf(openedIdOf(facade), modules) : undefined;
      };
      // A watcher compiles a facade anew when its module changes, and would not know to do so with the test.
      if (!isBrowser && !isWatching) text = await withDirectImports(text, id, opener);
      if (followsImports?.() ?? true) text = await withOpenedImports(text, resolve);
    }
    return text === original ? null : { code: text, map: null };
  }

  const plugin: Plugin & { configureVitest(context: VitestContext): Promise<void> } = {
    name: isInherited ? `${NAME}:inherited` : NAME,
    enforce: 'pre',

    config(own) {
      const test = ((own as { test?: TestConfig & { root?: string } }).test ??= {});
      const root = path.resolve(test.root ?? own.root ?? '.');
      if (!isInherited && existsSync(root)) reachProjects(test, root, () => createPlugin(given, true));
      return { optimizeDeps: { exclude: ['@glassbox/testable'] } };
    },

    configResolved(resolved) {
      const { command, root, plugins, define = {}, logger } = (config = resolved);
      if (command === 'build') {
        throw runnerError(
          'The testable() plugin refuses a production build, because it opens modules for tests.',
          'Move it to vitest.config.ts, or add it only when process.env.VITEST is set.',
        );
      }
      if ((vitestVersion(root) ?? 3) < 3)
        logger.warn('[testable] Testable imports need Vitest 3 or later. Upgrade it.');
      isIdle = isInherited && plugins.some(({ name }) => name === NAME);
      if (isIdle) return;
      const project = withFixInMessage(() => Project.around(root, options));
      if (modules?.project.root !== project.root) modules = new Modules(project);
      modules.defined = Object.keys(define).filter((name) => name.includes('.'));
    },

    async configureServer(server) {
      if (isIdle) return;
      modules.servers.push(server);
      // A single run needs only the types that its tests use. An editor beside a watcher is to have them all.
      await (server.config.server.watch === null ? refreshTypes({ isLazy: true }) : watch(server));
    },

    async configureVitest(context) {
      if (isIdle) return;
      const { vitest } = context;
      const { coverage, cache } = vitest.config;
      if (cache !== false) modules.instrumenter.cacheFolder = path.join(config.cacheDir, 'glassbox-testable');
      mayEvaluate = evaluatesText(context.project.config);
      followsImports = () => Boolean(vitest.config.related || vitest.config.changed);
      coverage.exclude = [...(coverage.exclude ?? []), '**/.testable/**'];
      (context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator)?.(({ id, sourceCode }) =>
        id.startsWith(FACADE) || id === RUNTIME
          ? false
          : cacheKey(
              JSON.stringify([
                modules.project.options,
                followsImports?.() ?? true,
                isWatching,
                modules.demand.usesFresh,
                modules.requestOf(id, sourceCode, false),
              ]),
            ),
      );
      // Only the root's server watches files.
      if (vitest.config.watch && !isWatching) await watch(vitest.vite);
    },

    resolveId(specifier, importer, how) {
      if (isIdle) return null;
      if (specifier === '@glassbox/testable' || specifier === RUNTIME) return RUNTIME;
      // What a facade imports is resolved already.
      if (specifier.startsWith(FACADE) || importer === facadeIdOf(specifier)) return specifier;
      const opened = openedSpecifier(specifier);
      if (!opened) return null;
      return this.resolve(opened, importer, { skipSelf: true }).then((real) => {
        if (!real || !existsSync(fileOf(real.id))) return null;
        modules.widen((demand) => demand.open(fileOf(real.id)));
        // The search for dependencies to bundle for a browser would stop at a facade.
        return 'scan' in how && how.scan ? real.id : facadeIdOf(real.id);
      });
    },

    load(id, how) {
      if (id !== RUNTIME && (isIdle || !id.startsWith(FACADE))) return null;
      const isBrowser = servesBrowser(this.environment?.config ?? config, how?.ssr);
      const host = isBrowser ? 'browser' : mayEvaluate ? 'evaluating' : 'runner';
      if (id === RUNTIME) return { code: runtimeModule(host), map: { mappings: '' } };
      return facadeFor(openedIdOf(id), modules, isBrowser).then((code) => ({ code, map: { mappings: '' } }));
    },

    transform(text, id, how) {
      if (isIdle || id.startsWith('\0') || /[?&](raw|url|worker)\b/.test(id)) return null;
      // Most modules end here, at the cost of a look-up.
      if (!modules.isAskedFor(id, text) && !text.includes('testable')) return null;
      const resolve: Resolve = (specifier) => this.resolve(specifier, id, { skipSelf: false });
      return rewrite(text, id, servesBrowser(this.environment?.config ?? config, how?.ssr), resolve);
    },
  };
  return plugin;
}

/**
 * Testable imports for Vitest: `plugins: [testable()]`. It refuses to take part in `vite build`.
 *
 * @public
 */
export function testable(options: TestablePluginOptions = {}): TestablePlugin {
  return createPlugin(options, false);
}
