import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { GlassboxError, messageOf } from '../errors.js';
import { readText } from '../files/text.js';

/** The value of `exports` or `imports`, at any depth. */
export type ExportsField = string | null | ExportsField[] | { [key: string]: ExportsField };

/** A package.json. Only its being an object is verified: a published manifest can hold anything. */
export interface Manifest {
  name?: string;
  version?: string;
  private?: boolean;
  type?: string;
  main?: string;
  types?: string;
  typings?: string;
  exports?: ExportsField;
  bin?: string | Record<string, string>;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  optionalDependencies?: Record<string, string>;
  glassbox?: unknown;
  [field: string]: unknown;
}

/** Whether a parsed JSON value is an object, and not an array or null. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Parses a package.json as npm does. `label` names it in errors. */
export function parseManifest(text: string, label: string): Manifest {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new GlassboxError(`${label} is not valid JSON: ${messageOf(error)}`, {
      fix: 'Correct it. npm allows no comments and no trailing commas in package.json.',
    });
  }
  if (isRecord(value)) return value;
  throw new GlassboxError(`${label} does not hold a JSON object.`, { fix: 'Create one with `npm init`.' });
}

/** Reads the package.json in `dir`. */
export function readManifest(dir: string): Manifest {
  const path = join(dir, 'package.json');
  const text = readText(path);
  if (text !== undefined) return parseManifest(text, path);
  throw new GlassboxError(existsSync(dir) ? `${dir} has no package.json.` : `${dir} does not exist.`, {
    fix: 'Name the folder of a package, or run the command inside one.',
  });
}
