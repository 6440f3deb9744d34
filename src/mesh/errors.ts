/** What went wrong, for programs; the error's message says it for people. */
export type ErrorCode =
  /** The ends lie on pieces that do not touch. */
  | 'NO_PATH'
  /** A loop that is pulled tight shrinks to a point. */
  | 'NO_LOOP'
  /** A loop has no two sides: it does not part the surface, crosses itself, or encloses nothing. */
  | 'NO_REGION'
  /** A vertex, face or position that does not name a point of the surface. */
  | 'BAD_LOCATION'
  /** Arrays that do not describe triangles. */
  | 'BAD_MESH'
  /** A file that cannot be read or written. */
  | 'BAD_FILE'
  /** An option or argument outside what the function takes. */
  | 'BAD_ARGUMENT'
  /** Input beyond a stated limit. */
  | 'TOO_LARGE';

/**
 * The one error that Tautline throws for bad input.
 *
 * @example
 * try { shortestPath(surface, from, to); }
 * catch (error) { if (error instanceof TautlineError && error.code === 'NO_PATH') console.log(error.message); }
 */
export class TautlineError extends Error {
  override readonly name = 'TautlineError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

export function refuseArgument(cause: string): never {
  throw new TautlineError('BAD_ARGUMENT', cause);
}

/** Refuses an option that is not one of `choices`. */
export function checkChoice(option: string, value: unknown, choices: readonly string[]): void {
  if (typeof value === 'string' && choices.includes(value)) return;
  throw new TautlineError('BAD_ARGUMENT', `${option} must be one of ${choices.join(', ')}, not ${String(value)}`);
}

/** A caller's value in a few words, which tell text from a number. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the text ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'function') return 'a function';
  if (value instanceof Promise) return 'a promise: await it first';
  if (Array.isArray(value) && value.length <= 4 && !value.some((item) => typeof item === 'object' && item))
    return `[${value.map((item) => (typeof item === 'string' ? JSON.stringify(item) : String(item))).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  return 'length' in value ? `a list of ${value.length}` : 'an object';
}
