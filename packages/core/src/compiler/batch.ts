import type { API, APIRequestGenerator } from 'typescript/sync';

/** A question to the compiler that has not been sent yet, as a method's `gen` gives it. */
export type Request<Answer> = APIRequestGenerator<Answer>;

// `api.batch` takes its requests as arguments, of which a call can have only so many.
const SIZE = 5000;

/** Asks one question about each item, crossing the process boundary once for thousands. */
export function batch<Item, Answer>(api: API, items: readonly Item[], ask: (item: Item) => Request<Answer>): Answer[] {
  const answers: Answer[] = [];
  for (let start = 0; start < items.length; start += SIZE) {
    answers.push(...(api.batch(...items.slice(start, start + SIZE).map(ask)) as Answer[]));
  }
  return answers;
}
