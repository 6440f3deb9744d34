/**
 * The sides that are being crossed. Those that are due go through each step together, so that the processor waits for
 * the memory of all of them at once, and each step is a short loop.
 *
 * The tables belong to the module and not to a search, because the compiler then writes their addresses into those
 * loops. They hold nothing between two calls of `cross`, which calls nothing of the user's.
 */
export const enum Hand {
  Size = 64,
}

/** There is a spare slot, which lets a loop write first and decide after whether to keep it. */
const integers = (size: number): Int32Array => new Int32Array(size + 1);

/**
 * The windows of side `i` are those of `runs[i]`, in three parts:
 *
 *     starts[i]      leftEnds[i]     rightStarts[i]      ends[i]
 *         |  go left      |  near the apex  |   go right     |
 */
export const hand = {
  sides: integers(Hand.Size),
  /** The other two sides of its face. */
  lefts: integers(Hand.Size),
  rights: integers(Hand.Size),
  runs: integers(Hand.Size),
  starts: integers(Hand.Size),
  leftEnds: integers(Hand.Size),
  rightStarts: integers(Hand.Size),
  ends: integers(Hand.Size),
  /** A ray that crosses the base at t is beaten if it has come further than `viaLefts[i] + t` or `viaRights[i] - t`. */
  viaLefts: new Float64Array(Hand.Size),
  viaRights: new Float64Array(Hand.Size),
  /** See `clearMiss`. */
  margins: new Float64Array(Hand.Size),
};

/** The runs that have crossed, each with the side that it leaves by. */
export const leaving = {
  runs: integers(2 * Hand.Size),
  exits: integers(2 * Hand.Size),
};
