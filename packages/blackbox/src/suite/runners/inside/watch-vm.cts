// Watches what Jest loads. It compiles each module under its path, whatever transformed it.
import vm = require('node:vm');
import channel = require('./channel.cjs');

for (const name of ['Script', 'compileFunction', 'SourceTextModule'] as const) {
  const original: unknown = Reflect.get(vm, name);
  if (typeof original !== 'function') continue;
  Reflect.set(
    vm,
    name,
    new Proxy(original, {
      apply: (target, self, args) => (note(args), Reflect.apply(target, self, args)),
      construct: (target, args, newTarget) => (note(args), Reflect.construct(target, args, newTarget)),
    }),
  );
}

function note(args: unknown[]): void {
  const { filename, identifier } = Object(args.at(-1)) as Record<string, unknown>;
  const file = filename ?? identifier;
  if (typeof file === 'string') channel.loading(file);
}
