import { commandsOf, scriptsOf } from '../detect.js';
import { addElements, Code, valueAt } from '../edit/insert.js';
import { quote, scriptSyntax, withImport } from '../edit/script.js';
import { foldersUpTo, installedAt, majorOf, namesIn, TESTABLE_FOLDER, type Setup } from '../setup.js';
import { resolvesAsNode } from '../tsconfig.js';

const PLUGIN = '@glassbox/testable/vite';
const ANY_CONFIG = /^vite(?:st)?\.(?:config|workspace)\.(?:json|[cm]?[jt]s)$/;

/** Adds the plugin, and keeps Vitest out of the black-box tests. */
export function setUpVitest(setup: Setup): void {
  const { dir, manifest, manager, tests, testable, draft, draftOf, todo } = setup;
  const configs = namesIn(dir, ANY_CONFIG);
  const own = configs.find((name) => name.startsWith('vitest.config.'));
  const elsewhere = /\bvitest\b.*\s(?:--config|-c|--root|-r)[= ]/.test(commandsOf(manifest, 'test'));
  // Vitest looks for its configuration in the folders above, too, and a new file here would hide that one.
  const inherited = foldersUpTo(dir, manager.root)
    .slice(1)
    .flatMap((at) => namesIn(at, ANY_CONFIG).map((file) => draftOf(at).read(file)));
  const settings = (): string => [...configs, 'vitest.config.mjs'].map((file) => draft.read(file) ?? '').join('\n');
  const checksTypes =
    [...scriptsOf(manifest).values()].some((script) => /\bvitest\b[^&|;]*typecheck/.test(script)) ||
    [settings(), ...inherited].join().includes('typecheck');

  if (!elsewhere && own !== undefined) edit(setup, own, checksTypes);
  else if (!elsewhere && configs.length === 0 && inherited.length === 0) {
    const change = `${testable ? 'testable imports in Vitest; ' : ''}keeps Vitest out of ${tests}/`;
    draft.set('vitest.config.mjs', configText(setup, checksTypes), change);
  }

  if (testable && !settings().includes(PLUGIN)) {
    todo.push({
      message:
        "For testable imports, add the plugin to Vitest's configuration. It refuses to take part in `vite build`:",
      snippet: `import { testable } from '${PLUGIN}';\n\nplugins: [process.env.VITEST ? testable() : undefined],`,
    });
  }
  if (!settings().includes(`${tests}/`) && !(own && staysOut(draft.read(own) ?? '', own, ['test']))) {
    todo.push({
      message:
        'Before you write black-box tests of behaviour, keep your own Vitest out of them. Add to its configuration:',
      snippet: `import { configDefaults } from 'vitest/config';\n\ntest: { exclude: [...configDefaults.exclude, ${JSON.stringify(`${tests}/**`)}] },`,
    });
  }
  const isSpared =
    [settings(), ...inherited]
      .join()
      .split('typecheck')
      .slice(1)
      .some((rest) => rest.split('}')[0]?.includes(`${tests}/`)) ||
    (own !== undefined && staysOut(draft.read(own) ?? '', own, ['test', 'typecheck']));
  if (checksTypes && !isSpared && setup.firstTest) {
    setup.firstTest = false;
    todo.push({
      message: `Vitest checks types, and would take a tsd test for its own, so none was written. Add "${tests}/**" to test.typecheck.exclude, and run \`glassbox init\` again.`,
    });
  }
}

function excludedBy({ tests, testable }: Setup): string[] {
  return [`${tests}/**`, ...(testable ? [`${TESTABLE_FOLDER}/**`] : [])];
}

function edit(setup: Setup, file: string, checksTypes: boolean): void {
  const { tests, testable, draft } = setup;
  const syntax = scriptSyntax(file);
  const read = (): string => draft.read(file) ?? '';
  if (['projects', 'workspace'].some((key) => valueAt(read(), syntax, ['test', key]))) return;
  if (testable && !/\btestable\s*[(,}]/.test(read())) {
    const lazy = cannotImportModules(setup, file);
    const plugin = lazy ? `import(${quote(PLUGIN, read())}).then(({ testable }) => testable())` : 'testable()';
    const listed = addElements(read(), syntax, ['plugins'], [new Code(plugin)]);
    const text = listed && !lazy ? withImport(file, listed, 'testable', PLUGIN) : listed;
    if (text !== undefined) draft.set(file, text, 'testable imports in Vitest');
  }
  const exclude = (path: string[], patterns: string[], change: string): void => {
    if (staysOut(read(), file, path)) return;
    const listed = addElements(read(), syntax, [...path, 'exclude'], patterns, [new Code('...configDefaults.exclude')]);
    const lacksImport = listed?.includes('configDefaults') && !read().includes('configDefaults');
    const text = listed && lacksImport ? withImport(file, listed, 'configDefaults', 'vitest/config') : listed;
    if (text !== undefined) draft.set(file, text, change);
  };
  exclude(['test'], excludedBy(setup), `keeps Vitest out of ${tests}/`);
  if (checksTypes) exclude(['test', 'typecheck'], [`${tests}/**`], 'leaves its type tests to tsd');
}

/** The plugin is an ES module. Vite before 7 cannot require one, and the compiler may not let CommonJS import one. */
function cannotImportModules(setup: Setup, file: string): boolean {
  const { dir, manifest } = setup;
  if (/\.m[jt]s$/.test(file) || (manifest.type === 'module' && !/\.c[jt]s$/.test(file))) return false;
  const vitest = installedAt('vitest', dir);
  return (
    (vitest !== undefined && (majorOf('vite', installedAt('vite', vitest) ?? dir) ?? 7) < 7) ||
    resolvesAsNode(setup, file)
  );
}

/** Whether `include` names only folders of the project's own, as `test/**` does. */
function staysOut(text: string, file: string, path: string[]): boolean {
  const include = valueAt(text, scriptSyntax(file), [...path, 'include']);
  return include?.kind === 'array' && include.items.every(({ value }) => isNarrow(value.string));
}

function isNarrow(pattern = ''): boolean {
  return /^(?:\.\/)?(?:src|lib|tests?|spec|__tests__)\//.test(pattern);
}

function configText(setup: Setup, checksTypes: boolean): string {
  const { tests, testable } = setup;
  return [
    ...(testable ? [`import { testable } from '${PLUGIN}';`] : []),
    "import { configDefaults, defineConfig } from 'vitest/config';",
    '',
    'export default defineConfig({',
    ...(testable ? ['  plugins: [testable()],'] : []),
    '  test: {',
    `    ${excluding(excludedBy(setup))},`,
    ...(checksTypes ? [`    typecheck: { ${excluding([`${tests}/**`])} },`] : []),
    '  },',
    '});',
    '',
  ].join('\n');
}

function excluding(patterns: string[]): string {
  return `exclude: [...configDefaults.exclude, ${patterns.map((pattern) => quote(pattern)).join(', ')}]`;
}
