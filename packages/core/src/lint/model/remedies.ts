import type { Declaration } from './facts.js';

/** Replaces a range of a file's text. */
export interface TextChange {
  start: number;
  end: number;
  text: string;
}

/** A mechanical way to put a finding right. An editor offers those that lie in the file that it shows. */
export type Remedy =
  | { kind: 'retag'; declaration: Declaration; add?: string; remove?: string }
  | { kind: 'export'; declaration: Declaration }
  /** Puts a tag on an import of the declaration's package. */
  | { kind: 'grant'; declaration: Declaration; tag: string }
  | { kind: 'text'; description: string; changes: TextChange[] };

export function adding(tag: string, declaration: Declaration): Remedy {
  return { kind: 'retag', declaration, add: tag };
}

export function removing(tag: string, declaration: Declaration): Remedy {
  return { kind: 'retag', declaration, remove: tag };
}

export function replacing(tag: string, by: string, declaration: Declaration): Remedy {
  return { kind: 'retag', declaration, remove: tag, add: by };
}
