// The modules that stand in for the sources: each offers what one import took, under its names, from the tarball.
import { pathToFileURL } from 'node:url';
import type { Redirect, Route } from '../sort/redirects.js';
import { CALL } from '../sort/references.js';
import type { Build, Format } from './build.js';

/** Where stand-ins load from. */
export interface Loading {
  build: Build;
  format: Format;
  /** A missing export is `undefined`, so that only the tests which use it fail. */
  lenient: boolean;
}

/** How a stand-in gets a published file: the expression of its exports. */
type Load = (file: string) => string;

const quote = JSON.stringify;

/** The published files that a redirect loads. An entry point that the package lacks has none. */
export function filesOf(redirect: Redirect, loading: Pick<Loading, 'build' | 'format'>): string[] {
  return [...new Set(routesOf(redirect).flatMap((route) => fileOf(redirect, route, loading) ?? []))];
}

function routesOf({ whole, names }: Redirect): Route[] {
  return [...(whole ? [whole] : []), ...Object.values(names).filter((route) => 'entry' in route)];
}

function fileOf(
  { file }: Redirect,
  { entry }: Route,
  { build, format }: Pick<Loading, 'build' | 'format'>,
): string | undefined {
  return file ?? build.fileOf(entry.entry, format);
}

/** The statements that load each file, and a way to spell the value at the end of a route. */
function prepare(redirect: Redirect, loading: Loading, load: Load): { head: string[]; valueAt(route: Route): string } {
  const { build } = loading;
  const files = filesOf(redirect, loading);
  const lost = routesOf(redirect).find((route) => fileOf(redirect, route, loading) === undefined);
  const missing = `${build.pkg.name} does not publish the entry point "${lost?.entry.entry}"`;
  // An import that was written against this very build means just what it says.
  const isLiteral =
    redirect.built && (redirect.file !== undefined || filesOf(redirect, { build, format: 'esm' })[0] === files[0]);
  return {
    head: [
      ...(lost ? [`throw new Error(${quote(missing)});`] : []),
      ...files.map((file, index) => `const m${index} = ${load(file)};`),
    ],
    valueAt(route) {
      const file = fileOf(redirect, route, loading) ?? '';
      const module = `m${files.indexOf(file)}`;
      const [first, ...rest] = route.path;
      const isModule = build.isModule(file);
      const orWhole = `('default' in Object(${module}) ? ${module}.default : ${module})`;
      let start = first === undefined ? module : `${module}[${quote(first)}]`;
      if (first === undefined && isModule && (route.commonjs || redirect.edge.names.includes(CALL))) start = orWhole;
      else if (first === 'default' && !isModule && !route.commonjs)
        start = isLiteral && redirect.edge.kind === 'import' ? module : orWhole;
      else if (first !== undefined && isModule && route.commonjs)
        start = `(${start} ?? ${module}.default?.[${quote(first)}])`;
      return start + rest.map((name) => `?.[${quote(name)}]`).join('');
    },
  };
}

/** A stand-in for `require`, and for imports that a runner compiles to it. */
export function commonJsStandIn(redirect: Redirect, loading: Loading, pathOf: (file: string) => string): string {
  const { head, valueAt } = prepare(redirect, loading, (file) => `require(${quote(pathOf(file))})`);
  const { whole, commonjs, edge, names, built } = redirect;
  const isRaw =
    commonjs || edge.names.includes(CALL) || redirect.file !== undefined || (built && edge.kind === 'require');
  if (whole && isRaw) return [...head, `module.exports = ${valueAt(whole)};`].join('\n');
  const getters = Object.entries(names).map(
    ([name, to]) =>
      `offer(${quote(name)}, () => ${'entry' in to ? valueAt(to).replace(/^(m\d+)$/, name === 'default' ? '$1.__esModule ? $1.default : $1' : '$1') : quote(to.constants)});`,
  );
  return [
    ...head,
    ...(commonjs ? [] : [`Object.defineProperty(exports, '__esModule', { value: true });`]),
    'const offer = (name, get) => Object.defineProperty(exports, name, { get, enumerable: true, configurable: true });',
    ...(whole
      ? [
          `const all = ${valueAt(whole)};`,
          `for (const name of Object.keys(all)) if (name !== '__esModule') offer(name, () => all[name]);`,
        ]
      : []),
    // What the build lacks must not show among the names of the module.
    ...getters.filter((_, index) => !whole || isAdapted(Object.entries(names)[index]!)),
  ].join('\n');
}

function isAdapted([name, to]: [string, Redirect['names'][string]]): boolean {
  return name === 'default' || !('entry' in to);
}

/** A stand-in for `import`. With `load`, files come through that expression, and no binding is live. */
export function moduleStandIn(redirect: Redirect, loading: Loading, load?: Load): string {
  const { build, lenient } = loading;
  const urlOf = (file: string): string => quote(pathToFileURL(`${build.dir}/${file}`).href);
  const files = filesOf(redirect, loading);
  const imports = load
    ? []
    : files.flatMap((file, index) => (build.isModule(file) ? `import * as i${index} from ${urlOf(file)};` : []));
  const natively: Load = (file) =>
    build.isModule(file)
      ? `i${files.indexOf(file)}`
      : `createRequire(import.meta.url)(${quote(`${build.dir}/${file}`)})`;
  const { head, valueAt } = prepare(redirect, loading, load ?? natively);
  const { whole, commonjs, names } = redirect;
  const liveFrom = (route: Route | undefined, depth: number): string | undefined => {
    const file = route && fileOf(redirect, route, loading);
    return !load && file !== undefined && build.isModule(file) && !route?.commonjs && route?.path.length === depth
      ? urlOf(file)
      : undefined;
  };
  const all = liveFrom(whole, 0);
  const values = Object.entries(names).map(([name, to]) => [name, 'entry' in to ? valueAt(to) : quote(to.constants)]);
  const exports = Object.entries(names).flatMap(([name, to], index) => {
    const from = 'entry' in to ? liveFrom(to, 1) : undefined;
    const isNamed = redirect.edge.names.includes(name);
    if (all !== undefined && !isAdapted([name, to]) && !(lenient && isNamed)) return [];
    if (from !== undefined && 'entry' in to && !lenient && isNamed)
      return `export { ${quote(to.path[0])} as ${quote(name)} } from ${from};`;
    return `const v${index} = ${values[index]?.[1]}; export { v${index} as ${quote(name)} };`;
  });
  const object = `{ ${values.map(([name, value]) => `[${quote(name)}]: ${value}`).join(', ')} }`;
  return [
    `import { createRequire } from 'node:module';`,
    ...imports,
    ...head,
    ...(all === undefined ? [] : [`export * from ${all};`]),
    ...exports,
    ...(commonjs && !('default' in names) ? [`export default ${whole ? valueAt(whole) : object};`] : []),
  ].join('\n');
}

/** A runner that checks types finds those of the module that the import named. */
export function declarationsOf({ commonjs, edge, names }: Redirect, specifier: string): string {
  const from = quote(specifier);
  if (commonjs) return `import whole = require(${from});\nexport = whole;`;
  const hasDefault = edge.names.includes('default') || 'default' in names;
  return `export * from ${from};${hasDefault ? `\nexport { default } from ${from};` : ''}`;
}
