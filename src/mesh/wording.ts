/** Pieces of messages. */

/** A figure for a message. */
export function brief(value: number, digits = 3): string {
  return String(Number(value.toPrecision(digits)));
}

/** The first few of a list, for a one-line message. */
export function some(items: readonly string[]): string {
  return items.slice(0, 5).join(', ') + (items.length > 5 ? ` and ${items.length - 5} more` : '');
}
