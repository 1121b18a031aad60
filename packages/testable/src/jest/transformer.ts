import { examine, instrument } from '../instrument/instrument.js';
import { composed, detachMap, withInlineMap } from '../instrument/map-chain.js';
import type { SourceMap } from '../instrument/source-map.js';
import { Demand } from '../project/demand.js';
import type { Extras } from '../project/demand.js';
import { cacheKeysFor } from '../project/fingerprint.js';
import { Project } from '../project/project.cjs';
import { withFixInMessage } from '../runtime/error.cjs';
import { BODIES } from '../runtime/registry.cjs';
import type { Outline } from '../syntax/outline.js';
import { rewriteImporter } from './importer.js';
import { checksTypes, loadTransformer } from './inner.js';
import type { JestTransformer, JestTransformOptions, TestableJestOptions } from './protocol.js';

const cacheKey = cacheKeysFor(new URL('..', import.meta.url));

interface Compiled {
  code: string;
  map: SourceMap | undefined;
}
type Compile = (text: string) => Compiled;

function compileOpened(
  outline: Outline,
  file: string,
  name: string,
  extras: Extras,
  compile: Compile,
  { isChecked, isCounted }: Record<'isChecked' | 'isCounted', boolean>,
): Compiled {
  const { text } = outline.source;
  const attempt = (inlined: Set<string>): Compiled => {
    let { code, map } = instrument(outline, { file, name, key: file, layout: 'own-lines', inlined, ...extras })!;
    if (isChecked) {
      code = `// @ts-nocheck\n${code.replace(/^#!/, '//')}`;
      map = { ...map, mappings: `;${map.mappings}` };
    }
    // A transformer that adds coverage counters needs the map itself, and then composes it.
    const compiled = compile(isCounted ? withInlineMap(code, map) : code);
    if (!compiled.map) return compiled.code.startsWith(code) ? { ...compiled, map } : compiled;
    return compiled.map.sourcesContent?.[0] === text ? compiled : { ...compiled, map: composed(compiled.map, map) };
  };
  const compiled = attempt(new Set());
  if (!isChecked) return compiled;

  // The original goes last: it gets the diagnostics, and it is what the compiler remembers for other files' types.
  // TypeScript notes in a comment each member of a const enum that it has inlined.
  const notes = [...compile(text).code.matchAll(/\/\* ([^\s.[]+)[.[][^*]*\*\//g)];
  const inlined = new Set(
    notes.map((note) => note[1]!).filter((root) => outline.bindings.get(root)?.kind === 'import'),
  );
  if (inlined.size === 0) return compiled;
  const again = attempt(inlined);
  compile(text);
  return again;
}

/** Makes a function of compiled CommonJS, for `fresh` to call again. The added lines map to nothing. */
function asFunction({ code, map }: Compiled, file: string): Compiled {
  const bodies = `globalThis[Symbol.for(${JSON.stringify(BODIES)})]`;
  const ending = [
    `(${bodies} = ${bodies} || new Map()).set(${JSON.stringify(file)}, [_testableBody, module]);`,
    '_testableBody.call(this, module, exports);',
  ].map((line) => `/* istanbul ignore next */ ${line}`);
  return {
    code: ['function _testableBody(module, exports) {', code.replace(/^#!/, '//'), '}', ...ending].join('\n'),
    map: map && { ...map, mappings: `;${map.mappings}` },
  };
}

const GENERATED = /[\\/]\.testable[\\/]/;

/** With V8's coverage, Jest reports a file that no test loads without asking a transformer about it. */
function keepOutOfCoverage({ config }: JestTransformOptions): void {
  const { coveragePathIgnorePatterns: patterns } = config as { coveragePathIgnorePatterns?: string[] };
  if (patterns && Object.isExtensible(patterns) && !patterns.includes(GENERATED.source))
    patterns.push(GENERATED.source);
}

/**
 * Testable imports for Jest, around the project's own transformer. Jest calls this with the options in `transform`.
 *
 * @public
 */
export function createTransformer({
  transformer = 'babel-jest',
  ...options
}: TestableJestOptions = {}): JestTransformer {
  const [name, transformerConfig = {}] = typeof transformer === 'string' ? [transformer] : transformer;
  let loaded: { project: Project; demand: Demand; inner: JestTransformer } | undefined;
  const load = (given: JestTransformOptions): NonNullable<typeof loaded> => {
    keepOutOfCoverage(given);
    if (loaded) return loaded;
    const { rootDir } = given.config;
    const project = withFixInMessage(() => Project.around(rootDir, options));
    return (loaded = {
      project,
      demand: new Demand(project),
      inner: loadTransformer(rootDir, name, transformerConfig),
    });
  };

  return {
    // Jest asks for a cache key first, which tells this transformer where the project is.
    get canInstrument() {
      return loaded?.inner.canInstrument;
    },

    getCacheKey(text, file, given) {
      const { project, demand, inner } = load(given);
      if (GENERATED.test(file)) return cacheKey(file);
      // In watch mode, a test may have changed since the search.
      demand.note(text);
      const key = inner.getCacheKey?.(text, file, { ...given, transformerConfig });
      const fallback = JSON.stringify(given, (field, value: unknown) => (field === 'cacheFS' ? undefined : value));
      const settings = [project.root, project.options, !project.refusal(file) && demand.extras(file, text)];
      return cacheKey(key ?? fallback, text, file, import.meta.url, JSON.stringify(settings));
    },

    process(text, file, given) {
      const { project, demand, inner } = load(given);
      if (GENERATED.test(file)) return { code: '/* istanbul ignore file */' };
      const extras = demand.extras(file, text);
      const compile: Compile = (source) => {
        const result = inner.process(source, file, { ...given, transformerConfig });
        const { code, map } = detachMap(result.code);
        return {
          code,
          map: ((typeof result.map === 'string' ? JSON.parse(result.map) : result.map) as SourceMap) ?? map,
        };
      };
      const outline = examine(project, file, text);
      let { code, map } =
        outline instanceof Error
          ? compile(text)
          : compileOpened(outline, file, project.nameOf(file), extras, compile, {
              isChecked: checksTypes(inner),
              isCounted: given.instrument === true && inner.canInstrument === true,
            });

      const importer = rewriteImporter(project, code, given.supportsStaticESM === true);
      if (importer) {
        const step = importer.generateMap({ hires: 'boundary', source: file }) as unknown as SourceMap;
        [code, map] = [importer.toString(), map ? composed(step, map) : step];
      }
      if (extras.isRenewable && !(outline instanceof Error) && !given.supportsStaticESM) {
        ({ code, map } = asFunction({ code, map }, file));
      }
      return map ? { code: withInlineMap(code, map), map } : { code };
    },
  };
}
