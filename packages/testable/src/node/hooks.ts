/** Node's module hooks. This file is also the entry point of the thread that runs them before Node 24. */
import { fileURLToPath } from 'node:url';
import { facadeOf } from '../instrument/facade.js';
import { examineFile } from '../instrument/instrument.js';
import { Project } from '../project/project.cjs';
import { openedSpecifier } from '../project/specifier.cjs';
import { Sources } from './source.js';

interface Context {
  conditions?: Iterable<string>;
}
interface Resolved {
  url: string;
  format?: string | null;
  shortCircuit?: boolean;
}
interface Loaded {
  format?: string | null;
  source?: unknown;
  shortCircuit?: boolean;
}
type Next<T> = (specifier: string, context: Context) => T | Promise<T>;

const FACADE = 'glassbox-testable:';
const LINK = new URL('link.cjs', import.meta.url).href;

let sources: Sources;

/** The next hook answers with a promise on the hooks' thread, and without one where hooks run in the main thread. */
function after<T>(answer: T | Promise<T>, finish: (answer: T) => T): T | Promise<T> {
  return answer instanceof Promise ? answer.then(finish) : finish(answer);
}

const isRequire = ({ conditions }: Context): boolean => [...(conditions ?? [])].includes('require');

/** A compiler that was registered later maps `.js` to `.ts` only for files that exist, which a facade does not. */
function candidatesFor(specifier: string): string[] {
  const twins = ['.$1ts$2', '.$1tsx$2', '.$1jsx$2'].map((twin) => specifier.replace(/\.([cm]?)jsx?(\?.*)?$/, twin));
  const completions = ['', '/index'].flatMap((name) =>
    ['ts', 'tsx', 'js', 'jsx'].map((end) => `${specifier}${name}.${end}`),
  );
  return [...new Set([specifier, ...twins, ...completions])];
}

/** Encoded and with a suffix, so that no other loader takes the facade for a TypeScript file. */
function facadeAt({ url }: Resolved): Resolved {
  return { url: `${FACADE}${encodeURIComponent(url)}/facade`, format: 'module', shortCircuit: true };
}

export function initialize(given: string | Sources): void {
  sources = typeof given === 'string' ? new Sources(new Project(given)) : given;
}

export function resolve(specifier: string, context: Context, next: Next<Resolved>): Resolved | Promise<Resolved> {
  if (specifier.startsWith(FACADE)) return { url: specifier, format: 'module', shortCircuit: true };
  const opened = openedSpecifier(specifier);
  if (!opened || isRequire(context)) return next(specifier, context);
  const attempt = ([candidate, ...others]: string[]): Resolved | Promise<Resolved> => {
    if (candidate === undefined) return next(specifier, context);
    try {
      const answer = after(next(candidate, context), facadeAt);
      return answer instanceof Promise ? answer.catch(() => attempt(others)) : answer;
    } catch {
      return attempt(others);
    }
  };
  return attempt(candidatesFor(opened));
}

export function load(url: string, context: Context, next: Next<Loaded>): Loaded | Promise<Loaded> {
  if (url.startsWith(FACADE)) {
    const real = decodeURIComponent(url.slice(FACADE.length, url.lastIndexOf('/')));
    const file = fileURLToPath(real);
    const outline = examineFile(sources.project, file);
    if (outline instanceof Error) throw outline;
    const reload = `reloader(${JSON.stringify(file)}, ${JSON.stringify(real)})`;
    const facade = facadeOf(outline, file, { real, self: url, link: LINK }, reload);
    const source = `import { reloader } from ${JSON.stringify(LINK)};\n${facade}`;
    return { format: 'module', source, shortCircuit: true };
  }
  const source = url.startsWith('file:') && !isRequire(context) && sources.of(fileURLToPath(url));
  if (!source) return next(url, context);
  // Node's own loader returns a source that it is given, so a compiler further down the chain gets this one.
  const answer = next(url, { ...context, source } as Context);
  // Given a source, the threaded loader would run CommonJS with a lesser `require`. Without one, `Module` loads it.
  const isThreaded = answer instanceof Promise;
  return after(answer, (loaded) =>
    isThreaded && loaded.format === 'commonjs' && loaded.source === source ? { ...loaded, source: null } : loaded,
  );
}
