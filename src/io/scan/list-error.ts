import { TautlineError } from '../../mesh/errors.js';

/** A refusal that ends in a list. The items are kept apart, so that its line breaks can be told from a user's. */
export class ListError extends TautlineError {
  readonly items: readonly string[];

  constructor(heading: string, items: readonly string[]) {
    super('BAD_ARGUMENT', [heading, ...items].join('\n  '));
    this.items = items;
  }
}

/** An error's message and the list that ends it, if any. The error may be one that rewords a `ListError`. */
export function splitList(error: Error): { heading: string; items: readonly string[] } {
  const { items = [] } = [error, error.cause].find((each) => each instanceof ListError) ?? {};
  const list = ['', ...items].join('\n  ');
  if (!list || !error.message.endsWith(list)) return { heading: error.message, items: [] };
  return { heading: error.message.slice(0, -list.length), items };
}
