// Entry points that come and go.
import { defineKind } from '../kind.js';
import type { Write } from '../paths.js';

export const entries = defineKind({
  on: 'entry',
  *suspect({ entry: { entry, exports, pattern, types }, lost, fate, how }, _site, { pairs }) {
    const name = `The entry point "${entry}"`;
    if (!lost) {
      const [kind, told] =
        fate === 'whole' ? ['entry-added', 'was added'] : ['condition-added', `is now offered to ${how}`];
      return yield { topic: 'presence', kind, message: `${name} ${told}.` };
    }
    const [kind, told] = {
      whole: ['entry-removed', 'was removed'],
      types: ['types-removed', 'no longer has types'],
      condition: ['condition-removed', `is no longer offered to ${how}`],
    }[fate] as [string, string];
    const named = exports.find(({ name: exported, symbol, typeOnly }) => {
      const found = symbol === undefined ? undefined : pairs.symbols.get(symbol);
      return exported !== 'default' && !typeOnly && found?.isValue && found.visibility === 'public';
    });
    const candidates = [...(named ? [named.name] : []), '*'].map(
      (path): Write =>
        (program) =>
          `${program.name({ entry, path: [path], via: 'import' }, 'value')};`,
    );
    candidates.push((program) => (program.load(entry), ''));
    // The compiler lets `require` load an ES module, as only recent versions of Node do.
    // A wildcard exposes more than is meant to be used, and what has no types is seldom meant.
    const invited = pattern === undefined || types !== undefined;
    const cause = pattern && `${kind} ${pattern}`;
    yield {
      topic: 'presence',
      kind,
      message: `${name} ${told}.`,
      candidates: candidates.map((write) => ({ write, invited })),
      otherwise: 'risky',
      direct: true,
      cause,
    };
  },
});
