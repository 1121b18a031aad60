import { MagicString } from 'magic-string';
import type { Node } from 'oxc-parser';
import type { Project } from '../project/project.cjs';
import { readText } from '../project/text.cjs';
import { runnerError } from '../runtime/error.cjs';
import { MODULES } from '../runtime/registry.cjs';
import type { ModuleFacts } from '../runtime/registry.cjs';
import { globalNames, globalUses } from '../syntax/globals.js';
import type { Outline } from '../syntax/outline.js';
import { forEachChild } from '../syntax/parse.js';
import { readOutline } from '../syntax/read.js';
import { openBindings } from './bindings.js';
import type { BindingSettings } from './bindings.js';
import { openClasses } from './classes.js';
import { Generated } from './generated.js';
import type { Layout } from './generated.js';
import { openGlobals } from './globals.js';
import type { GlobalSettings } from './globals.js';
import { sourceMapOf } from './source-map.js';
import type { SourceMap } from './source-map.js';
import { openStart } from './start.js';

export interface Settings extends BindingSettings, GlobalSettings {
  /** The file's path, for the source map. */
  file: string;
  /** Its name in the project, for messages. */
  name: string;
  /** What its testable import will look for. */
  key: string;
  layout: Layout;
  /** Opens the classes alone, for `internals`, in a module that no testable import names. */
  classesOnly?: boolean;
  /** Leaves the classes alone, where no test uses `internals`. */
  withoutClasses?: boolean;
}

const quote = JSON.stringify;

/** Runners move these calls above the imports, which only works on code as it was written. */
function mocksModules({ references }: Outline): boolean {
  return references.some(({ name, ancestors }) => {
    const parent = ancestors.at(-1)!;
    if ((name !== 'vi' && name !== 'jest') || parent.type !== 'MemberExpression') return false;
    return parent.property.type === 'Identifier' && /^(mock|hoisted)$/.test(parent.property.name);
  });
}

/** The outline of a file that may be opened, or the error that says why it may not. */
export function examine(project: Project, file: string, text: string): Outline | Error {
  const refusal = project.refusal(file);
  if (refusal) return runnerError(refusal.cause, refusal.fix);
  const name = project.nameOf(file);
  const outline = readOutline(name, text, project.reach);
  if ('problem' in outline) {
    return runnerError(
      `${name} cannot be opened, because it does not parse (${outline.problem}).`,
      'Correct its syntax.',
    );
  }
  if (!mocksModules(outline)) return outline;
  return runnerError(
    `${name} cannot be opened, because it mocks modules.`,
    'Move the mocks to a test or a set-up file.',
  );
}

export function examineFile(project: Project, file: string): Outline | Error {
  return examine(project, file, project.refusal(file) ? '' : readText(file));
}

/** A CommonJS module may return before its end. */
function earlyReturns(node: Node, found: Node[] = []): Node[] {
  if (node.type === 'ReturnStatement') found.push(node);
  else if (/Statement$|^(Program|SwitchCase|CatchClause)$/.test(node.type))
    forEachChild(node, (child) => earlyReturns(child, found));
  return found;
}

/** Function declarations, because in a cycle the module's functions may be called before its first line has run. */
function support(
  { bindings }: Outline,
  { names, components, prefix, functions: more, isReading }: Generated,
  stores: boolean,
): string[] {
  const { read, store, view, prepare } = names;
  const global = bindings.has('globalThis') ? `${store}.constructor("return this")()` : 'globalThis';
  const functions = [
    isReading
      ? `function ${read}(name, value) { return ${read}.read ? ${read}.read(name, value) : value; }`
      : `function ${read}() {}`,
    ...(stores
      ? [
          `function ${store}(name, type) { const all = ${global}, key = all.Symbol.for(name); return all[key] || (all[key] = new all[type]()); }`,
        ]
      : []),
    ...more,
  ];
  if (components.size === 0) return functions;
  const getters = [...components].map((name) => `get ${name}() { return ${prefix}(${quote(name)}, ${name}); }`);
  return [...functions, `var ${view};`, `function ${prepare}() { ${view} = ${view} || { ${getters.join(', ')} }; }`];
}

function moduleRecord(
  outline: Outline,
  settings: Settings,
  bindings: Map<string, string>,
  globals: string[],
  { names }: Generated,
): string {
  const facts: ModuleFacts = {
    file: settings.name,
    reach: outline.reach,
    names: [...bindings.keys()],
    exports: [...outline.exports].flatMap(([name, local]): [string, string][] =>
      local === undefined || outline.typeOnlyExports.has(name) ? [] : [[name, local]],
    ),
    refused: [...outline.bindings.values()].filter(({ isOpen }) => !isOpen).map(({ name }) => name),
    locals: [...outline.locals],
    erased: [...outline.erased.keys(), ...(settings.inlined ?? [])],
    globals,
    isRenewable: settings.isRenewable === true,
  };
  const variables = `[${[...bindings].flatMap(([name, record]) => (record ? [] : name)).join(', ')}]`;
  const parts = [
    quote(settings.key),
    quote(quote(facts)),
    names.read,
    `[${[...bindings.values()].join(', ').replace(/(?:, )+$/, '')}]`,
    variables === '[]' ? '0' : `[() => ${variables}, ${names.value} => ${variables} = ${names.value}]`,
    ...(outline.isCommonJs ? ['() => module.exports'] : []),
  ];
  return `[${parts.join(', ')}]`;
}

/** Rewrites a module's source, before any compiler, so that the runtime can reach into it. It gains no import or export. */
export function instrument(outline: Outline, settings: Settings): { code: string; map: SourceMap } | undefined {
  const { text, program } = outline.source;
  const code = new MagicString(text);
  const generated = new Generated(text, settings.layout);
  const { read, store, record } = generated.names;
  const hasClasses = !settings.withoutClasses && openClasses(outline, code, generated);
  if (settings.classesOnly && !hasClasses) return undefined;

  // A module that only lists itself does so in less code, unless it hides the names for that.
  const stores =
    hasClasses || settings.isRenewable === true || ['globalThis', 'Symbol'].some((name) => outline.bindings.has(name));
  const ending: string[] = [];
  if (!settings.classesOnly) {
    const uses = globalUses(outline);
    const bindings = new Map([
      ...openBindings(outline, settings, code, generated),
      ...(outline.reach === 'tagged' ? [] : openGlobals(uses, settings, code, generated)),
    ]);
    const own = moduleRecord(outline, settings, bindings, [...globalNames(uses).keys()], generated);
    const register = `${generated.prefix}Register`;
    const modules = stores
      ? `${store}(${quote(MODULES)}, "Array")`
      : `(globalThis[Symbol.for(${quote(MODULES)})] ||= [])`;
    const list = (item: string): string => `${modules}.push(${item});`;
    if (settings.isRenewable) {
      // A fresh instance stays off the list in which testable imports look for the shared one.
      ending.push(
        `function ${record}() { return ${own}; }`,
        `function ${register}() { if (!${read}.settle) ${list(`${record}()`)} }`,
      );
    } else ending.push(`function ${register}() { ${list(own)} }`);
    ending.push(`${generated.away && generated.back}${register}();`);
    for (const { start, end } of earlyReturns(program)) {
      code.prependRight(start, `{${generated.insert([`${register}();`])}`).appendLeft(end, '}');
    }
    if (settings.isRenewable) openStart(outline, settings.key, code, generated);
  }
  code.append(`\n;${generated.insert([...support(outline, generated, stores), ...ending])}\n`);
  const result = code.toString();
  return { code: result, map: sourceMapOf(code, result, settings.file, generated) };
}
