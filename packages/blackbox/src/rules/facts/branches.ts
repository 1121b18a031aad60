// Every way through one value of `exports` or `imports`, and who takes it.
import { resolveImport } from '@glassbox/core/base';
import { isRecord, NODE_CONDITIONS } from '@glassbox/core/plumbing';

/** The keys that lead to a value. */
type Path = readonly (string | number)[];

export interface Branch {
  path: Path;
  target: string;
  conditions: string[];
  /** Some consumer gets to it. An earlier condition, or an earlier item of a fallback array, may take them all. */
  reachable: boolean;
}

/** What Node sets, and what its users commonly add. */
const ON_NODE = new Set(['import', 'require', 'default', 'development', 'production', ...NODE_CONDITIONS]);

export function branchesOf(value: unknown): Branch[] {
  const below = (inner: unknown, path: Path): Branch[] => {
    if (Array.isArray(inner)) return inner.flatMap((item, index) => below(item, [...path, index]));
    if (isRecord(inner)) return Object.entries(inner).flatMap(([key, item]) => below(item, [...path, key]));
    if (typeof inner !== 'string') return [];
    const conditions = path.filter((key) => typeof key === 'string');
    const own = pickedBy(inner, []);
    const takes = (mode: string): boolean => own !== undefined && pickedBy(value, [mode, ...conditions]) === own;
    const mode = conditions.find((condition) => condition === 'import' || condition === 'require');
    // What follows both `import` and `require` is for tools that set neither, as stylesheets' resolvers do.
    return [{ path, target: inner, conditions, reachable: mode ? takes(mode) : takes('') }];
  };
  return below(value, []);
}

/** The condition that a file is followed under: `node` where Node may load it, and otherwise a bundler's. */
export function consumerOf({ target, conditions }: Branch, value: unknown, mode?: string): string {
  const foreign = conditions.find((condition) => !ON_NODE.has(condition));
  if (foreign !== undefined) return foreign;
  const modes = mode === undefined ? ['import', 'require'] : [mode];
  // Node before 20.19 sets no `module-sync`.
  const onNode = modes.some((one) => pickedBy(value, [one, 'node', ...conditions]) === pickedBy(target, []));
  return onNode ? 'node' : 'browser';
}

/** Only the compiler takes it. */
export function isForTypes({ conditions }: Branch): boolean {
  return conditions.some((condition) => /^types(?:@|$)/.test(condition));
}

function pickedBy(value: unknown, conditions: readonly string[]): string | undefined {
  return resolveImport({ '#value': value }, '#value', conditions);
}
