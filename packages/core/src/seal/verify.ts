import { computeLineStarts } from 'typescript/ast';
import { compile, type CompileError } from '../compiler/compile.js';
import { GlassboxError } from '../errors.js';
import { relativePath } from '../files/paths.js';
import { isOnlyMarkers } from './encode/markers.js';
import { CONDITION, storedLine, type Declarations, type Drafts } from './program.js';
import { descendants, pathOf } from './syntax.js';

/** Refuses a result that has errors which the declarations did not have before. Returns how many they had. */
export function verify(before: Declarations, sealed: Drafts): number {
  const errors = errorsIn(before.dir, sealed);
  if (errors.length === 0) return 0;
  const known = new Set(errorsIn(before.dir, before.drafts).map(identity));
  const caused = errors.filter((error) => !known.has(identity(error)));
  if (caused.length === 0) return known.size;
  const lines = caused.map((error) => {
    const place = `${relativePath(before.dir, error.file)}:${error.line}`;
    return `  ${declarationAt(before, error)} (${place}): TS${error.code} ${error.message.split('\n')[0]}`;
  });
  throw new GlassboxError(`The sealed declarations would not compile:\n${[...new Set(lines)].join('\n')}`, {
    fix: 'Each of these relies on something that its tags hide or close. Widen that tag, or hide this too. No file was changed.',
  });
}

function identity({ file, line, code }: CompileError): string {
  return `${file}:${line}:${code}`;
}

/** The comment that lets a class off its marker. It would hide every other error on that line too. */
const EXCUSE = /@ts-ignore(?= gb\+\s+(?:(?:export|default|declare)\s+)*class\b)/g;
/** A concrete class leaves abstract members unimplemented. */
const UNIMPLEMENTED = [2515, 2654];

/** With the lines that the files have on disk. */
function errorsIn(dir: string, drafts: Drafts): CompileError[] {
  const files = Object.fromEntries([...drafts].map(([path, { text }]) => [path, text.replace(EXCUSE, 'ts-checked')]));
  const errors = compile({ dir, files, condition: CONDITION }).filter((error) => !isExcused(error));
  return errors.map((error) => {
    const draft = drafts.get(error.file);
    const offset = (computeLineStarts(draft?.text ?? '')[error.line - 1] ?? 0) + error.column - 1;
    return { ...error, line: storedLine(draft, offset) };
  });
}

function isExcused({ code, message }: CompileError): boolean {
  return UNIMPLEMENTED.includes(code) && isOnlyMarkers(message);
}

function declarationAt({ files, drafts }: Declarations, { file, line }: CompileError): string {
  const source = files.find(({ fileName }) => fileName === file);
  const draft = drafts.get(file);
  const starts = computeLineStarts(draft?.stored ?? '');
  const lineEnd = starts[line] ?? Infinity;
  const last = source && descendants(source).findLast((node) => (draft?.near(node.getStart()) ?? 0) < lineEnd);
  return last ? pathOf(last) : 'The file';
}
