import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { instrument, Settings } from '../instrument/instrument.js';
import { cacheKeysFor, fingerprint } from '../project/fingerprint.js';
import type { Project } from '../project/project.cjs';
import { writeWhole } from '../project/write-whole.js';

/** The plugin's bundle holds all the code that it uses. */
export const cacheKey = cacheKeysFor(new URL('.', import.meta.url));

type Instrumented = ReturnType<typeof instrument>;

/** How a module is to be instrumented. */
export type Request = Omit<Settings, 'name' | 'layout' | 'inlined'>;

interface Entry {
  key: string;
  result?: Instrumented;
}

/**
 * Instruments a module once for both its facade and its own transform, and not again in later runs until it changes.
 * A module has one file in the cache, which therefore grows with the project and not with its edits.
 */
export class Instrumenter {
  /** Without a folder, nothing is kept for later runs. */
  cacheFolder: string | undefined;
  readonly #project: Project;
  readonly #entries = new Map<string, Entry>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** The module as instrumented, nothing when it needs no change, or the error that says why it may not be opened. */
  async run(text: string, request: Request): Promise<Instrumented | Error> {
    const { root, options } = this.#project;
    const id = `${request.key}\0${request.isReadByGetters}`;
    const key = cacheKey(text, JSON.stringify([root, options, request]));
    let entry = this.#entries.get(id) ?? this.#read(id);
    if (entry?.key !== key) {
      // A run that finds everything in the cache never loads the parser.
      const { examine, instrument } = await import('../instrument/instrument.js');
      const outline = examine(this.#project, request.file, text);
      if (outline instanceof Error) return outline;
      const name = this.#project.nameOf(request.file);
      entry = { key, result: instrument(outline, { ...request, name, layout: 'own-lines' }) };
      this.#write(id, entry);
    }
    this.#entries.set(id, entry);
    if (!entry.result) return undefined;
    // Vite edits the sources of a map that it is given. Literals keep one shape, so Vite's own code stays optimised.
    const { version, sources, sourcesContent, names, mappings } = entry.result.map;
    return { code: entry.result.code, map: { version, sources: [...sources], sourcesContent, names, mappings } };
  }

  #read(id: string): Entry | undefined {
    if (!this.cacheFolder) return undefined;
    try {
      return JSON.parse(readFileSync(path.join(this.cacheFolder, fingerprint(id)), 'utf8')) as Entry;
    } catch {
      // Missing or damaged, it is made again.
      return undefined;
    }
  }

  #write(id: string, entry: Entry): void {
    if (!this.cacheFolder) return;
    try {
      writeWhole(path.join(this.cacheFolder, fingerprint(id)), JSON.stringify(entry));
    } catch {
      // Tests run without a cache, in a read-only checkout for one.
      this.cacheFolder = undefined;
    }
  }
}
