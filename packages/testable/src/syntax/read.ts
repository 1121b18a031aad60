import type { Reach } from '../project/options.cjs';
import { outlineOf } from './outline.js';
import type { Outline } from './outline.js';
import { parse } from './parse.js';
import type { SyntaxProblem } from './parse.js';

/** How much text the outlines that are kept may cover. A tree is many times the size of its text. */
const KEPT_LENGTH = 1_000_000;

/** The latest outlines. One module's types, its facade and its instrumented text all need the same one. */
const kept = new Map<string, Outline>();
let keptLength = 0;

function forget(name: string): void {
  keptLength -= kept.get(name)?.source.text.length ?? 0;
  kept.delete(name);
}

export function readOutline(name: string, text: string, reach: Reach): Outline | SyntaxProblem {
  const known = kept.get(name);
  if (known?.reach === reach && known.source.text === text) return known;
  const source = parse(name, text);
  if ('problem' in source) return source;
  const outline = outlineOf(source, reach);
  forget(name);
  kept.set(name, outline);
  keptLength += text.length;
  for (const oldest of kept.keys()) {
    if (keptLength <= KEPT_LENGTH) break;
    forget(oldest);
  }
  return outline;
}
