// API Extractor validates its settings with ajv-draft-04, which needs ajv 8 as a peer. Bun may hoist it beside
// ESLint's ajv 6, and API Extractor then fails to load. So it is given the ajv of the library that uses it.
import Module, { createRequire } from 'node:module';

interface Loader {
  _resolveFilename(request: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string;
}

const extractor = createRequire(createRequire(import.meta.url).resolve('@microsoft/api-extractor'));
const library = createRequire(extractor.resolve('@rushstack/node-core-library'));
const loader = Module as unknown as Loader;
const resolveFilename = loader._resolveFilename.bind(loader);
loader._resolveFilename = (request, parent, ...rest) =>
  /^ajv(?:\/|$)/.test(request) && /[\\/]ajv-draft-04[\\/]/.test(parent?.filename ?? '')
    ? library.resolve(request)
    : resolveFilename(request, parent, ...rest);
