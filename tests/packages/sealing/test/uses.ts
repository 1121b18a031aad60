// Consumers of a real package, for the differential test. Many have errors, whose words must not change either.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isHidden, membersOf } from '@glassbox/core';

const HELPERS = `declare const any: any;
declare function callable<A extends unknown[], R>(Class: new (...args: A) => R): (...args: A) => R;
declare function create<T>(Class: abstract new (...args: never) => T): T;`;

/** The exported classes of a package's main entry point, with the names by which a consumer writes them. */
export function classesOf(surface) {
  const entry = surface.entries.find(
    ({ entry: path, mode, condition }) => path === '.' && mode === 'import' && !condition,
  );
  const bound = entry.exports.map(({ name, symbol, typeOnly }) => ({
    name,
    typeOnly,
    symbol: surface.symbols[symbol],
  }));
  const classes = bound
    .filter(({ symbol, typeOnly }) => symbol?.kind === 'class' && !symbol.dependency && !typeOnly)
    .map(({ name, symbol }) => {
      const { typeParameters, abstract } = symbol.declarations.find(({ kind }) => kind === 'class');
      const list = typeParameters.length > 0 ? `<${typeParameters.map(() => 'any').join(', ')}>` : '';
      return { name, own: symbol.name, list, abstract, members: membersOf(surface, symbol) };
    });
  return { classes, names: bound.map(({ name }) => name) };
}

/** The code blocks of a README, each with the imports that it takes for granted. */
export function readmeExamples(dir, name, { names, classes }) {
  const readme = readFileSync(
    join(
      dir,
      readdirSync(dir).find((file) => /^readme\.md$/i.test(file)),
    ),
    'utf8',
  );
  const byDefault = classes.find((each) => each.name === 'default')?.own;
  return [...readme.matchAll(/^```(?:[jt]s|javascript|typescript)\r?\n([^]*?)^```/gm)].map(([, block]) => {
    const code = block
      .replace(/^(?:const|var|let) (\{.*\}) = require\((.*?)\);?$/gm, 'import $1 from $2;')
      .replace(/^(?:const|var|let) (\w+) = require\((.*?)\);?$/gm, (_, local, from) =>
        local === byDefault ? `import ${local} from ${from};` : `import * as ${local} from ${from};`,
      );
    const isFree = (word) =>
      new RegExp(`\\b${word}\\b`).test(code) &&
      !new RegExp(`(?:import[^'"]*|(?:const|let|var|class) )\\b${word}\\b`).test(code);
    const missing = names.filter((word) => word !== 'default' && isFree(word));
    if (byDefault && !names.includes(byDefault) && isFree(byDefault)) missing.push(`default as ${byDefault}`);
    return `import { ${missing.join(', ')} } from '${name}';\n${code}`;
  });
}

/** What consumers who write no subclass do with each class. `copy` is a second installation of the package. */
export function ordinaryUses(name, copy, { classes }) {
  const uses = classes.map(({ name: exported, list, members }, index) => {
    const [value, type] = [`lib.${exported}`, `lib.${exported}${list}`];
    // To name what is `@internal` is a forbidden use.
    const internal = members.filter(({ visibility }) => visibility !== 'private' && isHidden(visibility));
    const keysOf = (owner) =>
      `Exclude<keyof ${owner}, ${['never', ...internal.map((each) => `'${each.name}'`)].join(' | ')}>`;
    const named = members.filter(
      (member) => !internal.includes(member) && /^[\w$]+$/.test(member.name) && member.name !== 'constructor',
    );
    // A limit in the manual: a class with no instance members becomes a weak type.
    const isEmpty = members.every((member) => member.static || member.name === 'constructor');
    const others = classes.slice(Math.max(0, index - 3), index + 4);
    return `import * as lib from '${name}';
import * as copy from '${copy}';
${HELPERS}
declare const instance: ${type};
export const Class = ${value};
export const built = [new ${value}(), new ${value}(any), new ${value}(Symbol()), new ${value}(1, 2, 3, 4, 5, 6, 7)] as const;
export const factory = callable(${value});
export const created = create(${value});
export const spread = Object.keys({ ...instance }) as (keyof ${type})[];
export const parameters = ((...args: ConstructorParameters<typeof ${value}>) => args.length)(any);
export const fromInstanceType = any as InstanceType<typeof ${value}> satisfies ${type};
export const narrowed = (value: ${type} | ${isEmpty ? 'null' : 'string'}) => (value instanceof ${value} ? value : value?.length);
export const either = [instance, ${others.map((other) => `any as lib.${other.name}${other.list}`).join(', ')}];
const keys: Record<${keysOf(type)}, 1> = {};
const statics: Record<${keysOf(`typeof ${value}`)}, 1> = {};
const frozen: ${type} = any as Readonly<${type}>;
const copied: ${type} = { ...instance };
const partial: Partial<${type}> = instance;
${isEmpty ? '' : `const fromCopy: ${type} = any as copy.${exported}${list};`}
${internal.length === 0 && !isEmpty ? `const classFromCopy: typeof ${value} = copy.${exported};` : ''}
interface Wider extends ${type} { extra: 1 }
${others.map((other) => `(): lib.${other.name}${other.list} => instance;`).join('\n')}
${named.map((member) => `${member.static ? value : 'instance'}.${member.name};`).join('\n')}
instance.noSuchMember;
`;
  });
  // A plug-in adds an overload and a static. Only a class that has no type parameters can be augmented without naming them.
  const augmented = classes
    .filter(({ name: exported, list }) => exported !== 'default' && list === '')
    .flatMap(({ name: exported, members }) => {
      const method = members.find(
        ({ parts, static: isStatic, visibility }) =>
          parts[0].kind === 'method' && !isStatic && visibility === 'public' && !parts[0].protected,
      );
      const overload = method && /^\w+$/.test(method.name) ? method.name : 'added';
      return `declare module '${name}' {
  interface ${exported} { ${overload}(plugin: 'plugin', more: 1): 'plugin' }
  namespace ${exported} { function fromPlugin(): 'plugin'; }
}
export const plugged${exported} = [(any as lib.${exported}).${overload}('plugin', 1), (any as lib.${exported}).${overload}(any), lib.${exported}.fromPlugin()];`;
    });
  return { uses, plugin: `import * as lib from '${name}';\n${HELPERS}\n${augmented.join('\n')}\n` };
}

/** A subclass of each class that could have one, a line each. */
export function subclasses(name, { classes }) {
  const isPrivate = ({ name: member, visibility }) => member === 'constructor' && visibility === 'private';
  const extendable = classes.filter(({ abstract, members }) => !abstract && !members.some(isPrivate));
  return [
    `import * as lib from '${name}';`,
    ...extendable.map((each, index) => `class S${index} extends lib.${each.name}${each.list} {}`),
  ];
}
