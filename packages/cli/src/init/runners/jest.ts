import { commandsOf } from '../detect.js';
import { addElements, addProperty, Code, replaceValue, valueAt, type Path, type Value } from '../edit/insert.js';
import { json, type Literal, type Syntax } from '../edit/literal.js';
import { scriptSyntax } from '../edit/script.js';
import { namesIn, TESTABLE_FOLDER, type Setup } from '../setup.js';

const TRANSFORMER = '@glassbox/testable/jest';
/** The transformers that the adapter is tested around. */
const KNOWN = ['ts-jest', 'babel-jest'];

/** Wraps the project's transformer, and keeps Jest out of the black-box tests. */
export function setUpJest({ dir, manifest, tests, testable, draft, todo }: Setup): void {
  const [file = 'package.json'] = namesIn(dir, /^jest\.config\.(?:json|[cm]?[jt]s)$/);
  const syntax = file.endsWith('.json') ? json : scriptSyntax(file);
  const root = file === 'package.json' ? ['jest'] : [];
  const read = (): string => draft.read(file) ?? '';
  const option = (name: string): Literal | undefined => valueAt(read(), syntax, [...root, name]);
  const preset = option('preset');
  const elsewhere = /\s(?:--config|-c|--projects)[= ]/.test(
    commandsOf(manifest, 'test')
      .match(/\bjest\b.*/g)
      ?.join(' ') ?? '',
  );
  // Another preset may set the options below, and setting them here would override it.
  const editable = !elsewhere && !option('projects') && (!preset || preset.string?.split('/')[0] === 'ts-jest');

  const folders = [tests, ...(testable ? [TESTABLE_FOLDER] : [])].map(
    (name) => `<rootDir>/${name.replace(/[$()*+.?[\]^{|}]/g, '\\$&')}/`,
  );
  const ignoring = editable
    ? addElements(read(), syntax, [...root, 'testPathIgnorePatterns'], folders, ['/node_modules/'])
    : undefined;
  if (ignoring !== undefined) draft.set(file, ignoring, `keeps Jest out of ${tests}/`);
  else if (!read().includes(`/${tests}/`)) {
    todo.push({
      message: 'Keep Jest out of the black-box tests. Add to its configuration:',
      snippet: `testPathIgnorePatterns: ${JSON.stringify(['/node_modules/', ...folders])}`,
    });
  }

  if (!testable || read().includes(TRANSFORMER)) return;
  // `collectCoverageFrom` matches hidden folders, and would count the generated types as code that never ran.
  const generated = folders.slice(1);
  const uncounted = editable
    ? addElements(read(), syntax, [...root, 'coveragePathIgnorePatterns'], generated, ['/node_modules/'])
    : undefined;
  if (uncounted !== undefined) draft.set(file, uncounted, `keeps ${TESTABLE_FOLDER}/ out of coverage`);
  else {
    todo.push({
      message: "Keep the types of testable imports out of Jest's coverage. Add to its configuration:",
      snippet: `coveragePathIgnorePatterns: ${JSON.stringify(['/node_modules/', ...generated])}`,
    });
  }

  const wrapped = editable ? wrapTransformers(read(), syntax, [...root, 'transform'], preset?.string) : undefined;
  if (wrapped !== undefined) draft.set(file, wrapped, 'testable imports in Jest');
  else {
    const inner = ['ts-jest', '@swc/jest'].find((name) => manifest.devDependencies?.[name]) ?? 'babel-jest';
    todo.push({
      message:
        "For testable imports, wrap your transformer in Jest's configuration. With options, it is [name, options]:",
      snippet: `transform: { '\\\\.[jt]sx?$': ['${TRANSFORMER}', { transformer: '${inner}' }] }`,
    });
  }
}

function wrapTransformers(text: string, syntax: Syntax, path: Path, preset: string | undefined): string | undefined {
  const transform = valueAt(text, syntax, path);
  if (!transform) {
    if (preset === undefined) return addProperty(text, syntax, path, { '\\.[jt]sx?$': TRANSFORMER });
    // The same pattern as the preset's, which it therefore replaces.
    const entry: Value = { '^.+\\.tsx?$': [TRANSFORMER, { transformer: 'ts-jest' }] };
    return preset === 'ts-jest' ? addProperty(text, syntax, path, entry) : undefined;
  }
  const known = transform.items
    .map(({ value }) => value)
    .filter((value) => KNOWN.includes(value.string ?? value.items[0]?.value.string ?? ''));
  if (transform.kind !== 'object' || known.length === 0) return undefined;
  return known.reduceRight(
    (edited, value) =>
      replaceValue(edited, syntax, value, [TRANSFORMER, { transformer: new Code(text.slice(value.start, value.end)) }]),
    text,
  );
}
