import { defineRule } from '../../findings/rule.js';
import { isLessVisible } from '../../access/contract.js';
import type { Declaration } from '../model/facts.js';
import { constructorsOf } from '../model/inheritance.js';
import { visibilityOf } from '../model/visibility.js';
import { library, type SourceRule } from './source-rule.js';

export const requiredConstructor: SourceRule = defineRule({
  id: 'required-constructor',
  severity: 'error',
  summary:
    'A subclass that cannot be built with a `@required` signature, or a `@required` constructor that is less visible than its class.',
  why: 'Factories and registries call `new Subclass(...)` with the required arguments, knowing only the base.',
  failing: library(`export class Shape {
  /** @required */
  constructor(source: string) {}
}

export class Circle extends Shape {
  constructor(source: string, radius: number) {
    super(source);
  }
}
`),
  fixed: {
    'src/index.ts': `export class Shape {
  /** @required */
  constructor(source: string) {}
}

export class Circle extends Shape {
  constructor(source: string, radius = 1) {
    super(source);
  }
}
`,
  },
  *check({ types, requirements }) {
    for (const type of types) {
      for (const constructor of constructorsOf(type)) {
        if (!constructor.tags.required || !isNarrower(constructor, type)) continue;
        yield {
          location: constructor.location,
          path: constructor.path,
          message: `The constructor of ${type.path} is @required, but less visible than its class.`,
          fix: `Make it as visible as ${type.path}, or remove @required.`,
        };
      }
    }
    for (const { subclass, required, accepting } of requirements) {
      if (accepting.some((constructor) => !isNarrower(constructor, subclass))) continue;
      const { location, path } = accepting[0] ?? constructorsOf(subclass)[0] ?? subclass;
      const source = `the @required constructor of ${required.owner?.path}`;
      yield {
        location,
        path,
        ...(accepting.length > 0
          ? {
              message: `This constructor stands for ${source}, but is less visible than ${subclass.path}.`,
              fix: `Make it as visible as ${subclass.path}.`,
            }
          : {
              message: `${subclass.path} cannot be built with the arguments of ${source}.`,
              fix: 'Accept those arguments and make any others optional, or add an overload that does.',
            }),
      };
    }
  },
});

/** No one calls the constructor of an abstract class but its subclasses, so there `protected` hides nothing. */
function isNarrower(constructor: Declaration, type: Declaration): boolean {
  return isLessVisible(visibilityOf(constructor), visibilityOf(type)) || (constructor.protected && !type.abstract);
}
