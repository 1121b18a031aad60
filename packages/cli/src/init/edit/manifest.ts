import { join } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import type { Draft } from './draft.js';
import { addProperty, type Path, type Value } from './insert.js';
import { json } from './literal.js';

/** Sets the properties that a package.json lacks. Dependencies are kept in order. */
export function addToManifest(draft: Draft, additions: readonly [Path, Value][], change: string): void {
  let text = draft.read('package.json') ?? '';
  for (const [path, value] of additions) {
    const edited = addProperty(text, json, path, value, path[0] === 'devDependencies');
    if (edited === undefined) {
      throw new GlassboxError(`"${path[0]}" in ${join(draft.dir, 'package.json')} is not an object.`, {
        fix: 'Correct it or remove it, and run `glassbox init` again.',
      });
    }
    text = edited;
  }
  if (additions.length > 0) draft.set('package.json', text, change);
}
