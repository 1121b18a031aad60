import { expect, test } from 'vitest';
import { withDirectImports } from '../src/vite/direct-imports.js';

const rewrite = async (text: string) =>
  (await withDirectImports(text, '/a.test.ts', async (name) => (name.includes('closed') ? undefined : 'rest'))).replace(
    /_testable\w{8}_\d+/g,
    't',
  );

test('each kind of binding is offered by the runtime, and no line moves', async () => {
  const code = "\ntest('a', () => replace(all, 'x', 1));";
  expect(
    await rewrite(`// A test.\nimport one, * as all from './a.testable.js'${code}`.replace('\ntest', '\n\ntest')),
  ).toBe(
    `// A test.\nimport * as t from "./a.js"; import { offer as t_, t_0 as one, t_1 as all } from '@glassbox/testable'; t_("t", ["default",null], t, rest);\n${code}`,
  );
  expect(await rewrite("import {\n  a as b,\n  type C,\n  type D as E,\n  type,\n} from './a.testable';\nb();")).toBe(
    `import * as t from "./a"; import { offer as t_, t_0 as b, t_1 as type } from '@glassbox/testable'; t_("t", ["a","type"], t, rest);\n\n\n\n\n\nb();`,
  );
});

test.each([
  ['is text', "const fixture = `\nimport * as a from './a.testable.js';\na.run();`;"],
  ['is a comment', "/*\nimport * as a from './a.testable.js';\n*/\na.run();"],
  ['follows other code', "a.run();\nimport * as a from './a.testable.js';\n"],
  ['shares its line with other code', "import * as a from './a.testable.js'; a.run();"],
  ['has attributes', "import * as a from './a.testable.js'\n  with { type: 'x' };\na.run();"],
  ['only types use', "import * as a from './a.testable.js';\nlet cart: a.Cart; // a.run()"],
  ['is of types', "import type { a } from './a.testable.js';\na();"],
  ['a mock may read', "import * as a from './a.testable.js';\nvi.mock('./b.js', () => a.run());"],
  ['is refused', "import * as a from './closed.testable.js';\na.run();"],
])('an import that %s is left alone', async (_, text) => {
  expect(await rewrite(text)).toBe(text);
});
