import { createFileSystemLayer } from 'typescript/fs';
import type { API, ModuleResolver, Program, Snapshot, SyntheticProjectId } from 'typescript/sync';
import type { ProjectConfig } from './configs.js';

interface Redirect {
  moduleName: string;
  containingDirectory: string;
  result: { resolvedFileName: string };
}

interface Settings {
  rootFiles: string[];
  compilerOptions: ProjectConfig['options'];
  options: { moduleResolver: ModuleResolver | undefined };
}

/** A program that is still being corrected. Opening it again keeps the files that were parsed and fetched. */
export class Draft {
  /** Whether the program that was last opened is out of date. */
  changed = false;
  readonly #api: API;
  readonly #project: ProjectConfig;
  readonly #roots: Set<string>;
  readonly #redirects: Redirect[] = [];
  readonly #replaced = new Map<string, string>();
  /** Whether the roots or the redirects have changed. Otherwise the compiler can keep the program's structure. */
  #isReshaped = false;
  #last: { snapshot: Snapshot; id: SyntheticProjectId } | undefined;

  constructor(api: API, project: ProjectConfig) {
    this.#api = api;
    this.#project = project;
    this.#roots = new Set(project.files);
  }

  addRoot(file: string): void {
    if (this.#roots.has(file)) return;
    this.#roots.add(file);
    this.changed = this.#isReshaped = true;
  }

  /** Makes a specifier lead to a file, from one folder. */
  redirect(moduleName: string, containingDirectory: string, resolvedFileName: string): void {
    this.#redirects.push({ moduleName, containingDirectory, result: { resolvedFileName } });
    this.#roots.add(resolvedFileName);
    this.changed = this.#isReshaped = true;
  }

  /** Lays a text over a file. Nothing is written. */
  replace(file: string, text: string): void {
    this.#replaced.set(file, text);
    this.changed = true;
  }

  /** Whatever came from the program that was opened before is void afterwards, but for its syntax trees. */
  open(): Program {
    const layer = this.#replaced.size > 0 ? { fileSystem: createFileSystemLayer([...this.#replaced]) } : {};
    if (this.#last) {
      const { snapshot, id } = this.#last;
      const reshaping = this.#isReshaped ? { reconfigurePrograms: [{ id, ...this.#settings() }] } : {};
      this.#last.snapshot = snapshot.update({ ...reshaping, ensurePrograms: [id], ...layer });
      snapshot.dispose();
    } else {
      const snapshot = this.#api.createSnapshot({ createPrograms: [this.#settings()], ...layer });
      this.#last = { snapshot, id: snapshot.operation.createdPrograms[0].id };
    }
    this.#replaced.clear();
    this.changed = this.#isReshaped = false;
    return this.#last.snapshot.getProgram(this.#last.id) as Program;
  }

  #settings(): Settings {
    const { options: compilerOptions } = this.#project;
    const entries = this.#redirects;
    const moduleResolver =
      entries.length === 0
        ? undefined
        : this.#api.createModuleResolver(compilerOptions, { moduleResolutions: { fallback: 'resolve', entries } });
    return { rootFiles: [...this.#roots], compilerOptions, options: { moduleResolver } };
  }
}
