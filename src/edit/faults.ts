/** Catching faults, and wording messages. */

import { type ErrorCode, TautlineError } from '../mesh/errors.js';
import { some } from '../mesh/wording.js';

/** What `attempt` gives, or else what `answer` does if it fails in the one way that is expected. */
export function unless<Result>(
  code: ErrorCode,
  attempt: () => Result,
  answer?: (cause: string) => void,
): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof TautlineError && error.code === code)) throw error;
    answer?.(error.message);
    return undefined;
  }
}

/** Does some work, and says in any refusal what that was about. */
export function naming<T>(what: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TautlineError)) throw error;
    throw new TautlineError(error.code, `${what}: ${error.message}`, { cause: error });
  }
}

/** The first few of some names, for a one-line message. */
export function named(names: readonly string[]): string {
  return some(names.map((name) => `"${name}"`));
}
