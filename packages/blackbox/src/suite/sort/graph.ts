import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, extname } from 'node:path';
import { readText, toPosix } from '@glassbox/core/plumbing';
import { ResolverFactory } from 'oxc-resolver';
import type { Survey } from '../runners/runner.js';
import { isCode, readReferences, type Reference, type References } from './references.js';

/** A reference, with the file that it leads to. */
export interface Edge extends Reference {
  /** Absent for Node's own modules, and where nothing was found. */
  target: string | undefined;
}

/** A file, and where its references lead. */
export interface Module extends Omit<References, 'references'> {
  edges: Edge[];
}

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json', '.d.ts'];
const TWINS = {
  '.js': ['.js', '.ts', '.tsx', '.jsx', '.d.ts'],
  '.jsx': ['.jsx', '.tsx'],
  '.mjs': ['.mjs', '.mts', '.d.mts'],
  '.cjs': ['.cjs', '.cts', '.d.cts'],
};

export function isInstalledPath(path: string, root: string): boolean {
  return (path.startsWith(`${root}/`) ? path.slice(root.length) : path).includes('/node_modules/');
}

/** Reads files on demand, and resolves their imports: as the runner says, or else as TypeScript and Node do. */
export class Graph {
  readonly #survey: Survey;
  readonly #modules = new Map<string, Module>();
  readonly #targets = new Map<string, string | undefined>();
  readonly #resolvers: Record<'import' | 'require', ResolverFactory[]>;

  constructor(survey: Survey) {
    this.#survey = survey;
    const resolversFor = (mode: string): ResolverFactory[] => {
      const conditionNames = [...(survey.conditions ?? []), 'node', mode];
      const options = { conditionNames, extensions: EXTENSIONS, extensionAlias: TWINS };
      // A tsconfig that cannot be read fails every request, and some packages offer only types.
      return [
        new ResolverFactory({ ...options, tsconfig: 'auto' }),
        new ResolverFactory({
          ...options,
          conditionNames: [...conditionNames, 'types'],
          mainFields: ['main', 'types'],
        }),
      ];
    };
    this.#resolvers = { import: resolversFor('import'), require: resolversFor('require') };
  }

  module(path: string): Module {
    let module = this.#modules.get(path);
    if (!module) {
      const text = isCode(path) || extname(path) === '' ? (readText(path) ?? '') : '';
      // A command often has no extension.
      const { references, ...rest } = readReferences(path, isCode(path) || /^#!.*\bnode\b/.test(text) ? text : '');
      module = {
        ...rest,
        edges: references.map((found) => ({ ...found, target: this.resolve(found.specifier, path, found.kind) })),
      };
      this.#modules.set(path, module);
    }
    return module;
  }

  /** The roots, and every file that they reach through the edges that `follows` accepts, nearest first. */
  closure(roots: readonly string[], follows: (edge: Edge & { target: string }) => boolean): string[] {
    const reached = new Set(roots);
    for (const path of reached) {
      for (const edge of this.module(path).edges) {
        const { target } = edge;
        if (target !== undefined && follows({ ...edge, target })) reached.add(target);
      }
    }
    return [...reached];
  }

  /** Every file that has been read so far. */
  files(): Iterable<string> {
    return this.#modules.keys();
  }

  /** Every import that has been followed so far. */
  *edges(): Iterable<[importer: string, edge: Edge]> {
    for (const [path, { edges }] of this.#modules) for (const edge of edges) yield [path, edge];
  }

  resolve(specifier: string, importer: string, kind: Reference['kind'] = 'import'): string | undefined {
    if (isBuiltin(specifier)) return undefined;
    const mode = kind === 'require' || kind === 'locate' ? 'require' : 'import';
    const key = `${dirname(importer)}\0${specifier}`;
    const told = this.#survey.resolved?.[key];
    if (told !== undefined && existsSync(told)) return told;
    if (!this.#targets.has(mode + key)) {
      this.#targets.set(mode + key, this.#first(this.#requestsFor(specifier), importer, mode));
    }
    return this.#targets.get(mode + key);
  }

  #requestsFor(specifier: string): string[] {
    const { aliases = [], roots = [] } = this.#survey;
    for (const [pattern, targets] of aliases) {
      const match = new RegExp(pattern).exec(specifier);
      if (match)
        return [
          ...targets.map((target) => target.replace(/\$(\d+)/g, (_, index) => match[Number(index)] ?? '')),
          specifier,
        ];
    }
    return [specifier, ...(specifier.startsWith('.') ? [] : roots.map((root) => `${root}/${specifier}`))];
  }

  #first(requests: readonly string[], importer: string, mode: 'import' | 'require'): string | undefined {
    for (const request of requests) {
      for (const resolver of this.#resolvers[mode]) {
        const { path } = resolver.resolveFileSync(importer, request);
        if (path !== undefined) return toPosix(path).replace(/\?[^/]*$/, '');
      }
    }
    return undefined;
  }
}
