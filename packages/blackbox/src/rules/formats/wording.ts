// One build setting gives every entry point the same fault, so the rules about formats report the first of each kind.
import type { Problem } from '@glassbox/core/base';
import type { FormatFault } from '../facts/model.js';
import { groupBy, listOf } from '../wording.js';

export type FaultOf<Kind> = FormatFault & { kind: Kind };

/** A problem for each of some kinds of fault, and another for its fatal cases. */
export function problemsOf<Kind extends FormatFault['kind']>(
  faults: readonly FormatFault[],
  kinds: readonly Kind[],
  explain: (fault: FaultOf<Kind>) => Pick<Problem, 'message' | 'fix'>,
): Problem[] {
  const own = faults.filter((fault): fault is FaultOf<Kind> => kinds.some((kind) => kind === fault.kind));
  return groupBy(own, ({ kind, fatal }) => `${kind} ${fatal}`).map(([first, ...others]) => {
    const more = others.map(nameOf).filter((name) => name !== nameOf(first));
    return {
      ...explain(first),
      location: first.location,
      severity: first.fatal ? 'error' : 'warning',
      ...(first.entry === undefined ? {} : { entry: first.entry }),
      ...(more.length === 0 ? {} : { detail: `Also for ${listOf(more)}.` }),
    };
  });
}

function nameOf({ kind, specifier, location }: FormatFault): string {
  return kind.endsWith('-syntax') ? location.file : `'${specifier}'`;
}

/** What a consumer would call the module: `dateFns` for `date-fns`. */
export function localName({ specifier }: FormatFault): string {
  const words = (specifier.split('/').at(-1) ?? '').replace(/\.[cm]?js$/, '').match(/[a-z][a-z\d]*/gi) ?? [];
  const name = words.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join('');
  return /^(?:|default|class|function|import|export|package|static|public|new|enum|interface)$/.test(name)
    ? 'lib'
    : name;
}

/** `import lib from 'lib'`, as code in a message. `use` follows the name in a second statement. */
export function importLine(fault: FormatFault, use?: string): string {
  const name = localName(fault);
  return `\`import ${name} from '${fault.specifier}'${use === undefined ? '' : `; ${name}${use}`}\``;
}

/** The consumer line that loads the entry point in the fault's mode. */
export function loadLine({ mode, specifier }: FormatFault): string {
  return mode === 'import' ? `\`import '${specifier}'\`` : `\`require('${specifier}')\``;
}
