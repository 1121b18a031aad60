/** Runs inside Jest's sandbox, where it makes a test file's `require` and imports understand testable specifiers. */
import type { TestableOptions } from '../project/options.cjs';
import { openedSpecifier } from '../project/specifier.cjs';
import { runnerError } from '../runtime/error.cjs';
import { follow, open } from '../runtime/link.cjs';
import { BODIES, loadedModules, shared } from '../runtime/registry.cjs';

type Variables = Parameters<typeof follow>[1];
type Body = (this: unknown, module: { exports: unknown }, exports: unknown) => void;
type Load = (specifier: string) => Promise<unknown>;
type Open = (specifier: string, real: unknown, variables?: Variables) => object;

/** Jest can only load a module anew together with all that it imports, so the module's own code is called instead. */
function runAgain(file: string, count: number, load: Load | undefined): unknown {
  const [body, original] = shared(BODIES, () => new Map<string, [Body, object]>()).get(file) ?? [];
  if (!body) return load?.(`${file}?fresh=${count}`);
  const module = Object.create(original!, { exports: { value: {}, writable: true } }) as { exports: unknown };
  body.call(module.exports, module, module.exports);
  return module.exports;
}

/** Returns a function that turns a loaded module into its testable import, and keeps named imports of it live. */
export function opener(outer: NodeJS.Require, root: string, options: TestableOptions, load?: Load): Open {
  return (specifier, real, variables = []) => {
    const file = outer.resolve(specifier);
    if (!loadedModules().some(([key]) => key === file)) {
      const { Project } = require('../project/project.cjs') as typeof import('../project/project.cjs');
      const refusal = new Project(root, options).refusal(file);
      if (refusal) throw runnerError(refusal.cause, refusal.fix);
    }
    const namespace = open(real, file, (count) => runAgain(file, count, load));
    if (variables.length > 0) follow(namespace, variables);
    return namespace;
  };
}

export function withTestable(outer: NodeJS.Require, root: string, options: TestableOptions): NodeJS.Require {
  const opening = opener(outer, root, options);
  return new Proxy(outer, {
    apply(_, __, [specifier]: [string]) {
      const opened = openedSpecifier(specifier);
      return opened ? opening(opened, outer(opened)) : outer(specifier);
    },
  });
}
