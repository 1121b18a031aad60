/** Runs inside Jest's sandbox, where it makes a test file's `require` and imports understand testable specifiers. */
import type { TestableOptions } from '../project/options.cjs';
import { openedSpecifier } from '../project/specifier.cjs';
import { runnerError } from '../runtime/error.cjs';
import { commonNamespace, link } from '../runtime/link.cjs';
import { loadedModules } from '../runtime/registry.cjs';

type Variables = Parameters<typeof link>[3];
type Open = (specifier: string, real: unknown, variables?: Variables) => object;

/** Returns a function that turns a loaded module into its testable import, and keeps named imports of it live. */
export function opener(outer: NodeJS.Require, root: string, options: TestableOptions): Open {
  return (specifier, real, variables = []) => {
    const file = outer.resolve(specifier);
    if (!loadedModules().some(([key]) => key === file)) {
      const { Project } = require('../project/project.cjs') as typeof import('../project/project.cjs');
      const refusal = new Project(root, options).refusal(file);
      if (refusal) throw runnerError(refusal.cause, refusal.fix);
    }
    const namespace = commonNamespace(real, file);
    for (const [name, update] of variables) update(Reflect.get(namespace, name));
    if (variables.length > 0) link({}, real, file, variables);
    return namespace;
  };
}

export function withTestable(outer: NodeJS.Require, root: string, options: TestableOptions): NodeJS.Require {
  const open = opener(outer, root, options);
  return new Proxy(outer, {
    apply(_, __, [specifier]: [string]) {
      const opened = openedSpecifier(specifier);
      return opened ? open(opened, outer(opened)) : outer(specifier);
    },
  });
}
