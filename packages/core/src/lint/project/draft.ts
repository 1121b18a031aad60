import { createFileSystemLayer } from 'typescript/fs';
import type { API, Program, Snapshot, SyntheticProjectId } from 'typescript/sync';
import type { ProjectConfig } from './configs.js';

interface Redirect {
  moduleName: string;
  containingDirectory: string;
  result: { resolvedFileName: string };
}

/** A program that is still being corrected. Opening it again keeps the files that were parsed and fetched. */
export class Draft {
  /** Whether the program that was last opened is out of date. */
  changed = false;
  readonly #api: API;
  readonly #project: ProjectConfig;
  readonly #roots: Set<string>;
  readonly #redirects: Redirect[] = [];
  readonly #replaced: [file: string, text: string][] = [];
  #last: { snapshot: Snapshot; id: SyntheticProjectId } | undefined;

  constructor(api: API, project: ProjectConfig) {
    this.#api = api;
    this.#project = project;
    this.#roots = new Set(project.files);
  }

  addRoot(file: string): void {
    this.changed ||= !this.#roots.has(file);
    this.#roots.add(file);
  }

  /** Makes a specifier lead to a file, from one folder. */
  redirect(moduleName: string, containingDirectory: string, resolvedFileName: string): void {
    this.#redirects.push({ moduleName, containingDirectory, result: { resolvedFileName } });
    this.#roots.add(resolvedFileName);
    this.changed = true;
  }

  /** Lays a text over a file. Nothing is written. */
  replace(file: string, text: string): void {
    this.#replaced.push([file, text]);
    this.changed = true;
  }

  open(): Program {
    const { options: compilerOptions } = this.#project;
    const entries = this.#redirects;
    const moduleResolver =
      entries.length === 0
        ? undefined
        : this.#api.createModuleResolver(compilerOptions, { moduleResolutions: { fallback: 'resolve', entries } });
    const settings = { rootFiles: [...this.#roots], compilerOptions, options: { moduleResolver } };
    if (this.#last) {
      const { snapshot, id } = this.#last;
      const replaced = this.#replaced.splice(0);
      this.#last.snapshot = snapshot.update({
        reconfigurePrograms: [{ id, ...settings }],
        ensurePrograms: [id],
        ...(replaced.length > 0 && { fileSystem: createFileSystemLayer(replaced) }),
      });
    } else {
      const snapshot = this.#api.createSnapshot({ createPrograms: [settings] });
      this.#last = { snapshot, id: snapshot.operation.createdPrograms[0].id };
    }
    this.changed = false;
    return this.#last.snapshot.getProgram(this.#last.id) as Program;
  }
}
