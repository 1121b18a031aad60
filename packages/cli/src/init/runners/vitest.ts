import { dirname } from 'node:path';
import { commandsOf } from '../detect.js';
import { addElements, Code, valueAt } from '../edit/insert.js';
import { quote, scriptSyntax, withImport } from '../edit/script.js';
import { namesIn, TESTABLE_FOLDER, type Setup } from '../setup.js';

const PLUGIN = '@glassbox/testable/vite';
const ANY_CONFIG = /^vite(?:st)?\.(?:config|workspace)\.(?:json|[cm]?[jt]s)$/;

/** Adds the plugin, and keeps Vitest out of the black-box tests. */
export function setUpVitest(setup: Setup): void {
  const { dir, manifest, tests, draft, todo } = setup;
  const configs = namesIn(dir, ANY_CONFIG);
  const own = configs.find((name) => name.startsWith('vitest.config.'));
  const commands = commandsOf(manifest, 'test');
  const elsewhere = /\bvitest\b.*\s(?:--config|-c|--root|-r)[= ]/.test(commands);
  const excluded = [`${tests}/**`, `${TESTABLE_FOLDER}/**`];
  const tooOld = /^\D*[0-2]\./.test(manifest.devDependencies?.['vitest'] ?? '');

  if (!elsewhere && own !== undefined) edit(setup, own, excluded, tooOld);
  else if (!elsewhere && configs.length === 0 && !inheritsConfig(setup)) {
    draft.set(
      'vitest.config.mjs',
      configText(excluded, !tooOld),
      `${tooOld ? '' : 'testable imports in Vitest; '}keeps Vitest out of ${tests}/`,
    );
  }

  const settings = [...configs, 'vitest.config.mjs'].map((file) => draft.read(file) ?? '').join('\n');
  if (tooOld)
    todo.push({ message: 'Testable imports need Vitest 3 or later. Upgrade it, and run `glassbox init` again.' });
  else if (!settings.includes(PLUGIN)) {
    todo.push({
      message:
        "For testable imports, add the plugin to Vitest's configuration. It refuses to take part in `vite build`:",
      snippet: `import { testable } from '${PLUGIN}';\n\nplugins: [process.env.VITEST ? testable() : undefined],`,
    });
  }
  if (!settings.includes(`${tests}/`) && !(own && staysOut(draft.read(own) ?? '', own))) {
    todo.push({
      message: 'Keep Vitest out of the black-box tests. Add to its configuration:',
      snippet: `import { configDefaults } from 'vitest/config';\n\ntest: { exclude: [...configDefaults.exclude, ${JSON.stringify(excluded[0])}] },`,
    });
  }
  if (`${commands} ${settings}`.includes('typecheck') && !/typecheck:\s*\{[^}]*(?:in|ex)clude/.test(settings)) {
    todo.push({
      message: `If Vitest checks types, add "${tests}/**" to test.typecheck.exclude: tsd runs those files.`,
    });
  }
}

/** Vitest looks for its configuration in the folders above, too, and a new file here would hide that one. */
function inheritsConfig({ dir, manager }: Setup): boolean {
  for (let at = dir; at.length > manager.root.length;) {
    at = dirname(at);
    if (namesIn(at, ANY_CONFIG).length > 0) return true;
  }
  return false;
}

function edit({ tests, draft }: Setup, file: string, excluded: string[], tooOld: boolean): void {
  const syntax = scriptSyntax(file);
  const read = (): string => draft.read(file) ?? '';
  if (['projects', 'workspace'].some((key) => valueAt(read(), syntax, ['test', key]))) return;
  if (!tooOld && !/\btestable\s*[(,}]/.test(read())) {
    const listed = addElements(read(), syntax, ['plugins'], [new Code('testable()')]);
    const text = listed && withImport(file, listed, 'testable', PLUGIN);
    if (text !== undefined) draft.set(file, text, 'testable imports in Vitest');
  }
  if (staysOut(read(), file)) return;
  const listed = addElements(read(), syntax, ['test', 'exclude'], excluded, [new Code('...configDefaults.exclude')]);
  const lacksImport = listed?.includes('configDefaults') && !read().includes('configDefaults');
  const text = listed && lacksImport ? withImport(file, listed, 'configDefaults', 'vitest/config') : listed;
  if (text !== undefined) draft.set(file, text, `keeps Vitest out of ${tests}/`);
}

/** Whether `include` names only folders of the project's own, as `test/**` does. */
function staysOut(text: string, file: string): boolean {
  const include = valueAt(text, scriptSyntax(file), ['test', 'include']);
  const isNarrow = (pattern = ''): boolean => /^(?:\.\/)?(?:src|lib|tests?|spec|__tests__)\//.test(pattern);
  return include?.kind === 'array' && include.items.every(({ value }) => isNarrow(value.string));
}

function configText(excluded: string[], withPlugin: boolean): string {
  const patterns = excluded.map((pattern) => quote(pattern));
  return [
    ...(withPlugin ? [`import { testable } from '${PLUGIN}';`] : []),
    "import { configDefaults, defineConfig } from 'vitest/config';",
    '',
    'export default defineConfig({',
    ...(withPlugin ? ['  plugins: [testable()],'] : []),
    `  test: { exclude: [...configDefaults.exclude, ${patterns.join(', ')}] },`,
    '});',
    '',
  ].join('\n');
}
