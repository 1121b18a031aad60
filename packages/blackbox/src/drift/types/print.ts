import type { Member, Reference, Signature, Type, TypeParameter } from '@glassbox/core';
import { compareText } from '@glassbox/core/plumbing';
import { withoutSpecimens } from './build.js';
import { inferredIn, writtenName } from './substitute.js';

const LOOSE = new Set(['function', 'constructor', 'conditional', 'infer']);
const COMPOUND = new Set([...LOOSE, 'union', 'intersection', 'keyof', 'readonly']);

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** A string as source, in single quotes where that needs no escapes. */
export function quote(text: string): string {
  const json = JSON.stringify(text).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);
  return /['\\]/.test(json) ? json : `'${text}'`;
}

/** A property name as it is declared. */
export function propertyKey(name: string): string {
  return isIdentifier(name) ? name : quote(name);
}

/** What follows an expression to reach one of its properties. */
export function accessor(name: string): string {
  return isIdentifier(name) ? `.${name}` : `[${quote(name)}]`;
}

/** Writes types as source. */
export class Printer {
  type(type: Type): string {
    const tight = (inner: Type): string => this.#within(inner, COMPOUND);
    switch (type.kind) {
      case 'keyword':
        return type.name;
      case 'parameter':
        return this.parameterName(type.name);
      case 'literal':
        return type.text.startsWith('"') ? quote(JSON.parse(type.text) as string) : type.text;
      case 'unknown':
        return type.text;
      case 'reference':
        return this.name(type) + this.#arguments(type);
      case 'typeof':
        return `typeof ${this.name(type.target)}${type.path.map(accessor).join('')}${this.#arguments(type.target)}`;
      case 'union':
        return this.unordered(type.types.map((inner) => this.#within(inner, LOOSE))).join(' | ');
      case 'intersection':
        return type.types.map(tight).join(' & ');
      case 'array':
        return `${tight(type.element)}[]`;
      case 'tuple':
        return `[${type.elements.map((e) => (e.rest ? '...' : '') + (e.optional ? `${tight(e.type)}?` : this.type(e.type))).join(', ')}]`;
      case 'object':
        return type.members.length === 0 ? '{}' : `{ ${this.members(type.members).join('; ')} }`;
      case 'function':
        return this.signature(type.signature, ' =>');
      case 'constructor':
        return `${type.abstract ? 'abstract ' : ''}new ${this.signature(type.signature, ' =>')}`;
      case 'keyof':
      case 'readonly':
        return `${type.kind} ${tight(type.type)}`;
      case 'indexed':
        return `${tight(type.object)}[${this.type(type.index)}]`;
      case 'infer':
        return `infer ${this.typeParameter(type.parameter)}`;
      case 'conditional': {
        const check = this.#within(type.check, LOOSE);
        const inferred = inferredIn(type.extends).toSorted((a, b) => compareText(a.name, b.name));
        const test = (): string => `${this.#within(type.extends, LOOSE)} ? ${this.type(type.whenTrue)}`;
        return `${check} extends ${this.binding(inferred, test)} : ${this.type(type.whenFalse)}`;
      }
      case 'mapped': {
        const keys = type.parameter.constraint ? this.type(type.parameter.constraint) : 'never';
        return this.binding([type.parameter], () => {
          const key = `${this.parameterName(type.parameter.name)} in ${keys}${type.as ? ` as ${this.type(type.as)}` : ''}`;
          return `{ ${sign(type.readonly, 'readonly ')}[${key}]${sign(type.optional, '?')}: ${this.type(type.type)} }`;
        });
      }
      case 'template': {
        const texts = type.texts.map((text) =>
          JSON.stringify(text)
            .slice(1, -1)
            .replace(/`|\$(?=\{)/g, '\\$&'),
        );
        return `\`${texts[0]}${type.types.map((inner, index) => `\${${this.type(inner)}}${texts[index + 1]}`).join('')}\``;
      }
      case 'predicate':
        return `${type.asserts ? 'asserts ' : ''}${type.parameter}${type.type ? ` is ${this.type(type.type)}` : ''}`;
    }
  }

  /** `arrow` stands before the result. Without one, the result is left out, as a constructor's is. */
  signature(signature: Signature, arrow: ':' | ' =>' | undefined): string {
    return this.binding(signature.typeParameters, () => {
      const parameters = signature.parameters.map(
        ({ name, type, optional, rest }, index) =>
          `${rest ? '...' : ''}${this.valueName(name, index)}${optional ? '?' : ''}: ${this.type(type)}`,
      );
      if (signature.this) parameters.unshift(`this: ${this.type(signature.this)}`);
      const { returns } = signature;
      const guarded =
        returns.kind === 'predicate' ? signature.parameters.findIndex((p) => p.name === returns.parameter) : -1;
      const result =
        returns.kind === 'predicate' && guarded >= 0
          ? { ...returns, parameter: this.valueName(returns.parameter, guarded) }
          : returns;
      const head = `${this.typeParameters(signature.typeParameters)}(${parameters.join(', ')})`;
      return arrow ? `${head}${arrow} ${this.type(result)}` : head;
    });
  }

  /** Without the modifiers that only a class allows. */
  member(member: Member): string {
    const key = member.computed ? `[${this.name(member.computed)}]` : propertyKey(member.name);
    const type = member.type ? this.type(member.type) : 'any';
    const readonly = member.readonly ? 'readonly ' : '';
    const optional = member.optional ? '?' : '';
    switch (member.kind) {
      case 'property':
        return `${readonly}${key}${optional}: ${type}`;
      case 'getter':
        return `get ${key}(): ${type}`;
      case 'setter':
        return `set ${key}(value: ${type})`;
      case 'index':
        return `${readonly}[key: ${this.type(member.key!)}]: ${type}`;
      case 'constructor':
        return `constructor${this.signature(member.signature!, undefined)}`;
      case 'method':
        return `${key === 'new' ? quote(key) : key}${optional}${this.signature(member.signature!, ':')}`;
      default:
        return `${member.kind === 'construct' ? 'new ' : ''}${this.signature(member.signature!, ':')}`;
    }
  }

  typeParameters(parameters: readonly TypeParameter[]): string {
    return parameters.length === 0
      ? ''
      : `<${parameters.map((parameter) => this.typeParameter(parameter)).join(', ')}>`;
  }

  protected members(members: readonly Member[]): string[] {
    return members.map((member) => this.member(member));
  }

  protected name(reference: Reference): string {
    return reference.symbol === undefined ? reference.name : reference.name.replace(/^import\(.*\)\./, '');
  }

  protected parameterName(name: string): string {
    return writtenName(name);
  }

  protected valueName(name: string, _index: number): string {
    return name;
  }

  protected unordered(texts: string[]): string[] {
    return texts;
  }

  /** Prints something inside the scope of some type parameters. */
  protected binding(_parameters: readonly TypeParameter[], print: () => string): string {
    return print();
  }

  protected typeParameter(parameter: TypeParameter): string {
    const bound = parameter.constraint ? ` extends ${this.type(parameter.constraint)}` : '';
    const fallback = parameter.default ? ` = ${this.type(parameter.default)}` : '';
    const modifiers = (['const', 'in', 'out'] as const).map((word) => (parameter[word] ? `${word} ` : '')).join('');
    return `${modifiers}${this.parameterName(parameter.name)}${bound}${fallback}`;
  }

  #arguments(reference: Reference): string {
    return reference.arguments.length === 0
      ? ''
      : `<${reference.arguments.map((inner) => this.type(inner)).join(', ')}>`;
  }

  #within(type: Type, parenthesised: ReadonlySet<string>): string {
    return parenthesised.has(type.kind) ? `(${this.type(type)})` : this.type(type);
  }
}

function sign(given: string | undefined, word: string): string {
  return given ? given.replace('+', '') + word : '';
}

/** Prints names as the declarations write them. */
export const printer = new Printer();

const SHOWN = 90;

function excerpt(text: string, start: number): string {
  const rest = start > 0 ? `...${text.slice(start)}` : text;
  return `\`${rest.length > SHOWN ? `${rest.slice(0, SHOWN - 3)}...` : rest}\``;
}

/** A type for a message: in code quotes, and cut short where it is long. */
export function shown(type: Type): string {
  return excerpt(withoutSpecimens(printer.type(type)), 0);
}

/** `from A to B`, or `within A` where both are written alike. Long types are shown from just before where they first differ. */
export function contrast(a: Type, b: Type, inside?: [Type, Type]): string {
  const [was, is] = [a, b].map((type) => withoutSpecimens(printer.type(type))) as [string, string];
  if (was === is && inside) return contrast(...inside);
  if (was === is) return `within ${excerpt(was, 0)}`;
  let common = 0;
  while (common < was.length && was[common] === is[common]) common++;
  const start = common > SHOWN - 30 ? was.lastIndexOf(' ', common - 20) + 1 : 0;
  return `from ${excerpt(was, start)} to ${excerpt(is, start)}`;
}
