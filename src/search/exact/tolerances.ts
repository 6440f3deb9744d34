/**
 * Every tolerance of window propagation, and why together they lose no shortest path.
 *
 * A distance that is recorded is the length of a real way, so none is too short. To see that none is too long, follow
 * a truly shortest path. Rounding, ties and dropped wedges make what is computed along it exceed the truth, but by less
 * than `doubt`. Three rules then keep its rays, or rays within rounding of them, in play:
 *
 * 1. A ray is dropped only if a real way beats it by more than `doubt`. None beats a shortest path. The one
 *    exception is a ray that another window already carries, within a tie: see guard.ts, and `heal` in order.ts.
 * 2. A window offers a vertex every way that bends at the window's end and is within `doubt` of straight. So a vertex
 *    is reached even if it lies in a gap that rounding has opened between two windows.
 * 3. A vertex casts its shadow from the last leg of the way that was recorded, widened by `shadowMargin`. To leave
 *    outside that, the shortest path would have to be beaten, by a short cut past the vertex. So it does not matter
 *    which of several near ties was recorded, nor whether any window passes beside the vertex.
 *
 * The numbers must satisfy these, which test/search/tolerances.test.ts holds them to:
 *
 *     100 epsilon  <= Tie                    else rounding would pass for a gain, and send the same windows out again
 *     1000 Tie     <= Doubt                  each bend may keep a way that is longer by a tie
 *     100 NoAngle  <= Doubt                  a dropped wedge, or a vertex taken for flat, costs its angle times its length
 *     1000 Doubt   <= 1e-7                   the accuracy that is promised
 *     (epsilon / NoWidth)^2 <= Doubt         past a face that thin, rounding turns rays by less than rule 2 sees across
 *     (epsilon / BesideCorner) <= 10 Doubt   and so it does those of a source that near to a corner
 *     NoWidth      <= Sliver
 *
 * They are a const enum because the compiler writes those into the hot loops.
 */
export const enum Tolerance {
  /** Two lengths that differ by less than this share are the same, and the earlier way stands. */
  Tie = 1e-13,
  /** What is computed along a shortest path exceeds the truth by less than this share. */
  Doubt = 1e-10,
  /** A wedge of rays narrower than this angle is dropped, and a vertex with no more to spare is flat. */
  NoAngle = 1e-12,
  /** The rounding that any distance may carry, however short, from being unfolded along long edges: a share of the diagonal. */
  Grain = 2e-15,
  /** The sine of a face's least angle, below which rays might circle a tube of such faces without end. */
  Sliver = 1e-5,
  /** The sine below which rays round its corners have no direction to speak of, so those send them everywhere. */
  NoWidth = 1e-8,
  /** So does a corner with a source this near to it, as a share of their face. */
  BesideCorner = 1e-6,
}

/** The most that a length may be and still tie with this one. `grain` is in the mesh's units. */
export function tiedWith(length: number, grain: number): number {
  return length * (1 + Tolerance.Tie) + grain;
}

/** How far the length computed for a shortest path may exceed the true one: as many grains as it is ties. */
export function doubt(length: number, grain: number): number {
  return Math.abs(length) * Tolerance.Doubt + grain * (Tolerance.Doubt / Tolerance.Tie);
}

/**
 * The angle short of straight at which cutting the corner at a vertex gains `gain`. Both legs run straight for at
 * least `clearance`, the vertex's distance from the far sides of its faces.
 *
 *            vertex
 *        r  .  ' .  r          The short cut is 2 r cos(margin / 2) long,
 *         '-------'            in place of 2 r.
 */
export function shadowMargin(gain: number, clearance: number): number {
  return 4 * Math.asin(Math.min(1, Math.sqrt(gain / clearance) / 2));
}

/**
 * What the cross product of a way's two legs must exceed, for the bend between them to cost more than `doubt`.
 * The way is at most `length` long, and its last leg at most `last`.
 *
 * Legs a and b with the cross product c are longer than their chord by at least c^2 / (2 a b (a + b)).
 */
export function clearMiss(length: number, last: number, grain: number): number {
  return length * Math.sqrt(2 * doubt(length, grain) * last);
}
