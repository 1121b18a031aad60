import { examine } from '../instrument/instrument.js';
import type { Project } from '../project/project.cjs';
import { readText } from '../project/text.cjs';
import type { Outline } from '../syntax/outline.js';

/** Parses a module once for both its facade and its own transform, whichever Vite asks for first. */
export class Examiner {
  readonly #project: Project;
  /** An outline holds a whole syntax tree, so it is kept only until the transform takes it. */
  readonly #known = new Map<string, { text: string; result: Outline | Error | undefined }>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** Why a file may not be opened, or nothing when it may. */
  refusal(file: string): Error | undefined {
    const text = this.#project.refusal(file) ? '' : readText(file);
    if (this.#known.get(file)?.text !== text)
      this.#known.set(file, { text, result: examine(this.#project, file, text) });
    const { result } = this.#known.get(file)!;
    return result instanceof Error ? result : undefined;
  }

  take(file: string, text: string): Outline | Error {
    const known = this.#known.get(file);
    const result = (known?.text === text && known.result) || examine(this.#project, file, text);
    this.#known.set(file, { text, result: result instanceof Error ? result : undefined });
    return result;
  }
}
