import { commandsOf, NODE_TEST, scriptsOf } from '../detect.js';
import { replaceValue, valueAt } from '../edit/insert.js';
import { json } from '../edit/literal.js';
import { namesIn, type Setup } from '../setup.js';

const REGISTER = '@glassbox/testable/register';

/** Loaders other than tsx, beside which the hooks are not known to work. */
const OTHER_LOADER = /--(?:experimental-)?loader|(?:--import|--require|-r)[= ]+(?!tsx\b)/;

/** Adds the hooks to each test script that runs `node --test`. */
export function setUpNodeTest({ manifest, tests, testable, draft, todo }: Setup): void {
  for (const [name, command] of scriptsOf(manifest)) {
    if (!NODE_TEST.test(command)) continue;
    if (testable && !command.includes(REGISTER)) {
      const hooked = command.replace(new RegExp(NODE_TEST, 'g'), `$1 --import ${REGISTER}`);
      const text = draft.read('package.json') ?? '';
      const script = valueAt(text, json, ['scripts', name]);
      if (script && !OTHER_LOADER.test(command)) {
        draft.set('package.json', replaceValue(text, json, script, hooked), `testable imports in the ${name} script`);
      } else {
        todo.push({
          message: 'For testable imports, add the hooks beside your loader, and check that the two agree:',
          snippet: `${JSON.stringify(name)}: ${JSON.stringify(hooked)}`,
        });
      }
    }
    if (manifest.glassbox === undefined && /--test(?: +--\S+)* *(?:$|[&|;])/.test(command)) {
      todo.push({
        message: `The ${name} script names no files, so from Node 22.18 it would also run any *.test.ts that you add to ${tests}/. Name your own tests after --test.`,
      });
    }
  }
}

/** Mocha takes options from many places, and the order of its loaders matters, so this is left to the author. */
export function setUpMocha({ dir, manifest, testable, draft, todo }: Setup): void {
  const settings = [commandsOf(manifest, 'test'), JSON.stringify(manifest['mocha'] ?? {})];
  settings.push(...namesIn(dir, /^\.mocharc\./).map((file) => draft.read(file) ?? ''));
  if (!testable || settings.some((text) => text.includes(REGISTER))) return;
  todo.push({
    message: 'For testable imports, give Mocha this option, after the one that loads TypeScript:',
    snippet: `--require ${REGISTER}`,
  });
}
