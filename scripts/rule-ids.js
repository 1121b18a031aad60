// Writes the ids of the registered rules into RULE_IDS and into the JSON Schema. With `--check` it writes nothing, and
// fails if either is behind. It reads syntax, because a new rule does not compile until its id is a `RuleId`.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync, Visitor } from 'oxc-parser';

/** A rule is registered by being imported into one of these, or defined there. */
const LISTS = [
  'packages/core/src/lint/rules/all.ts',
  'packages/blackbox/src/rules/catalogue.ts',
  'packages/blackbox/src/contract/rules/index.ts',
  'packages/blackbox/src/suite/fails-when-published.ts',
  'packages/core/src/findings/not-analysed.ts',
];

/** Each holds one list of ids, a line for each: between the pattern and the next `]`. */
const DERIVED = [
  { path: 'packages/core/src/manifest/rule-ids.ts', start: /RULE_IDS = \[/, quote: "'", end: ',' },
  { path: 'packages/cli/glassbox.schema.json', start: /"propertyNames": \{\s*"enum": \[/, quote: '"', end: '' },
];

function read(path) {
  const { program, errors } = parseSync(path, readFileSync(path, 'utf8'));
  if (errors.length > 0) fail(`${path} cannot be read: ${errors[0].message}`);
  const ids = [];
  new Visitor({
    ObjectExpression({ properties }) {
      const [id, summary] = ['id', 'summary'].map((name) => properties.find(({ key }) => key?.name === name)?.value);
      if (!id || !summary) return;
      if (typeof id.value !== 'string') fail(`${path} has a rule whose id is no string literal. Write it out.`);
      ids.push(id.value);
    },
  }).visit(program);
  const imports = program.body
    .filter(({ type, importKind }) => type === 'ImportDeclaration' && importKind !== 'type')
    .flatMap(({ source: { value } }) => (value.startsWith('.') ? join(dirname(path), value.replace(/js$/, 'ts')) : []));
  return { ids, imports };
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

const registered = new Set(
  LISTS.map(read).flatMap(({ ids, imports }) => [...ids, ...imports.flatMap((path) => read(path).ids)]),
);

for (const { path, start, quote, end } of DERIVED) {
  const text = readFileSync(path, 'utf8');
  const list = new RegExp(`(?<=${start.source})(\\s*)([^\\]]*?)(?=\\s*\\])`);
  const [, space, body] = list.exec(text) ?? fail(`${path} has no list of ids. Restore it from git.`);
  // RULE_IDS is a tuple, so an id keeps its place, and a new one comes last.
  const kept = (body.match(/[\w-]+/g) ?? []).filter((id) => registered.has(id));
  const lines = [...new Set([...kept, ...registered])].map((id) => space + quote + id + quote);
  const written = text.replace(list, () => lines.join(',') + end);
  if (written === text) continue;
  if (process.argv.includes('--check')) fail(`${path} does not list the registered rules. Run \`pnpm rules\`.`);
  writeFileSync(path, written);
}
