// Questions about types, gathered so that the compiler answers many at a time.
import type { OpenSurface, Reference, Type } from '@glassbox/core';
import { isResultOf } from '../types/build.js';
import { Printer } from '../types/print.js';
import { sizeOf } from '../types/substitute.js';

/** A question is not put where its type has more parts than this. */
const MAX_SIZE = 4000;

class Spelling extends Printer {
  /** The name of the constant for each call. */
  readonly calls = new Map<string, string>();
  readonly #spell: OpenSurface['spell'];

  constructor(spell: OpenSurface['spell']) {
    super();
    this.#spell = spell;
  }

  override type(type: Type): string {
    if (!isResultOf(type)) return super.type(type);
    const [callee, ...given] = type.arguments.map((one) => this.type(one));
    const call = `(null! as ${callee})(${given.map((text) => `null! as (${text})`).join(', ')})`;
    if (!this.calls.has(call)) this.calls.set(call, `made${this.calls.size}`);
    return `typeof ${this.calls.get(call)}`;
  }

  protected override name({ symbol, member, platform, name }: Reference): string {
    if (symbol === undefined) return platform ?? name;
    return this.#spell(symbol) + (member === undefined ? '' : `.${member}`);
  }
}

/** The compiler, for the types of one version. */
export class Oracle {
  readonly #side: Pick<OpenSurface, 'spell' | 'evaluate'>;
  readonly #spelling: Spelling;
  readonly #answers = new Map<string, Type | undefined>();
  readonly #waiting = new Map<string, { text: string; flatten: boolean }>();

  constructor(side: Pick<OpenSurface, 'spell' | 'evaluate'>) {
    this.#side = side;
    this.#spelling = new Spelling(side.spell);
  }

  /** Notes a question. The first answer that is looked at sends all that are waiting. */
  ask(type: Type, flatten = false): () => Type | undefined {
    if (sizeOf(type) > MAX_SIZE) return () => undefined;
    const text = this.#spelling.type(type);
    const key = `${flatten} ${text}`;
    if (!this.#answers.has(key)) this.#waiting.set(key, { text, flatten });
    return () => {
      if (!this.#answers.has(key)) this.#send();
      const answer = this.#answers.get(key);
      return answer?.kind === 'unknown' ? undefined : answer;
    };
  }

  #send(): void {
    const constants = [...this.#spelling.calls].map(([call, name]) => `const ${name} = ${call};`);
    const answers = this.#side.evaluate([...this.#waiting.values()], constants);
    [...this.#waiting.keys()].forEach((key, index) => this.#answers.set(key, answers[index]));
    this.#waiting.clear();
  }
}
