// Questions about types, gathered so that the compiler answers many at a time.
import type { OpenSurface, Reference, Type } from '@glassbox/core';
import { Printer } from '../types/print.js';
import { sizeOf } from '../types/substitute.js';

/** A question is not put where its type has more parts than this. */
const MAX_SIZE = 4000;

class Spelling extends Printer {
  readonly #spell: OpenSurface['spell'];

  constructor(spell: OpenSurface['spell']) {
    super();
    this.#spell = spell;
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
    const answers = this.#side.evaluate([...this.#waiting.values()]);
    [...this.#waiting.keys()].forEach((key, index) => this.#answers.set(key, answers[index]));
    this.#waiting.clear();
  }
}
