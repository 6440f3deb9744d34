/** Figures and lists as people read them. */

/** A figure for a message. */
export function brief(value: number, digits = 3): string {
  return String(Number(value.toPrecision(digits)));
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function countedVertices(count: number): string {
  return counted(count, 'vertex', 'vertices');
}

/** The least of 1, 2 or 5 times a power of ten that divides `span` into at most `parts`. */
export function roundStep(span: number, parts: number): number {
  const power = 10 ** Math.floor(Math.log10(span / parts));
  return power * ([1, 2, 5].find((factor) => span / (factor * power) <= parts) ?? 10);
}

/** The first few of a list, for a one-line message. */
export function some(items: readonly string[]): string {
  return items.slice(0, 5).join(', ') + (items.length > 5 ? ` and ${items.length - 5} more` : '');
}
