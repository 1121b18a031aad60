import type { ViteDevServer } from 'vite';
import { Demand } from '../project/demand.js';
import type { Project } from '../project/project.cjs';
import { facadeIdOf, fileOf, sharedIdOf } from './ids.js';
import { Instrumenter } from './instrumenter.js';
import type { Request } from './instrumenter.js';

/** The modules of one package: how far each is opened, and their transformation anew when tests come to ask for more. */
export class Modules {
  readonly project: Project;
  readonly demand: Demand;
  readonly instrumenter: Instrumenter;
  /** Browser mode starts a second server, with the same plugin if the project is inline. */
  readonly servers: ViteDevServer[] = [];
  /** The dotted names in the option `define`. */
  defined: string[] = [];
  /** The text of each module when it was last transformed, and what was asked of it then. */
  readonly #transformed = new Map<string, { text: string; asked: string | undefined }>();

  constructor(project: Project) {
    this.project = project;
    this.demand = new Demand(project);
    this.instrumenter = new Instrumenter(project);
  }

  /** What the tests ask of a module, or nothing if it is to be left alone. */
  requestOf(id: string, text: string, isBrowser: boolean): Request | undefined {
    const file = fileOf(id);
    const level = this.demand.level(file, text);
    if (level !== 'module') return level && { file, key: id, classesOnly: true };
    const defined = isBrowser ? [...this.defined, 'process.env.NODE_ENV'] : this.defined;
    const withoutClasses = !this.demand.usesInternals;
    return {
      file,
      key: sharedIdOf(id),
      isReadByGetters: !isBrowser,
      withoutClasses,
      defined,
      ...this.demand.extras(file, text),
    };
  }

  async instrument(id: string, text: string, isBrowser: boolean): ReturnType<Instrumenter['run']> {
    const request = this.requestOf(id, text, isBrowser);
    return request && this.instrumenter.run(text, request);
  }

  /** Whether tests ask anything of a module that is being transformed. The answer is kept, for when they ask more. */
  isAskedFor(id: string, text: string): boolean {
    const request = this.requestOf(id, text, false);
    this.#transformed.set(id, { text, asked: request && JSON.stringify(request) });
    return request !== undefined;
  }

  invalidate(id: string): void {
    for (const server of this.servers) {
      for (const { moduleGraph } of Object.values(server.environments ?? { only: server })) {
        const module = moduleGraph.getModuleById(id);
        if (module) moduleGraph.invalidateModule(module as never);
      }
    }
  }

  widen(ask: (demand: Demand) => unknown): void {
    const before = this.demand.size;
    ask(this.demand);
    if (this.demand.size === before) return;
    for (const [id, { text, asked }] of this.#transformed) {
      if (JSON.stringify(this.requestOf(id, text, false)) === asked || this.project.refusal(fileOf(id))) continue;
      this.invalidate(id);
      this.invalidate(facadeIdOf(id));
    }
  }
}
