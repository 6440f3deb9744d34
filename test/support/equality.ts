/** Vitest compares typed arrays through iterators, and then again as objects with a key for each entry. */
import { isTypedArray } from 'node:util/types';
import { expect } from 'vitest';

/** Says only that two typed arrays are equal. Whatever else they may be is left to Vitest. */
function areSameTypedArrays(a, b) {
  if (!isTypedArray(a) || !isTypedArray(b) || a.constructor !== b.constructor || a.length !== b.length) return;
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return;
  return true;
}

// This runs before each file, and files share processes.
const ADDED = Symbol.for('areSameTypedArrays');
if (!globalThis[ADDED]) expect.addEqualityTesters([areSameTypedArrays]);
globalThis[ADDED] = true;
